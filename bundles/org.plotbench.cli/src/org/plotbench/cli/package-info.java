/** The command line, which programs can also run in their own process. */
@NullMarked
package org.plotbench.cli;

import org.jspecify.annotations.NullMarked;
