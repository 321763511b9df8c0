package org.plotbench.ui.form;

import java.util.HashMap;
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
import org.plotbench.ui.support.Ui;

/** A scrolling list of generated fields: for a plot, a model, a reader, or a page of options. */
public final class Form extends ScrolledComposite {
  private static final int MOST_KEPT = 4;

  private final Owner owner;

  /** Making a form's widgets takes long enough to disturb a drag, so the latest few are kept. */
  private final Map<List<Shape>, Body> bodies = new LinkedHashMap<>(16, 0.75f, true);

  /** What decides a field's widgets. */
  private record Shape(String name, String label, String help, Editor editor, boolean isOption) {}

  private record Body(Composite widgets, Map<String, List<FieldControl>> controls) {}

  /** Who receives the edits. */
  public interface Owner {
    /** Sets a field, or resets it if the value is null. */
    void set(Field field, Expr value);

    /** The data whose columns the fields offer. */
    default Optional<DataSet> data() {
      return Optional.empty();
    }

    /** What was typed into a field is no value. */
    default void refuse(String message) {
      Ui.status(message);
    }

    /** Whether long labels wrap, to leave room for the fields. */
    default boolean isNarrow() {
      return false;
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
    List<Shape> shape =
        fields.stream()
            .map(
                field ->
                    new Shape(
                        field.name(),
                        field.label(),
                        field.help(),
                        field.editor(),
                        !field.layers().isEmpty()))
            .toList();
    Body body = bodies.computeIfAbsent(shape, key -> build(fields));
    fields.forEach(
        field -> body.controls.get(field.name()).forEach(control -> control.show(field)));
    if (getContent() != body.widgets) {
      bodies.values().forEach(each -> each.widgets.setVisible(each == body));
      setContent(body.widgets);
      setMinHeight(body.widgets.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }
    if (bodies.size() > MOST_KEPT) {
      bodies.remove(bodies.keySet().iterator().next()).widgets.dispose();
    }
  }

  boolean hasFocusInside() {
    Control focus = getDisplay().getFocusControl();
    while (focus != null && focus != this) {
      focus = focus.getParent();
    }
    return focus == this;
  }

  private Body build(List<Field> fields) {
    Map<String, List<FieldControl>> lines = new HashMap<>();
    var body = new Composite(this, SWT.NONE);
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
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
    return new Body(body, lines);
  }
}
