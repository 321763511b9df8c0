/** The functions that arrange plots. */
@NullMarked
package org.plotbench.plot.internal;

import org.jspecify.annotations.NullMarked;
