/** The call language: values, scopes and sessions that run scripts. */
@NullMarked
package org.plotbench.lang;

import org.jspecify.annotations.NullMarked;
