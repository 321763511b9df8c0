/** The calls of IVY plots and dot plots. */
@NullMarked
package org.plotbench.plot.ivy.internal;

import org.jspecify.annotations.NullMarked;
