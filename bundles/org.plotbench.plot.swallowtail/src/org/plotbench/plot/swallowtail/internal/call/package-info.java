/** The plots, their arguments and their options. */
@NullMarked
package org.plotbench.plot.swallowtail.internal.call;

import org.jspecify.annotations.NullMarked;
