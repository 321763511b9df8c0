package org.plotbench.ui.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.DimensionallyDependentLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.painter.layer.ILayerPainter;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.render.Selection;
import org.plotbench.io.CsvWriter;
import org.plotbench.lang.TextTable;
import org.plotbench.project.Analysis;
import org.plotbench.project.view.SelectionMode;
import org.plotbench.project.view.TableRows;
import org.plotbench.ui.app.RowActions;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * A virtual grid over any table. Its selected lines are the selected rows, and a click on a heading
 * sorts.
 */
public final class DataGrid extends Composite {
  /** A canvas that listens to keys would keep these too, and trap the keyboard. */
  private static final Set<Integer> LEAVING =
      Set.of(
          SWT.TRAVERSE_TAB_NEXT,
          SWT.TRAVERSE_TAB_PREVIOUS,
          SWT.TRAVERSE_RETURN,
          SWT.TRAVERSE_ESCAPE,
          SWT.TRAVERSE_MNEMONIC);

  private TableRows lines = TableRows.of(DataSet.of(Map.of()));
  private List<String> names = List.of();
  private final Background arranger = Background.quiet("Sorting");
  private final DataLayer body = new DataLayer(new Cells(() -> lines.size(), () -> names.size()));
  private final DataLayer corner = new DataLayer(new Cells(() -> 1, () -> 1));
  private final DataLayer numbers = new DataLayer(new Cells(() -> lines.size(), () -> 1));
  private final ViewportLayer viewport = new ViewportLayer(body);
  private final NatTable table;
  private TableRows source;
  private TableRows sorted;
  private String sortedBy = "";
  private boolean descending;
  private boolean selectedOnly;
  private int anchor;
  private int cursor;
  private String pointedColumn = "";

  /** An empty grid; a context menu gets the name of the column under the pointer. */
  public DataGrid(Composite parent, BiConsumer<IMenuManager, String> menu) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    var headings = new DataLayer(new Cells(() -> 1, () -> names.size()));
    int height = (int) (1.9 * getFont().getFontData()[0].getHeight()) + 2;
    Stream.of(body, corner, numbers, headings).forEach(layer -> layer.setDefaultRowHeight(height));
    var top = new DimensionallyDependentLayer(headings, viewport, headings);
    var left = new DimensionallyDependentLayer(numbers, numbers, viewport);
    table =
        Themes.unstyled(
            new NatTable(
                this,
                NatTable.DEFAULT_STYLE_OPTIONS,
                new GridLayer(viewport, top, left, new CornerLayer(corner, left, top), false),
                false));
    table.addConfiguration(new DefaultColumnResizeBindings());
    table.configure();
    table
        .getConfigRegistry()
        .registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, new GridCellPainter(this));
    table
        .getConfigRegistry()
        .registerConfigAttribute(CellConfigAttributes.RENDER_GRID_LINES, Boolean.FALSE);
    table.setLayerPainter(new GridPainter(table.getLayer().getLayerPainter()));
    table.addListener(SWT.MouseDown, this::press);
    table.addListener(SWT.MouseMove, this::drag);
    table.addListener(SWT.KeyDown, this::key);
    table.addListener(SWT.Traverse, event -> event.doit |= LEAVING.contains(event.detail));
    Stream.of(SWT.FocusIn, SWT.FocusOut)
        .forEach(kind -> table.addListener(kind, event -> table.redraw()));
    table.setMenu(Ui.menu(table, entries -> fillMenu(entries, menu)));
    Workspace.follow(this, () -> {}, this::selectionChanged);
    Themes.follow(this, table::redraw);
  }

  /** Shows a table. The order stays while it has the column that it is sorted by. */
  public void show(TableRows rows) {
    source = rows;
    sortedBy = rows.data().find(sortedBy).isPresent() ? sortedBy : "";
    sorted = null;
    arrange();
  }

  /** Shows all lines, or only those of selected rows. */
  public void setSelectedOnly(boolean only) {
    selectedOnly = only;
    arrange();
  }

  TableRows lines() {
    return lines;
  }

  String heading(int column) {
    return names.get(column)
        + (!names.get(column).equals(sortedBy) ? "" : descending ? " ▾" : " ▴");
  }

  /** Whether keys and the context menu apply to a column. */
  boolean isCurrent(int column) {
    return names.get(column).equals(pointedColumn) && table.isFocusControl();
  }

  Column column(int index) {
    return lines.data().column(names.get(index));
  }

  private void selectionChanged() {
    if (selectedOnly) {
      arrange();
    }
    table.redraw();
  }

  private void arrange() {
    if (source == null) {
      return;
    }
    TableRows from = source;
    TableRows known = sorted;
    String column = sortedBy;
    boolean down = descending;
    boolean only = selectedOnly;
    arranger.submit(
        host -> {
          TableRows ordered =
              known != null ? known : column.isEmpty() ? from : from.sortedBy(column, down);
          TableRows visible =
              only && from.origin().isPresent()
                  ? ordered.only(Workspace.analysis().selection())
                  : ordered;
          Ui.later(
              this,
              () -> {
                if (from == source && column.equals(sortedBy) && down == descending) {
                  sorted = ordered;
                  display(visible);
                }
              });
        });
  }

  private void display(TableRows visible) {
    boolean otherColumns = !visible.data().names().equals(names);
    lines = visible;
    names = visible.data().names();
    pointedColumn = names.contains(pointedColumn) ? pointedColumn : "";
    if (otherColumns) {
      fitColumns();
    }
    table.refresh();
  }

  private void fitColumns() {
    var gc = new GC(table);
    int margin = 2 * GridCellPainter.PADDING + 4;
    for (int index = 0; index < Math.min(names.size(), 200); index++) {
      Column column = column(index);
      int widest =
          IntStream.range(0, Math.min(column.size(), 40))
              .map(row -> gc.textExtent(TextTable.cell(column, row)).x)
              .max()
              .orElse(0);
      body.setColumnWidthByPosition(
          index,
          Math.min(260, Math.max(widest, gc.textExtent(names.get(index) + " ▾").x) + margin));
    }
    int digits =
        gc.textExtent(Integer.toString(Math.max(100, lines.data().rows().origin().size()))).x
            + margin
            + 10;
    gc.dispose();
    Stream.of(numbers, corner).forEach(layer -> layer.setDefaultColumnWidth(digits));
  }

  private void press(Event event) {
    table.setFocus();
    int column = table.getColumnPositionByX(event.x);
    int line = table.getRowPositionByY(event.y);
    pointedColumn = column > 0 ? names.get(table.getColumnIndexByPosition(column)) : "";
    boolean onEdge =
        table.getColumnPositionByX(event.x - 4) != table.getColumnPositionByX(event.x + 4);
    if (event.button == 1 && line == 0 && !onEdge) {
      sortInTurn();
    } else if (event.button == 1 && line > 0) {
      moveTo(table.getRowIndexByPosition(line), event.stateMask);
    }
    table.redraw();
  }

  /** Ascending, descending, and then in the rows' own order. */
  private void sortInTurn() {
    boolean again = pointedColumn.equals(sortedBy);
    sort(again && descending ? "" : pointedColumn, again && !descending);
  }

  private void moveColumn(int by) {
    if (!names.isEmpty()) {
      int index = Math.max(0, Math.min(names.size() - 1, names.indexOf(pointedColumn) + by));
      pointedColumn = names.get(index);
      viewport.moveColumnPositionIntoViewport(index);
      table.redraw();
    }
  }

  private void sort(String column, boolean down) {
    sortedBy = column;
    descending = down;
    sorted = null;
    arrange();
  }

  private void drag(Event event) {
    int line = table.getRowPositionByY(event.y);
    if ((event.stateMask & SWT.BUTTON1) != 0
        && line > 0
        && !selectedOnly
        && table.getRowIndexByPosition(line) != cursor) {
      moveTo(table.getRowIndexByPosition(line), SWT.SHIFT);
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> moveColumn(-1);
      case SWT.ARROW_RIGHT -> moveColumn(1);
      case SWT.SPACE -> sortInTurn();
      default -> moveLine(event);
    }
  }

  private void moveLine(Event event) {
    int page = Math.max(1, viewport.getRowCount() - 1);
    Map<Integer, Integer> steps =
        Map.of(
            SWT.ARROW_DOWN,
            1,
            SWT.ARROW_UP,
            -1,
            SWT.PAGE_DOWN,
            page,
            SWT.PAGE_UP,
            -page,
            SWT.HOME,
            -cursor,
            SWT.END,
            lines.size());
    if (steps.containsKey(event.keyCode) && lines.size() > 0) {
      moveTo(
          Math.max(0, Math.min(lines.size() - 1, cursor + steps.get(event.keyCode))),
          event.stateMask & SWT.SHIFT);
      viewport.moveRowPositionIntoViewport(cursor);
    }
  }

  private void moveTo(int line, int keys) {
    cursor = line;
    anchor = (keys & SWT.SHIFT) != 0 ? Math.min(anchor, lines.size() - 1) : line;
    Analysis analysis = Workspace.analysis();
    SelectionMode mode =
        Workspace.get().mode().modifiedBy(false, (keys & SWT.MOD1) != 0, (keys & SWT.ALT) != 0);
    lines
        .origin()
        .ifPresent(
            origin ->
                analysis.select(
                    mode.apply(
                        analysis.selection(), lines.rowsBetween(anchor, cursor), Set.of(origin))));
  }

  private void fillMenu(IMenuManager menu, BiConsumer<IMenuManager, String> own) {
    String column = pointedColumn;
    if (!column.isEmpty()) {
      menu.add(Ui.action("Sort Ascending", () -> sort(column, false)));
      menu.add(Ui.action("Sort Descending", () -> sort(column, true)));
    }
    own.accept(menu, column);
    menu.add(new Separator());
    RowActions.fill(menu);
    if (hasSelection()) {
      menu.add(Ui.action("Copy Selected Lines", this::copySelected));
    }
    menu.add(Ui.action("Copy Table", this::copy));
    menu.add(Ui.action("Save Table…", this::save));
  }

  /** Puts the lines shown on the clipboard. */
  public void copy() {
    copy(lines, UnaryOperator.identity());
  }

  /** Puts the selected lines on the clipboard, or all if there is no selection. */
  public void copySelected() {
    Selection selection = Workspace.analysis().selection();
    copy(lines, hasSelection() ? all -> all.only(selection) : UnaryOperator.identity());
  }

  /** Selects the rows of all lines shown. */
  public void selectAll() {
    if (lines.origin().isPresent() && lines.size() > 0) {
      Workspace.analysis().select(lines.rowsBetween(0, lines.size() - 1));
    }
  }

  private boolean hasSelection() {
    return lines
        .origin()
        .filter(origin -> !Workspace.analysis().selection().of(origin).isEmpty())
        .isPresent();
  }

  private static void copy(TableRows all, UnaryOperator<TableRows> part) {
    Workspace.get()
        .perform(
            "Copying the table",
            host -> {
              TableRows rows = part.apply(all);
              Memory.require(
                  40.0 * rows.size() * rows.data().columns().size(), "Copying the table");
              var text = new StringWriter();
              try {
                CsvWriter.CLIPBOARD.write(rows.shown(), text);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              Ui.later(
                  () -> {
                    Ui.copy(text.toString(), TextTransfer.getInstance());
                    Ui.status(Notes.count(rows.size(), "line") + " copied.");
                  });
            });
  }

  /** Asks where, and saves the lines shown. */
  public void save() {
    TableRows rows = lines;
    Ui.askSavePath(getShell(), "Save Table", "table", ".csv")
        .ifPresent(
            file ->
                Workspace.get()
                    .perform(
                        "Saving the table",
                        host -> {
                          AtomicFile.write(
                              file,
                              out ->
                                  CsvWriter.FILE.write(
                                      rows.shown(),
                                      new BufferedWriter(
                                          new OutputStreamWriter(out, StandardCharsets.UTF_8))));
                          host.notes().add("Wrote " + file + ".");
                        }));
  }

  @Override
  public boolean setFocus() {
    return table.setFocus();
  }

  /** NatTable's own painter ignores the theme, and swallows faults. */
  private record GridPainter(ILayerPainter cells) implements ILayerPainter {
    @Override
    public void paintLayer(
        ILayer layer, GC gc, int x, int y, Rectangle area, IConfigRegistry registry) {
      gc.setBackground(Themes.color(Colour.WHITE));
      gc.fillRectangle(area);
      cells.paintLayer(layer, gc, x, y, area, registry);
    }

    @Override
    public Rectangle adjustCellBounds(int column, int line, Rectangle bounds) {
      return cells.adjustCellBounds(column, line, bounds);
    }
  }

  /** NatTable needs only the counts, since the painter reads the columns itself. */
  private record Cells(IntSupplier rows, IntSupplier columns) implements IDataProvider {
    @Override
    public Object getDataValue(int column, int row) {
      return "";
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      throw new UnsupportedOperationException("Cells change only through calls");
    }

    @Override
    public int getColumnCount() {
      return columns.getAsInt();
    }

    @Override
    public int getRowCount() {
      return rows.getAsInt();
    }
  }
}
