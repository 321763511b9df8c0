/** Batches of numbers: the extension point for ways to spread the points of a strip chart. */
@NullMarked
package org.plotbench.plot.strip;

import org.jspecify.annotations.NullMarked;
