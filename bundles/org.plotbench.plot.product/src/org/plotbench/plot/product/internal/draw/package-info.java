/** From rectangles to marks. */
@NullMarked
package org.plotbench.plot.product.internal.draw;

import org.jspecify.annotations.NullMarked;
