/** Numerics that several plot families need. */
@NullMarked
package org.plotbench.stats;

import org.jspecify.annotations.NullMarked;
