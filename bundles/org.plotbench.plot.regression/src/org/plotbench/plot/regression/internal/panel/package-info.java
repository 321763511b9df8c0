/** The built-in panels, and the figure that holds them. */
@NullMarked
package org.plotbench.plot.regression.internal.panel;

import org.jspecify.annotations.NullMarked;
