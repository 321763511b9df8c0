package org.plotbench.ui.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Operator;
import org.plotbench.lang.syntax.Position;
import org.plotbench.project.Analysis;
import org.plotbench.project.PlotEntry;
import org.plotbench.project.edit.CallForm;
import org.plotbench.project.edit.Field;
import org.plotbench.project.edit.Offer;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.form.Form;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/**
 * Fits a model and opens its first plot. The kinds of model and their forms come from the
 * declarations.
 */
public final class ModelDialog extends Dialog implements Form.Owner {
  private final Map<String, String> functions = new LinkedHashMap<>();
  private final Background fitter = Background.visible("Fitting", Notes.IGNORE, this::report);
  private Expr.Call call;
  private Form form;
  private Text name;
  private Text summary;

  /**
   * A dialog for a data set; of any columns given, the first is the response and the others the
   * inputs.
   */
  public ModelDialog(Shell parent, String data, List<String> columns) {
    super(parent);
    Workspace.installation()
        .catalogue()
        .all(ScriptFunction.POINT)
        .forEach(
            each -> each.attribute("model").ifPresent(title -> functions.put(title, each.name())));
    if (functions.isEmpty()) {
      throw new Refusal("No kind of model is installed.");
    }
    List<Expr> terms = columns.stream().<Expr>map(Expr::name).toList();
    String function = functions.values().iterator().next();
    call =
        terms.size() < 2
            ? Expr.call(function)
            : Expr.call(
                function,
                new Value.Formula(
                        terms.get(0),
                        Expr.join(Operator.PLUS, terms.subList(1, terms.size())),
                        null)
                    .toExpr());
    call = call.with(Parameter.DATA.name(), Expr.name(data));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Fit a Model");
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    var head = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(head);
    GridDataFactory.fillDefaults().applyTo(head);
    new Label(head, SWT.NONE).setText("&Kind");
    var kind = new Combo(head, SWT.READ_ONLY);
    kind.setItems(functions.keySet().toArray(String[]::new));
    kind.select(0);
    kind.addListener(SWT.Selection, event -> switchTo(functions.get(kind.getText())));
    new Label(head, SWT.NONE).setText("&Name");
    name = new Text(head, SWT.BORDER);
    name.setText(Workspace.analysis().project().freeName("model"));
    Stream.of(kind, name).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    summary = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.WRAP);
    summary.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).span(1, 2).hint(620, 360).applyTo(summary);
    form = new Form(area, this);
    GridDataFactory.fillDefaults().grab(false, true).hint(350, 240).applyTo(form);
    area.setTabList(new Control[] {head, form, summary});
    Ui.later(area, this::fit);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    Themes.unstyled(createButton(parent, IDialogConstants.OK_ID, "&Fit and Plot", true))
        .setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private void switchTo(String function) {
    Signature signature = Workspace.installation().function(function).orElseThrow().signature();
    call =
        new Expr.Call(
            function,
            call.arguments().stream()
                .filter(each -> each.name().isEmpty() || signature.find(each.name()).isPresent())
                .toList(),
            Position.NONE);
    fit();
  }

  private CallForm currentForm() {
    return CallForm.of(Workspace.installation(), call.source(), Workspace.analysis().options())
        .orElseThrow();
  }

  private void fit() {
    form.show(currentForm().fields());
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    Expr.Call asked = call;
    if (asked.arguments().stream()
        .noneMatch(argument -> Value.Formula.of(argument.value()).isPresent())) {
      report("Choose a response and some inputs; the fit then shows here.");
      return;
    }
    fitter.restart(
        host -> {
          List<String> notes = new CopyOnWriteArrayList<>();
          Analysis analysis = Workspace.analysis();
          Value model =
              analysis
                  .evaluate(host)
                  .session(PlotEntry.LATEST, analysis.project().style(), host.withNotes(notes::add))
                  .run(asked.source());
          String text = model.print() + "\n\n" + String.join("\n", notes);
          Ui.later(
              summary,
              () -> {
                report(text);
                getButton(IDialogConstants.OK_ID).setEnabled(asked == call);
              });
        });
  }

  private void report(String text) {
    if (!summary.isDisposed()) {
      summary.setText(text);
    }
  }

  @Override
  public void set(Field field, Expr value) {
    call = (Expr.Call) Expr.parse(currentForm().with(field.name(), value));
    fit();
  }

  @Override
  public Optional<DataSet> data() {
    Map<String, DataSet> sets = Workspace.analysis().evaluated().dataSets();
    return currentForm().dataNames().stream().filter(sets::containsKey).map(sets::get).findFirst();
  }

  @Override
  protected void okPressed() {
    String variable = name.getText().isBlank() ? "model" : name.getText().strip();
    String statement = new Expr.Assignment(Expr.name(variable), call, Position.NONE).source();
    Analysis analysis = Workspace.analysis();
    Workspace.get()
        .perform(
            "Fitting",
            host ->
                analysis.record(
                    "the model",
                    host,
                    value -> {},
                    recorder -> {
                      analysis.announce(statement);
                      recorder.run(statement);
                      for (Offer offer :
                          Offer.forModel(variable, recorder.evaluation().variables().get(variable))
                              .stream()
                              .limit(1)
                              .toList()) {
                        analysis.announce(offer.call());
                        recorder.run(offer.call());
                      }
                    }));
    super.okPressed();
  }

  @Override
  public boolean close() {
    fitter.cancel();
    return super.close();
  }
}
