/** Charts whose points have separated labels. */
@NullMarked
package org.plotbench.plot.strip.internal.labels;

import org.jspecify.annotations.NullMarked;
