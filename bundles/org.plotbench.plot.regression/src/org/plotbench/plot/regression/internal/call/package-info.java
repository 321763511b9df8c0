/** The models and plots of the call language. */
@NullMarked
package org.plotbench.plot.regression.internal.call;

import org.jspecify.annotations.NullMarked;
