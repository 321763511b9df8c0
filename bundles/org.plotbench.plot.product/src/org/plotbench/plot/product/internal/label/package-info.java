/** Names and scales along the edges, inside cells and around discs. */
@NullMarked
package org.plotbench.plot.product.internal.label;

import org.jspecify.annotations.NullMarked;
