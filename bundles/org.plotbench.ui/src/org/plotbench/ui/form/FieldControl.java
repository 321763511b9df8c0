package org.plotbench.ui.form;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.plotbench.data.ColumnType;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.edit.Field;
import org.plotbench.ui.support.Ui;

/** The label and widgets of one field, in the first two columns of a form. */
interface FieldControl {
  void show(Field field);

  static void label(Composite parent, Form.Owner owner, String text, String help) {
    var label = new Label(parent, SWT.WRAP);
    label.setText(Ui.literal(text));
    int widest = 11 * parent.getFont().getFontData()[0].getHeight();
    if (owner.isNarrow() && label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > widest) {
      GridDataFactory.swtDefaults().hint(widest, SWT.DEFAULT).applyTo(label);
    }
    label.setToolTipText(Ui.literal(help));
  }

  /**
   * A drop-down that leaves the wheel to the form, which would otherwise change values while it
   * scrolls.
   */
  static CCombo combo(Composite parent, String help) {
    var combo = new CCombo(parent, SWT.BORDER | SWT.FLAT);

    combo.setVisibleItemCount(16);
    combo.setToolTipText(Ui.literal(help));
    combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    // Without a least size GTK complains about the border when a form is put away.
    GridDataFactory.fillDefaults()
        .minSize(20, 0)
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(combo);
    return combo;
  }

  /** Lets a column be dragged from the data onto a control. */
  static void acceptColumns(Control control, Consumer<String> receiver) {
    // The text inside a drop-down would swallow the drop, and only the tab list reveals it.
    Control field =
        control instanceof CCombo combo
            ? Stream.of(combo.getTabList())
                .filter(Text.class::isInstance)
                .findFirst()
                .orElse(control)
            : control;
    var target = new DropTarget(field, DND.DROP_COPY | DND.DROP_MOVE);
    target.setTransfer(LocalSelectionTransfer.getTransfer());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof IStructuredSelection names && !names.isEmpty()) {
              receiver.accept(
                  Stream.of(names.toArray())
                      .map(name -> Expr.name(name.toString()).source())
                      .collect(Collectors.joining(" + ")));
            }
          }
        });
  }

  /** The columns of some types, as a call writes them. */
  static List<String> columns(Form.Owner owner, Set<ColumnType> types) {
    return owner.data().stream()
        .flatMap(
            data -> data.names().stream().filter(name -> types.contains(data.column(name).type())))
        .limit(2000)
        .map(name -> Expr.name(name).source())
        .toList();
  }

  /** Replaces the items of a drop-down, and its text unless that is so already. */
  static void fill(CCombo combo, List<String> items, String text) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (!combo.getText().equals(text)) {
      combo.setText(text);
      combo.setSelection(new Point(0, 0));
    }
  }

  /** Calls back when a value is chosen, entered or left. The callback says whether it was new. */
  static void onCommit(Control field, BooleanSupplier commit) {
    Stream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
        .forEach(kind -> field.addListener(kind, event -> commit.getAsBoolean()));
    field.addListener(
        SWT.Traverse,
        event -> {
          // In a dialog, the Enter that enters a value must not also press the default button.
          if (event.detail == SWT.TRAVERSE_RETURN && commit.getAsBoolean()) {
            event.doit = false;
          }
        });
  }
}
