/** Finds the rows under the pointer, and how much of each mark is selected. */
@NullMarked
package org.plotbench.graphics.internal.pick;

import org.jspecify.annotations.NullMarked;
