/** Scales, axes, legends and grids of aligned panels. */
@NullMarked
package org.plotbench.graphics.chart;

import org.jspecify.annotations.NullMarked;
