/** The product plot's call: its arguments, tables and edits. */
@NullMarked
package org.plotbench.plot.product.internal;

import org.jspecify.annotations.NullMarked;
