/** The painters of each format. */
@NullMarked
package org.plotbench.graphics.internal.paint;

import org.jspecify.annotations.NullMarked;
