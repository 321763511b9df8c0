/** Colours, symbols, sizes and labels of points, and their legends. */
@NullMarked
package org.plotbench.plot.scatter.internal.look;

import org.jspecify.annotations.NullMarked;
