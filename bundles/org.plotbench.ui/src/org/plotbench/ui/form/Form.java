package org.plotbench.ui.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.plotbench.data.DataSet;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.edit.Field;

/** A scrolling list of generated fields: for a plot, a model, a reader, or a page of options. */
public final class Form extends ScrolledComposite {
  private final Owner owner;
  private final Map<String, Line> lines = new LinkedHashMap<>();
  private Composite body;
  private List<Object> shape = List.of();

  /** Who receives the edits. */
  public interface Owner {
    /** Sets a field, or resets it if the value is null. */
    void set(Field field, Expr value);

    /** The data whose columns the fields offer. */
    default Optional<DataSet> data() {
      return Optional.empty();
    }

    /** Adds to the menu of a field's badge. */
    default void fillMenu(Field field, IMenuManager menu) {}
  }

  private record Line(FieldControl control, LayerBadge badge) {}

  /** An empty form. */
  public Form(Composite parent, Owner owner) {
    super(parent, SWT.V_SCROLL);
    this.owner = owner;
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    getVerticalBar().setIncrement(24);
  }

  /** Shows fields. Widgets stay as long as the same fields do, so that typing is not disturbed. */
  public void show(List<Field> fields) {
    List<Object> wanted =
        fields.stream().<Object>map(field -> List.of(field.name(), field.editor())).toList();
    if (!wanted.equals(shape) || body == null) {
      shape = wanted;
      rebuild(fields);
    }
    for (Field field : fields) {
      lines.get(field.name()).control.show(field);
      lines.get(field.name()).badge.show(field);
    }
  }

  private void rebuild(List<Field> fields) {
    if (body != null) {
      body.dispose();
    }
    lines.clear();
    body = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 4).spacing(5, 3).applyTo(body);
    for (Field field : fields) {
      FieldControl control =
          field.editor() instanceof Editor.Formula sides
              ? new FormulaControl(body, field, sides, owner)
              : new ValueControl(body, field, owner);
      lines.put(field.name(), new Line(control, new LayerBadge(body, owner)));
    }
    setContent(body);
    setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }
}
