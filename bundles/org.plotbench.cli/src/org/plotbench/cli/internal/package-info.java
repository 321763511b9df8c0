/** The commands. */
@NullMarked
package org.plotbench.cli.internal;

import org.jspecify.annotations.NullMarked;
