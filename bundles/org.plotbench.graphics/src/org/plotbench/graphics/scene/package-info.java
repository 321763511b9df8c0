/** A picture laid out at one size, as marks that know their rows. */
@NullMarked
package org.plotbench.graphics.scene;

import org.jspecify.annotations.NullMarked;
