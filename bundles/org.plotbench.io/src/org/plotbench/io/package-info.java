/** Data in and out: the readers' API, sample data, and CSV output. */
@NullMarked
package org.plotbench.io;

import org.jspecify.annotations.NullMarked;
