/**
 * The building blocks of scatterplots, after Stahel, "'plgraphics': A user-oriented collection of
 * graphical R-functions based on the 'pl' concept". A plot reads its {@link
 * org.plotbench.plot.scatter.PlotData}, makes a {@link org.plotbench.plot.scatter.PlotVariable} for
 * each axis, opens panels in a {@link org.plotbench.plot.scatter.ScatterFigure} and fills them.
 */
@NullMarked
package org.plotbench.plot.scatter;

import org.jspecify.annotations.NullMarked;
