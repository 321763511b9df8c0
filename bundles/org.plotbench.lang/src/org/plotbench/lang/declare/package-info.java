/** How a function or plot declares its parameters, and receives its arguments. */
@NullMarked
package org.plotbench.lang.declare;

import org.jspecify.annotations.NullMarked;
