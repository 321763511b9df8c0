/** Multibox plots. */
@NullMarked
package org.plotbench.plot.scatter.internal.box;

import org.jspecify.annotations.NullMarked;
