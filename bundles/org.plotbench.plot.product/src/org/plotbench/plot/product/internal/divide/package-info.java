/** The built-in dividers and their templates. */
@NullMarked
package org.plotbench.plot.product.internal.divide;

import org.jspecify.annotations.NullMarked;
