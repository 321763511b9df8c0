package org.plotbench.ui.form;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.plotbench.graphics.Colour;
import org.plotbench.options.Layer;
import org.plotbench.project.edit.Field;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * Says which of the four layers gave a field's value; its menu shows what that hides, and resets
 * it.
 */
final class LayerBadge implements FieldControl {
  private final Label label;
  private Field field;

  LayerBadge(Composite parent, Form.Owner owner) {
    label = Themes.unstyled(new Label(parent, SWT.RIGHT));
    label.setFont(
        JFaceResources.managerFor(label)
            .create(FontDescriptor.createFrom(parent.getFont()).increaseHeight(-2)));
    label.setText(Layer.ARGUMENT.label());
    GridDataFactory.swtDefaults()
        .hint(label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
        .applyTo(label);
    label.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    Menu menu = Ui.menu(label, entries -> fill(entries, owner));
    label.addListener(SWT.MouseUp, event -> menu.setVisible(true));
    // The tip says what the menu does, and would cover it.
    label.addListener(SWT.MouseDown, event -> label.setToolTipText(null));
    label.addListener(SWT.MouseExit, event -> show(field));
    // F4 in the field opens the same menu, for those who use no mouse.
    Control[] siblings = parent.getChildren();
    siblings[siblings.length - 2].addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F4) {
            menu.setLocation(label.toDisplay(0, label.getSize().y));
            menu.setVisible(true);
          }
        });
    Themes.follow(label, () -> show(field));
  }

  @Override
  public void show(Field next) {
    field = next;
    label.setText(next.layer().orElseThrow().label());

    label.setForeground(
        Themes.color(
            next.layer().orElse(Layer.DEFAULT) == Layer.DEFAULT
                ? Colour.MUTED
                : Colour.rgb(0x0072B2)));
    label.setToolTipText(Ui.literal(String.join("\n", trace())));
  }

  private List<String> trace() {
    return field.layers().entrySet().stream()
        .map(
            entry ->
                entry.getKey().label()
                    + ": "
                    + abbreviated(entry.getValue())
                    + (field.layer().orElseThrow() == entry.getKey() ? "" : " (hidden)"))
        .toList();
  }

  private static String abbreviated(String value) {
    return value.length() > 60 ? value.substring(0, 59) + "…" : value;
  }

  private void fill(IMenuManager menu, Form.Owner owner) {
    for (String line : trace()) {
      IAction entry = Ui.action(line, () -> {});
      entry.setEnabled(false);
      menu.add(entry);
    }
    menu.add(new Separator());
    if (field.given()) {
      menu.add(Ui.action("Reset", () -> owner.set(field, null)));
    }
    owner.fillMenu(field, menu);
  }
}
