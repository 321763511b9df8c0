package org.plotbench.ui.form;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.plotbench.data.Refusal;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.Evaluation;
import org.plotbench.project.Failures;
import org.plotbench.project.edit.Field;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/**
 * The field of one value: a check box, a line of text, or a drop-down that also takes any
 * expression.
 */
final class ValueControl implements FieldControl {
  private static final String OTHER_COLOUR = "Choose…";
  private static final List<String> COLOURS =
      List.of(
          OTHER_COLOUR,
          "black",
          "gray50",
          "navy",
          "steelblue",
          "teal",
          "forestgreen",
          "goldenrod",
          "darkorange",
          "firebrick",
          "purple");

  private final Form.Owner owner;
  private final Control control;
  private Field field;
  private String committed = "";

  ValueControl(Composite parent, Field first, Form.Owner owner) {
    this.owner = owner;
    field = first;
    FieldControl.label(parent, owner, first.label(), first.help());
    if (first.editor() == Editor.Simple.TOGGLE) {
      var box = new Button(parent, SWT.CHECK);
      GridDataFactory.swtDefaults().grab(true, false).applyTo(box);
      box.addListener(
          SWT.Selection,
          event -> owner.set(field, box.getSelection() ? Expr.Keyword.TRUE : Expr.Keyword.FALSE));
      control = box;
    } else if (first.editor() == Editor.Simple.TEXT || first.editor() == Editor.Simple.EXPRESSION) {
      var text = new Text(parent, SWT.BORDER);
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(60, SWT.DEFAULT)
          .applyTo(text);
      FieldControl.onCommit(text, () -> commit(text.getText()));
      control = text;
    } else {
      CCombo combo = FieldControl.combo(parent, first.help());
      FieldControl.onCommit(combo, () -> commit(combo.getText()));
      control = combo;
    }
    control.addListener(SWT.FocusIn, event -> owner.explain(field));
    if (first.layers().isEmpty()) {
      ((GridData) control.getLayoutData()).horizontalSpan = 2;
    }
    control.setToolTipText(Ui.literal(first.help()));
    if (first.editor() instanceof Editor.Columns || first.editor() == Editor.Simple.EXPRESSION) {
      FieldControl.acceptColumns(control, this::commit);
    }
  }

  @Override
  public void show(Field next) {
    boolean typing = control.isFocusControl() && next.source().equals(field.source());
    field = next;
    if (control instanceof Button box) {
      box.setSelection(next.source().equals("TRUE") || next.source().equals("T"));
    } else if (!typing) {
      committed = next.shown();
      if (control instanceof CCombo combo) {
        FieldControl.fill(combo, choices(), committed);
      } else {
        ((Text) control).setText(committed);
      }
    }
  }

  private List<String> choices() {
    Editor editor = field.editor();
    Evaluation evaluated = Workspace.analysis().evaluated();
    if (editor instanceof Editor.Choice choice) {
      return choice.sources().stream().map(source -> field.shown(Expr.parse(source))).toList();
    }
    if (editor instanceof Editor.Columns columns) {
      return Stream.concat(Stream.of(""), FieldControl.columns(owner, columns.types()).stream())
          .toList();
    }
    if (editor instanceof Editor.Installed installed) {
      return Workspace.installation().catalogue().names(installed.point());
    }
    Collection<String> variables =
        editor == Editor.Simple.MODEL ? evaluated.models() : evaluated.dataSets().keySet();
    return editor == Editor.Simple.COLOUR
        ? COLOURS
        : variables.stream().map(name -> Expr.name(name).source()).toList();
  }

  private boolean commit(String typed) {
    if (typed.equals(committed)) {
      return false;
    }
    committed = typed;
    if (typed.equals(OTHER_COLOUR)) {
      Ui.later(control, this::chooseColour);
      return true;
    }
    try {
      owner.set(field, field.parse(typed));
    } catch (Refusal refusal) {
      owner.refuse(field.label() + ": " + Failures.describe(refusal));
    }
    return true;
  }

  private void chooseColour() {
    Optional<String> chosen = Ui.askColour(control.getShell(), field.label(), field.shown());
    committed = field.shown();
    ((CCombo) control).setText(committed);
    chosen.ifPresent(this::commit);
  }
}
