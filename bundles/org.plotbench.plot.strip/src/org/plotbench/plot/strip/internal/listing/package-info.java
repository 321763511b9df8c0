/** Values printed as a picture. */
@NullMarked
package org.plotbench.plot.strip.internal.listing;

import org.jspecify.annotations.NullMarked;
