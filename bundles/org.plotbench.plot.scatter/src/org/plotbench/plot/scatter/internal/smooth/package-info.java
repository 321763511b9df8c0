/** The built-in smoothers. */
@NullMarked
package org.plotbench.plot.scatter.internal.smooth;

import org.jspecify.annotations.NullMarked;
