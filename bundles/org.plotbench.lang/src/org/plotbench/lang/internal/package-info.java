/** The evaluator. */
@NullMarked
package org.plotbench.lang.internal;

import org.jspecify.annotations.NullMarked;
