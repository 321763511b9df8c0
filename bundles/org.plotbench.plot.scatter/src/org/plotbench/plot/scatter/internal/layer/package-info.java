/** What is drawn in a panel. */
@NullMarked
package org.plotbench.plot.scatter.internal.layer;

import org.jspecify.annotations.NullMarked;
