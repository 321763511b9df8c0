/** Finds the table in a text: its separator, header, units and totals. */
@NullMarked
package org.plotbench.io.internal.layout;

import org.jspecify.annotations.NullMarked;
