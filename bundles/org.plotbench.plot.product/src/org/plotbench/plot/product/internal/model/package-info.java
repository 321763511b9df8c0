/** Log-linear models. */
@NullMarked
package org.plotbench.plot.product.internal.model;

import org.jspecify.annotations.NullMarked;
