/** Stacks as leaves or dots, with their axis and frequencies. */
@NullMarked
package org.plotbench.plot.ivy.internal.draw;

import org.jspecify.annotations.NullMarked;
