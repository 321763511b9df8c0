package org.plotbench.ui.table;

import java.util.List;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.project.view.TableRows;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/** A view of one table out of several: a drop-down, "selected only", and the grid. */
abstract class GridView extends ViewPart {
  private CCombo choice;
  private Label summary;
  private DataGrid grid;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    var bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 1).spacing(10, 0).applyTo(bar);
    choice = new CCombo(bar, SWT.BORDER | SWT.FLAT | SWT.READ_ONLY);

    choice.setVisibleItemCount(16);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(choice);
    choice.addListener(SWT.Selection, event -> chosen(choice.getText()));
    summary = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(20, SWT.DEFAULT)
        .applyTo(summary);
    var only = new Button(bar, SWT.CHECK);
    only.setText("Selected only");
    only.addListener(SWT.Selection, event -> grid.setSelectedOnly(only.getSelection()));
    var tools = new ToolBar(bar, SWT.FLAT);
    grid = new DataGrid(parent, this::fillMenu);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    Ui.tool(tools, "copy", "Copy the table", SWT.PUSH, grid::copy);
    Ui.tool(tools, "save", "Save the table as CSV", SWT.PUSH, grid::save);
    Ui.handle(this, IWorkbenchCommandConstants.EDIT_COPY, grid::copySelected);
    Ui.handle(this, IWorkbenchCommandConstants.EDIT_SELECT_ALL, grid::selectAll);
    Workspace.get().watch(parent, this::refresh);
    // A view behind another computes nothing, and catches up when it shows.
    bar.addListener(SWT.Paint, event -> Ui.later(bar, this::refresh));
  }

  abstract void refresh();

  abstract void chosen(String name);

  abstract void fillMenu(IMenuManager menu, String column);

  DataGrid grid() {
    return grid;
  }

  void offer(List<String> names, String current) {
    if (!List.of(choice.getItems()).equals(names)) {
      choice.setItems(names.toArray(String[]::new));
    }
    if (!choice.getText().equals(current)) {
      choice.select(names.indexOf(current));
      choice.clearSelection();
    }
  }

  void show(TableRows rows, String description) {
    grid.show(rows);
    summary.setText(Ui.literal(description));
    summary.setToolTipText(Ui.literal(description));
  }

  @Override
  public void setFocus() {
    grid.setFocus();
  }
}
