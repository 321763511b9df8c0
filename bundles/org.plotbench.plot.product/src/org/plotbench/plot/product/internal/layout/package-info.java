/** The factorisation of a table into nested rectangles. */
@NullMarked
package org.plotbench.plot.product.internal.layout;

import org.jspecify.annotations.NullMarked;
