/** How plug-ins add ways to divide the rectangles of a product plot. */
@NullMarked
package org.plotbench.plot.product;

import org.jspecify.annotations.NullMarked;
