/** Strip charts and their built-in methods. */
@NullMarked
package org.plotbench.plot.strip.internal.lanes;

import org.jspecify.annotations.NullMarked;
