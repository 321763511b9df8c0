/** Fills columns from records, on all cores. */
@NullMarked
package org.plotbench.io.internal.columns;

import org.jspecify.annotations.NullMarked;
