/** The plug-in API. A plot is one class: it declares what it takes and computes a figure. */
@NullMarked
package org.plotbench.plot;

import org.jspecify.annotations.NullMarked;
