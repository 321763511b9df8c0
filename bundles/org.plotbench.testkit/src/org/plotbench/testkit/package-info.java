/**
 * Runs plots in plain JUnit tests, without OSGi or a display, and checks what any plot must pass.
 */
@NullMarked
package org.plotbench.testkit;

import org.jspecify.annotations.NullMarked;
