/** What is installed, put together: the only reader of the extension registry. */
@NullMarked
package org.plotbench.runtime;

import org.jspecify.annotations.NullMarked;
