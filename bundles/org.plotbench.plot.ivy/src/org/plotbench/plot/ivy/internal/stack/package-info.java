/** From values to stacks. */
@NullMarked
package org.plotbench.plot.ivy.internal.stack;

import org.jspecify.annotations.NullMarked;
