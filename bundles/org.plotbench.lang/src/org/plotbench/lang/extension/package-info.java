/** What is installed, as plain Java: extension points and their contributions. */
@NullMarked
package org.plotbench.lang.extension;

import org.jspecify.annotations.NullMarked;
