/** From a file in any packing and encoding to UTF-8 that can be read at any position. */
@NullMarked
package org.plotbench.io.internal.bytes;

import org.jspecify.annotations.NullMarked;
