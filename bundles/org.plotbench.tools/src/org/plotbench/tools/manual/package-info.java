/** What is generated in the manual. */
@NullMarked
package org.plotbench.tools.manual;

import org.jspecify.annotations.NullMarked;
