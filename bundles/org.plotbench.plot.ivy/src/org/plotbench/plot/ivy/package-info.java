/** IVY plots: the extension point for the shapes of leaves. */
@NullMarked
package org.plotbench.plot.ivy;

import org.jspecify.annotations.NullMarked;
