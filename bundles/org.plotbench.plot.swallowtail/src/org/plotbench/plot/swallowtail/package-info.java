/** What a plug-in needs to add a diagonal panel to the swallow-tail matrix. */
@NullMarked
package org.plotbench.plot.swallowtail;

import org.jspecify.annotations.NullMarked;
