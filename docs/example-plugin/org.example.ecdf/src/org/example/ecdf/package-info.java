/** A plot from a third party. */
@NullMarked
package org.example.ecdf;

import org.jspecify.annotations.NullMarked;
