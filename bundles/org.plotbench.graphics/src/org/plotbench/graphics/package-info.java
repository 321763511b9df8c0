/**
 * The vocabulary of pictures: boxes, colours, pens, symbols and measured text. Lengths are pixels
 * of 1/96 inch, with y downwards.
 */
@NullMarked
package org.plotbench.graphics;

import org.jspecify.annotations.NullMarked;
