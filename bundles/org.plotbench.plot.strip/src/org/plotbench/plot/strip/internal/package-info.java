/** What listings, strip charts and labelled charts share. */
@NullMarked
package org.plotbench.plot.strip.internal;

import org.jspecify.annotations.NullMarked;
