package org.plotbench.project;

import java.util.List;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Page;

/**
 * A plot, computed.
 *
 * @param figure that of its last call
 * @param pages of all its calls
 * @param notes what was left out or changed
 */
public record PlotResult(Figure figure, List<Page> pages, List<String> notes) {}
