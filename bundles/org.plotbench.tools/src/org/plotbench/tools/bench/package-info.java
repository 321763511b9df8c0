/** The benchmarks of interaction. */
@NullMarked
package org.plotbench.tools.bench;

import org.jspecify.annotations.NullMarked;
