/** Splits text into records and cells. */
@NullMarked
package org.plotbench.io.internal.records;

import org.jspecify.annotations.NullMarked;
