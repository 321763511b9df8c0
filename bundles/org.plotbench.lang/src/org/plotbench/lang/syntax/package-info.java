/** The text of calls: its tree, its parser and its printer. */
@NullMarked
package org.plotbench.lang.syntax;

import org.jspecify.annotations.NullMarked;
