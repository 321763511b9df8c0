/** From a formula to a table of weights. */
@NullMarked
package org.plotbench.plot.product.internal.table;

import org.jspecify.annotations.NullMarked;
