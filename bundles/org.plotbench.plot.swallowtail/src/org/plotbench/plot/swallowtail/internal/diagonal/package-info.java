/** The built-in diagonal panels. */
@NullMarked
package org.plotbench.plot.swallowtail.internal.diagonal;

import org.jspecify.annotations.NullMarked;
