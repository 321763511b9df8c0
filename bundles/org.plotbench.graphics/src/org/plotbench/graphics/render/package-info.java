/** Paints scenes to pixels, PNG, SVG and PDF, and finds what lies under the pointer. */
@NullMarked
package org.plotbench.graphics.render;

import org.jspecify.annotations.NullMarked;
