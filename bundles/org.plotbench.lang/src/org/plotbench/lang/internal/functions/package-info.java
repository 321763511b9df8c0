/** The functions of the language itself. */
@NullMarked
package org.plotbench.lang.internal.functions;

import org.jspecify.annotations.NullMarked;
