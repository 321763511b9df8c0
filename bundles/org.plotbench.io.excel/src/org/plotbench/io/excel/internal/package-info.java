/** Reads Excel workbooks through fastexcel. */
@NullMarked
package org.plotbench.io.excel.internal;

import org.jspecify.annotations.NullMarked;
