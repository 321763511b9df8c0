/** Draws lines, pairs and matrices, and places their labels. */
@NullMarked
package org.plotbench.plot.swallowtail.internal.draw;

import org.jspecify.annotations.NullMarked;
