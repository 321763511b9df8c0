/** The plots and functions of the call language. */
@NullMarked
package org.plotbench.plot.scatter.internal.call;

import org.jspecify.annotations.NullMarked;
