/** The fourfold display. */
@NullMarked
package org.plotbench.plot.product.internal.fourfold;

import org.jspecify.annotations.NullMarked;
