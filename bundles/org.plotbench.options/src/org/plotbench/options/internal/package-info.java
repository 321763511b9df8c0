/** The function ploptions, and the reader of style files. */
@NullMarked
package org.plotbench.options.internal;

import org.jspecify.annotations.NullMarked;
