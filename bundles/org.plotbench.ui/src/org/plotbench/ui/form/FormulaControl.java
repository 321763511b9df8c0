package org.plotbench.ui.form;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.plotbench.data.ColumnType;
import org.plotbench.data.Refusal;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.Failures;
import org.plotbench.project.edit.Field;
import org.plotbench.project.edit.FormulaSides;
import org.plotbench.ui.support.Ui;

/**
 * The field of a formula: a line for each side, with a drop-down that replaces its terms and a
 * button that adds one.
 */
final class FormulaControl implements FieldControl {
  private final Form.Owner owner;
  private final Editor.Formula editor;
  private final Map<Integer, CCombo> combos = new LinkedHashMap<>();
  private Field field;
  private FormulaSides sides;

  FormulaControl(Composite parent, Field first, Editor.Formula editor, Form.Owner owner) {
    this.owner = owner;
    this.editor = editor;
    List<String> labels = List.of(editor.left(), editor.right(), editor.given());
    for (int index = 0; index < labels.size(); index++) {
      if (!labels.get(index).isEmpty()) {
        String label = labels.get(index);
        FieldControl.label(
            parent,
            owner,
            label.length() == 1
                ? label
                : label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1),
            first.help());
        addSide(parent, index, first.help());
      }
    }
  }

  private void addSide(Composite parent, int side, String help) {
    var line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(line);
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(line);
    CCombo combo = FieldControl.combo(line, help);
    combos.put(side, combo);
    combo.addListener(SWT.FocusIn, event -> owner.explain(field));
    FieldControl.onCommit(combo, () -> commit(sides.with(side, combo.getText())));
    FieldControl.acceptColumns(combo, term -> commit(sides.plus(side, term)));
    var bar = new ToolBar(line, SWT.FLAT);
    Menu more =
        Ui.menu(
            bar,
            menu ->
                columns().stream()
                    .limit(200)
                    .forEach(
                        term -> menu.add(Ui.action(term, () -> commit(sides.plus(side, term))))));
    Ui.tool(bar, "add", "Add a column", SWT.PUSH, () -> more.setVisible(true));
  }

  private List<String> columns() {
    return FieldControl.columns(owner, EnumSet.allOf(ColumnType.class));
  }

  @Override
  public void show(Field next) {
    boolean unchanged =
        field != null && (next.source().equals(field.source()) || sides.writes(next.source()));
    field = next;
    // An empty side stays empty while it is filled in, although the call has a dot there.
    sides = unchanged ? sides : FormulaSides.of(next.source(), editor);
    List<String> items = Stream.concat(Stream.of(""), columns().stream()).toList();
    combos.forEach(
        (side, combo) ->
            FieldControl.fill(
                combo,
                items,
                unchanged && combo.isFocusControl() ? combo.getText() : sides.side(side)));
  }

  private boolean commit(FormulaSides changed) {
    boolean isNew = !changed.equals(sides);
    if (isNew) {
      try {
        Expr formula = changed.toExpr();
        sides = changed;
        owner.set(field, formula);
      } catch (Refusal refusal) {
        owner.refuse(field.label() + ": " + Failures.describe(refusal));
      }
    }
    return isNew;
  }
}
