/** From a model formula and its data to the rows of the design matrix. */
@NullMarked
package org.plotbench.plot.regression.internal.design;

import org.jspecify.annotations.NullMarked;
