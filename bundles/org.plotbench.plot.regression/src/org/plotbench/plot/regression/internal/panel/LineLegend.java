package org.plotbench.plot.regression.internal.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.plot.scatter.ScatterPanel;

/** What the lines and marks of some panels mean, each explained once and in a fixed order. */
final class LineLegend {
  private final Map<ScatterPanel, List<Entry>> entries = new HashMap<>();

  /** What a key explains, in the order of the legend. */
  enum Kind {
    SMOOTH,
    SIMULATED,
    REFERENCE,
    BARS,
    BAND,
    MEDIAN,
    QUARTILES,
    OTHER
  }

  private record Entry(Kind kind, Legend.Key key) {}

  void add(ScatterPanel panel, Kind kind, Legend.Key key) {
    entries.computeIfAbsent(panel, first -> new ArrayList<>()).add(new Entry(kind, key));
  }

  /** The legend of some panels, unless they have nothing to explain. */
  Optional<Legend> of(List<ScatterPanel> panels) {
    Map<String, Legend.Key> byLabel = new LinkedHashMap<>();
    panels.stream()
        .flatMap(panel -> entries.getOrDefault(panel, List.of()).stream())
        .sorted(Comparator.comparing(Entry::kind))
        .forEach(entry -> byLabel.put(entry.key.label(), entry.key));
    return byLabel.isEmpty()
        ? Optional.empty()
        : Optional.of(new Legend("", List.copyOf(byLabel.values())));
  }
}
