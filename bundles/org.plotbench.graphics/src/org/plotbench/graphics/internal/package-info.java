/** Fonts and symbol shapes. */
@NullMarked
package org.plotbench.graphics.internal;

import org.jspecify.annotations.NullMarked;
