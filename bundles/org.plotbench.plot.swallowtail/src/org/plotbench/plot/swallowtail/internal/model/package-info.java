/**
 * The numbers of Milioli and Zani, "The Swallow-tail Plot: a Simple Graph for Visualizing Bivariate
 * Data".
 */
@NullMarked
package org.plotbench.plot.swallowtail.internal.model;

import org.jspecify.annotations.NullMarked;
