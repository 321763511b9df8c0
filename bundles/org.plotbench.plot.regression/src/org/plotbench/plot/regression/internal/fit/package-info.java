/** The estimation of linear, generalized linear and censored models. */
@NullMarked
package org.plotbench.plot.regression.internal.fit;

import org.jspecify.annotations.NullMarked;
