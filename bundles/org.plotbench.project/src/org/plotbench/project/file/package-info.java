/** The project file, and the copy that is kept aside for a crash. */
@NullMarked
package org.plotbench.project.file;

import org.jspecify.annotations.NullMarked;
