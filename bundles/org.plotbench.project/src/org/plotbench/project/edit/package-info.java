/** Edits of calls: forms, zooming, columns and completion. */
@NullMarked
package org.plotbench.project.edit;

import org.jspecify.annotations.NullMarked;
