/** What the text of a cell means: a number, a date, a logical, or nothing. */
@NullMarked
package org.plotbench.io.internal.cells;

import org.jspecify.annotations.NullMarked;
