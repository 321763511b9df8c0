/** Residuals of the real data and of simulations, and the effects of single inputs. */
@NullMarked
package org.plotbench.plot.regression.internal.residual;

import org.jspecify.annotations.NullMarked;
