/**
 * The shared data model: immutable columns in primitive arrays, data sets, row identity and row
 * states.
 */
@NullMarked
package org.plotbench.data;

import org.jspecify.annotations.NullMarked;
