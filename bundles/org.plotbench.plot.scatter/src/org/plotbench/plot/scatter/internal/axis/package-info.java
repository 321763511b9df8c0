/** Ticks on transformed and calendar scales. */
@NullMarked
package org.plotbench.plot.scatter.internal.axis;

import org.jspecify.annotations.NullMarked;
