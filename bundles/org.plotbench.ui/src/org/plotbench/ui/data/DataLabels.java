package org.plotbench.ui.data;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.plotbench.data.Column;
import org.plotbench.graphics.Colour;
import org.plotbench.project.view.ColumnSketch;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * Paints the lines of the data view; each column gets a small histogram, computed when first seen.
 */
final class DataLabels extends ColumnLabelProvider {
  private static final int WIDTH = 42;

  private final Tree tree;
  private final Map<Column, double[]> sketches = Collections.synchronizedMap(new WeakHashMap<>());
  private final Set<Column> wanted = ConcurrentHashMap.newKeySet();
  private final Background sketcher = Background.quiet("Sketching columns");

  DataLabels(Tree tree) {
    this.tree = tree;
    tree.addListener(SWT.PaintItem, this::paintSketch);
  }

  @Override
  public String getText(Object node) {
    return ((DataNode) node).label();
  }

  @Override
  public Image getImage(Object node) {
    return Ui.icon(tree, ((DataNode) node).icon());
  }

  @Override
  public String getToolTipText(Object node) {
    return ((DataNode) node).tooltip();
  }

  private void paintSketch(Event event) {
    if (event.index != 1
        || !(event.item.getData() instanceof DataNode node)
        || node.values().isEmpty()) {
      return;
    }
    Column column = node.values().orElseThrow();
    double[] bars = sketches.get(column);
    if (bars == null) {
      wanted.add(column);
      sketcher.submit(host -> sketch());
      return;
    }
    int height = event.height - 8;
    int pitch = Math.min(9, WIDTH / Math.max(1, bars.length));
    event.gc.setBackground(Themes.color(Colour.rgb(0x7FA8C9)));
    for (int bar = 0; bar < bars.length; bar++) {
      int tall = (int) Math.ceil(bars[bar] * height);
      event.gc.fillRectangle(
          event.x + bar * pitch, event.y + 4 + height - tall, pitch - (pitch > 3 ? 1 : 0), tall);
    }
  }

  private void sketch() {
    for (Column column : List.copyOf(wanted)) {
      if (!sketches.containsKey(column)) {
        sketches.put(column, ColumnSketch.of(column));
      }
      wanted.remove(column);
    }
    Ui.later(tree, tree::redraw);
  }
}
