package org.plotbench.ui.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.graphics.Colour;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.lang.Session;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Position;
import org.plotbench.lang.syntax.Statement;
import org.plotbench.options.Options;
import org.plotbench.project.Step;
import org.plotbench.project.edit.CallForm;
import org.plotbench.project.edit.DataEdits;
import org.plotbench.project.edit.Field;
import org.plotbench.project.view.TableRows;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.form.Form;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;
import org.plotbench.ui.table.DataGrid;

/** Shows how a file is read, lets each guess be changed, and records the changes as arguments. */
public final class ImportDialog extends Dialog implements Form.Owner {
  private final Background reader = Background.visible("Reading", Notes.IGNORE, this::showFailure);
  private final String wantedName;
  private Expr.Call call;
  private Reading reading;
  private Text name;
  private Form form;
  private DataGrid grid;
  private Text report;

  /** A dialog for a file, whose data get a name like the one given. */
  public ImportDialog(Shell parent, Path file, String wantedName) {
    super(parent);
    this.wantedName = wantedName;
    call = Expr.call("read", new Expr.TextLiteral(file.toString()));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import " + wantedName);
    var area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    var head = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(head);
    GridDataFactory.fillDefaults().applyTo(head);
    new Label(head, SWT.NONE).setText("&Name");
    name = new Text(head, SWT.BORDER);
    name.setText(Workspace.analysis().project().freeName(DataEdits.plainName(wantedName)));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
    grid = new DataGrid(area, (menu, column) -> {});
    GridDataFactory.fillDefaults().grab(true, true).span(1, 2).hint(560, 330).applyTo(grid);
    form = new Form(area, this);
    GridDataFactory.fillDefaults().grab(false, true).hint(300, 335).applyTo(form);
    report = Themes.unstyled(new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
    GridDataFactory.fillDefaults().span(2, 1).hint(400, 90).applyTo(report);
    area.setTabList(new Control[] {head, form, grid, report});
    Ui.later(area, this::read);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    Themes.unstyled(createButton(parent, IDialogConstants.OK_ID, "&Import", true))
        .setEnabled(false);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  private void read() {
    getButton(IDialogConstants.OK_ID).setEnabled(false);
    report.setForeground(null);
    report.setText("Reading…");
    Expr.Call asked = call;
    reader.restart(
        host -> {
          List<String> notes = new CopyOnWriteArrayList<>();
          Session session = new Session(Workspace.installation(), host.withNotes(notes::add));
          Expr.Call specific =
              new Expr.Call(
                  Reading.readerFor(session, ((Expr.TextLiteral) asked.children().get(0)).value()),
                  asked.arguments(),
                  Position.NONE);
          Ui.later(form, () -> showFields(specific));
          var result = (Reading) session.run(new Statement(specific, Position.NONE));
          Ui.later(
              form,
              () -> {
                reading = result;
                showFields(specific);
                showResult(notes);
              });
        });
  }

  private void showFields(Expr.Call specific) {
    call = specific;
    List<Reading.Choice> choices = reading == null ? List.of() : reading.choices();
    form.show(
        currentForm().fields().stream()
            .filter(field -> !field.name().equals(DataReader.FILE.name()))
            .map(
                field ->
                    choices.stream()
                        .filter(choice -> choice.argument().equals(field.name()))
                        .findFirst()
                        .map(field::guessed)
                        .orElse(field))
            .toList());
  }

  private void showResult(List<String> notes) {
    DataSet data = reading.data();
    grid.show(TableRows.of(data, Optional.empty()));
    Map<String, Long> types =
        data.columns().values().stream()
            .collect(
                Collectors.groupingBy(
                    column -> column.type().label(), TreeMap::new, Collectors.counting()));
    String columns =
        types.entrySet().stream()
            .map(type -> Notes.count(type.getValue(), type.getKey()))
            .collect(Collectors.joining(", "));
    String guesses =
        reading.choices().stream()
            .map(Reading.Choice::description)
            .collect(Collectors.joining("; "));
    report.setText(
        Notes.count(data.size(), "row")
            + "; "
            + columns
            + ". Read as: "
            + guesses
            + ".\n"
            + String.join("\n", notes));
    getButton(IDialogConstants.OK_ID).setEnabled(true);
  }

  private void showFailure(String message) {
    if (!report.isDisposed()) {
      report.setForeground(Themes.color(Colour.WARNING));
      report.setText(message);
      grid.show(TableRows.of(DataSet.of(Map.of())));
    }
  }

  @Override
  public void refuse(String message) {
    showFailure(message);
  }

  private CallForm currentForm() {
    return CallForm.of(Workspace.installation(), call.source(), Options.BUILT_IN).orElseThrow();
  }

  @Override
  public void set(Field field, Expr value) {
    call = (Expr.Call) Expr.parse(currentForm().with(field.name(), value));
    read();
  }

  @Override
  protected void okPressed() {
    Step step =
        Step.load(
            name.getText().isBlank() ? wantedName : name.getText().strip(), call, reading.data());
    Workspace.get()
        .perform(
            "Importing",
            host -> {
              Workspace.analysis().announce(step.source());
              Workspace.analysis()
                  .record(
                      "importing " + step.variable(),
                      host,
                      value -> {},
                      recorder -> recorder.bind(step));
              Ui.later(() -> Workspace.get().choose(step.variable()));
            });
    super.okPressed();
  }

  @Override
  public boolean close() {
    reader.cancel();
    return super.close();
  }
}
