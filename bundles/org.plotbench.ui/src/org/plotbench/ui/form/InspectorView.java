package org.plotbench.ui.form;

import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.data.DataSet;
import org.plotbench.data.RowIndex;
import org.plotbench.data.RowOrigin;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.Style;
import org.plotbench.project.edit.CallForm;
import org.plotbench.project.edit.Field;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/**
 * The form of the active plot. It has no state of its own: it shows the call, and edits rewrite the
 * call.
 */
public final class InspectorView extends ViewPart implements Form.Owner {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.inspector";

  private Label title;
  private Text search;
  private Button all;
  private Form form;
  private Label explanation;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    var head = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).spacing(6, 4).applyTo(head);
    title = new Label(head, SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(title);
    search = new Text(head, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search arguments and options");
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(search);
    all = new Button(head, SWT.CHECK);
    all.setText("All");
    all.setToolTipText("Show every option that applies to this plot");
    form = new Form(parent, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    explanation = new Label(parent, SWT.WRAP);
    explanation.setFont(
        JFaceResources.managerFor(explanation)
            .create(FontDescriptor.createFrom(parent.getFont()).increaseHeight(-1)));
    GridDataFactory.fillDefaults()
        .indent(6, 4)
        .hint(100, SWT.DEFAULT)
        .exclude(true)
        .applyTo(explanation);
    search.addListener(SWT.Modify, event -> refresh());
    all.addListener(SWT.Selection, event -> refresh());
    Workspace.get().watch(parent, this::refresh);
  }

  private static Optional<CallForm> current() {
    return Workspace.get()
        .activePlot()
        .flatMap(
            plot ->
                CallForm.of(
                    Workspace.installation(), plot.script(), Workspace.analysis().options()));
  }

  private void refresh() {
    Optional<CallForm> call = current();
    String wanted = search.getText().strip();
    title.setText(
        call.flatMap(each -> Workspace.installation().plot(each.call().call().function()))
            .map(plot -> Ui.literal(plot.title()))
            .orElse(
                Workspace.get().activePlot().isPresent()
                    ? "Mend the call to get its form."
                    : "No plot is open."));
    title.requestLayout();
    if (!form.hasFocusInside()) {
      Ui.setShown(explanation, false);
    }
    search.setEnabled(call.isPresent());
    all.setEnabled(call.isPresent());
    form.show(
        call.stream()
            .flatMap(each -> each.fields().stream())
            .filter(
                field ->
                    wanted.isEmpty() ? field.common() || all.getSelection() : field.matches(wanted))
            .toList());
  }

  @Override
  public void explain(Field field) {
    say(field.help());
  }

  @Override
  public void refuse(String message) {
    Ui.status(message);
    say(message);
  }

  @Override
  public boolean isNarrow() {
    return true;
  }

  private void say(String text) {
    explanation.setText(Ui.literal(text));
    Ui.setShown(explanation, true);
    explanation.requestLayout();
  }

  @Override
  public void set(Field field, Expr value) {
    current()
        .ifPresent(
            call ->
                Workspace.analysis()
                    .setScript(
                        Workspace.get().activePlot().orElseThrow().id(),
                        call.with(field.name(), value)));
  }

  @Override
  public Optional<DataSet> data() {
    Map<String, DataSet> sets = Workspace.analysis().evaluated().dataSets();
    Optional<RowOrigin> origin =
        Workspace.get()
            .activePlot()
            .flatMap(plot -> Workspace.get().result(plot.id()))
            .flatMap(result -> result.figure().rows())
            .map(RowIndex::origin);
    return current().stream()
        .flatMap(call -> call.dataNames().stream())
        .filter(sets::containsKey)
        .map(sets::get)
        .findFirst()
        .or(
            () ->
                sets.values().stream()
                    .filter(data -> origin.equals(Optional.of(data.rows().origin())))
                    .findFirst());
  }

  @Override
  public void fillMenu(Field field, IMenuManager menu) {
    current()
        .flatMap(call -> call.option(field.name()))
        .ifPresent(
            option -> {
              if (field.given()) {
                menu.add(Ui.action("Make This My Default", () -> makeDefault(field, option)));
              }
              if (field.layers().containsKey(Layer.USER)) {
                menu.add(Ui.action("Forget My Default", () -> setDefault(option, Value.NULL)));
              }
            });
  }

  private void makeDefault(Field field, Option<?> option) {
    Workspace.get()
        .result(Workspace.get().activePlot().orElseThrow().id())
        .ifPresent(
            result -> {
              Style before = Workspace.analysis().project().style();
              setDefault(option, result.figure().options().value(option));
              boolean isNew = !before.equals(Workspace.analysis().project().style());
              String id = Workspace.get().activePlot().orElseThrow().id();
              current()
                  .map(call -> call.with(field.name(), null))
                  .ifPresent(
                      script -> {
                        if (isNew) {
                          Workspace.analysis().amend(project -> project.withScript(id, script));
                          Workspace.analysis().announce(script);
                        } else {
                          Workspace.analysis().setScript(id, script);
                        }
                      });
            });
  }

  private static void setDefault(Option<?> option, Value value) {
    Workspace.analysis()
        .setStyle(Workspace.analysis().project().style().with(Map.of(option.name(), value)));
  }

  @Override
  public void setFocus() {
    search.setFocus();
  }
}
