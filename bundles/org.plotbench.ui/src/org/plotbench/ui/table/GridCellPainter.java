package org.plotbench.ui.table;

import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.plotbench.data.Column;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.RowStates;
import org.plotbench.graphics.Colour;
import org.plotbench.lang.TextTable;
import org.plotbench.project.view.TableRows;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Themes;

/** Paints every cell of a grid straight from its column, with the selection and the row states. */
final class GridCellPainter extends AbstractCellPainter {
  static final int PADDING = 6;
  private static final Colour HEADING = Colour.rgb(0xF1F3F5);

  private static final Colour CURRENT = Colour.rgb(0xD6E6F5);
  private final DataGrid grid;

  GridCellPainter(DataGrid grid) {
    this.grid = grid;
  }

  @Override
  public void paintCell(ILayerCell cell, GC gc, Rectangle box, IConfigRegistry registry) {
    gc.setFont(grid.getFont());
    boolean numbers = cell.getColumnPosition() == 0;
    if (grid.lines().data().names().isEmpty()) {
      return;
    }
    if (cell.getRowPosition() == 0) {
      paint(
          gc,
          box,
          numbers ? "" : grid.heading(cell.getColumnIndex()),
          !numbers && grid.isCurrent(cell.getColumnIndex()) ? CURRENT : HEADING,
          Colour.INK,
          !numbers && grid.column(cell.getColumnIndex()) instanceof NumberColumn);
      return;
    }
    TableRows lines = grid.lines();
    int position = lines.position(cell.getRowIndex());
    int row = lines.row(cell.getRowIndex());
    boolean selected =
        lines
            .origin()
            .filter(origin -> Workspace.analysis().selection().of(origin).contains(row))
            .isPresent();
    RowStates states = lines.data().rows().states();
    Colour ground = selected ? Colour.SELECTION.paled(0.8) : numbers ? HEADING : Colour.WHITE;
    if (numbers) {
      paint(
          gc,
          box,
          Integer.toString(lines.data().rows().number(position)),
          ground,
          selected ? Colour.INK : Colour.MUTED,
          true);
      paintStates(gc, box, states, row);
    } else {
      Column column = grid.column(cell.getColumnIndex());
      boolean faint =
          column.isMissing(position)
              || states.excluded().contains(row)
              || states.hidden().contains(row);
      paint(
          gc,
          box,
          TextTable.cell(column, position),
          ground,
          faint ? Colour.FRAME : Colour.INK,
          column instanceof NumberColumn);
    }
    if (states.excluded().contains(row)) {
      gc.drawLine(box.x, box.y + box.height / 2, box.x + box.width, box.y + box.height / 2);
    }
  }

  private static void paintStates(GC gc, Rectangle box, RowStates states, int row) {
    states
        .colours()
        .forEach(
            (name, rows) -> {
              if (rows.contains(row)) {
                gc.setBackground(Themes.color(Colour.parse(name).orElse(Colour.INK)));
                gc.fillRectangle(box.x, box.y, 4, box.height);
              }
            });
    if (states.labelled().contains(row)) {
      gc.drawText("•", box.x + 5, box.y + 1, true);
    }
  }

  private static void paint(
      GC gc, Rectangle box, String text, Colour ground, Colour ink, boolean toRight) {
    gc.setBackground(Themes.color(ground));
    gc.fillRectangle(box.x, box.y, box.width + 1, box.height + 1);
    gc.setForeground(Themes.color(ink));
    String shown = text.substring(0, Math.min(text.length(), 200)).replace('\n', ' ');
    while (shown.length() > 1 && gc.stringExtent(shown).x > box.width - 2 * PADDING) {
      shown = shown.substring(0, Math.min(shown.length() - 2, shown.length() * 9 / 10)) + "…";
    }
    Point size = gc.stringExtent(shown);
    gc.drawString(
        shown,
        toRight ? box.x + box.width - PADDING - size.x : box.x + PADDING,
        box.y + (box.height - size.y) / 2,
        true);
  }

  @Override
  public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
    String text =
        cell.getRowPosition() == 0
            ? grid.heading(cell.getColumnIndex())
            : TextTable.cell(
                grid.column(cell.getColumnIndex()), grid.lines().position(cell.getRowIndex()));
    return gc.stringExtent(text).x + 2 * PADDING + 4;
  }

  @Override
  public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
    return gc.getFontMetrics().getHeight() + 4;
  }
}
