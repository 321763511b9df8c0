/** The readers of declarations, and the help. */
@NullMarked
package org.plotbench.runtime.internal;

import org.jspecify.annotations.NullMarked;
