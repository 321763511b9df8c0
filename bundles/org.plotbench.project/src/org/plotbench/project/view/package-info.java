/** What a plot view or table does, without its widgets. */
@NullMarked
package org.plotbench.project.view;

import org.jspecify.annotations.NullMarked;
