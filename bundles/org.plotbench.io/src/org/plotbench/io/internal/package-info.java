/** The built-in reader and writer. */
@NullMarked
package org.plotbench.io.internal;

import org.jspecify.annotations.NullMarked;
