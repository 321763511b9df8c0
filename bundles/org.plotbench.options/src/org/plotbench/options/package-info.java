/** The options registry: typed declarations, the lookup through four layers, and style files. */
@NullMarked
package org.plotbench.options;

import org.jspecify.annotations.NullMarked;
