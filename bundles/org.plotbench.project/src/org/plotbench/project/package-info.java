/** An analysis in progress: its data, calls and row states, with undo. No widgets. */
@NullMarked
package org.plotbench.project;

import org.jspecify.annotations.NullMarked;
