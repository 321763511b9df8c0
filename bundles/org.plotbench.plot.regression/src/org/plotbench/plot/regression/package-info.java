/**
 * What a plug-in needs to add a panel to the regression diagnostics, which follow Stahel,
 * "'plgraphics': A user-oriented collection of graphical R-functions based on the 'pl' concept".
 */
@NullMarked
package org.plotbench.plot.regression;

import org.jspecify.annotations.NullMarked;
