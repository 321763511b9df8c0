/** The record of the API, which later releases must keep. */
@NullMarked
package org.plotbench.tools.api;

import org.jspecify.annotations.NullMarked;
