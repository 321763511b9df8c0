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
import org.eclipse.swt.widgets.Control;
import org.plotbench.data.DataSet;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.edit.Field;

/** A scrolling list of generated fields: for a plot, a model, a reader, or a page of options. */
public final class Form extends ScrolledComposite {
  private final Owner owner;
  private final Map<String, List<FieldControl>> lines = new LinkedHashMap<>();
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

    /** The user has entered a field. */
    default void explain(Field field) {}

    /** Adds to the menu of a field's badge. */
    default void fillMenu(Field field, IMenuManager menu) {}
  }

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
        fields.stream()
            .<Object>map(
                field ->
                    List.of(field.name(), field.label(), field.editor(), field.layers().isEmpty()))
            .toList();
    if (!wanted.equals(shape) || body == null) {
      shape = wanted;
      rebuild(fields);
    }
    for (Field field : fields) {
      lines.get(field.name()).forEach(control -> control.show(field));
    }
  }

  boolean hasFocusInside() {
    Control focus = getDisplay().getFocusControl();
    while (focus != null && focus != this) {
      focus = focus.getParent();
    }
    return focus == this;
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
      boolean badged = control instanceof ValueControl && !field.layers().isEmpty();
      lines.put(
          field.name(), badged ? List.of(control, new LayerBadge(body, owner)) : List.of(control));
    }
    setContent(body);
    setMinHeight(body.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }
}
