package org.plotbench.ui.form;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferenceNode;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.project.Failures;
import org.plotbench.project.edit.Field;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Ui;

/**
 * A preference page generated from a set of options. All pages edit one draft of the user's layer.
 */
public final class OptionsPage extends PreferencePage implements Form.Owner {
  private static final String PREFIX = "org.plotbench.options.";
  private static final String DRAFT = "org.plotbench.ui.draft";

  private final List<Option<?>> options;
  private Form form;
  private Label explanation;

  private OptionsPage(String title, List<Option<?>> options) {
    super(title);
    this.options = options;
  }

  /**
   * Puts a page for each set of options first, and drops the platform's pages that mean nothing
   * here.
   */
  public static void register(PreferenceManager manager) {
    List<IPreferenceNode> kept =
        Stream.of(manager.getRootSubNodes())
            .filter(
                node -> node.getId().matches("org\\.eclipse\\.ui\\.preferencePages\\.(Views|Keys)"))
            .toList();
    manager.removeAll();
    List<IPreferenceNode> nodes = new ArrayList<>();
    registry().sets().forEach((title, options) -> nodes.add(node(title, options)));
    nodes.subList(1, nodes.size()).forEach(nodes.get(0)::add);
    manager.addToRoot(nodes.get(0));
    kept.forEach(manager::addToRoot);
  }

  /** Opens the preferences at the options that all plots share. */
  public static void openDialog() {
    String first = PREFIX + registry().sets().keySet().iterator().next();
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(Ui.shell(), first, null, null);
    dialog.getTreeViewer().expandAll();
    widenTree(dialog);
    dialog.open();
  }

  /** The platform gives the list of pages a fixed width, which cuts the families' names off. */
  private static void widenTree(PreferenceDialog dialog) {
    Control tree = dialog.getTreeViewer().getControl();
    int wanted = tree.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 30;
    for (Control part = tree; part != dialog.getShell(); part = part.getParent()) {
      if (part.getLayoutData() instanceof GridData place
          && place.widthHint > 0
          && place.widthHint < wanted) {
        Point size = dialog.getShell().getSize();
        dialog.getShell().setSize(size.x + wanted - place.widthHint, size.y);
        place.widthHint = wanted;
        part.requestLayout();
      }
    }
  }

  private static IPreferenceNode node(String title, List<Option<?>> options) {
    return new PreferenceNode(PREFIX + title) {
      @Override
      public void createPage() {
        setPage(new OptionsPage(title, options));
      }

      @Override
      public String getLabelText() {
        return title;
      }
    };
  }

  private static OptionRegistry registry() {
    return OptionRegistry.of(Workspace.installation().catalogue());
  }

  private Style draft() {
    return getShell().getData(DRAFT) instanceof Style style
        ? style
        : Workspace.analysis().project().style();
  }

  private void setDraft(Style style) {
    getShell().setData(DRAFT, style);
    setErrorMessage(null);
    setValid(true);
    refresh();
  }

  @Override
  protected Control createContents(Composite parent) {
    initializeDialogUnits(parent);
    var holder = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(holder);
    form = new Form(holder, this);
    GridDataFactory.fillDefaults().grab(true, true).hint(560, 360).applyTo(form);
    explanation = new Label(holder, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .indent(6, 0)
        .hint(100, convertHeightInCharsToPixels(3))
        .applyTo(explanation);
    return holder;
  }

  @Override
  public void explain(Field field) {
    explanation.setText(Ui.literal(field.help()));
  }

  @Override
  protected void contributeButtons(Composite bar) {
    ((GridLayout) bar.getLayout()).numColumns += 2;
    button(bar, "&Import Style…", this::importStyle);
    button(bar, "&Export Style…", this::exportStyle);
  }

  private void button(Composite bar, String label, Runnable action) {
    var button = new Button(bar, SWT.PUSH);
    button.setText(label);
    setButtonLayoutData(button);
    button.addListener(
        SWT.Selection,
        event -> {
          try {
            action.run();
          } catch (Refusal refusal) {
            MessageDialog.openError(
                getShell(), Ui.productName(), Ui.literal(Failures.describe(refusal)));
          }
        });
  }

  @Override
  public void refuse(String message) {
    setErrorMessage(message);
    setValid(false);
    // The title has no room for all of it.
    explanation.setText(Ui.literal(message));
  }

  private void importStyle() {
    var dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Import Style");
    dialog.setFilterExtensions(new String[] {"*.style", "*"});
    List<String> notes = new ArrayList<>();
    Optional.ofNullable(dialog.open())
        .map(file -> registry().readStyle(Path.of(file), notes::add))
        .ifPresent(style -> setDraft(draft().with(style.values())));
    if (!notes.isEmpty()) {
      MessageDialog.openInformation(
          getShell(), "Import Style", Ui.literal(String.join("\n", notes)));
    }
  }

  private void exportStyle() {
    Ui.askSavePath(getShell(), "Export Style", "my", ".style")
        .ifPresent(
            file ->
                AtomicFile.write(
                    file, out -> out.write(draft().toText().getBytes(StandardCharsets.UTF_8))));
  }

  private void refresh() {
    Options resolved = Workspace.analysis().options().with(Layer.USER, draft());
    form.show(
        options.stream()
            .map(option -> Field.of(option.name(), option, resolved, Layer.USER, true))
            .toList());
  }

  @Override
  public void setVisible(boolean visible) {
    refresh();
    super.setVisible(visible);
  }

  @Override
  public void set(Field field, Expr value) {
    try {
      var entry = new Value.Entry(field.name(), value == null ? Value.NULL : Style.constant(value));
      setDraft(draft().with(registry().check(List.of(entry))));
      explain(field);
    } catch (Refusal refusal) {
      refuse(Failures.describe(refusal));
    }
  }

  @Override
  protected void performDefaults() {
    setDraft(
        draft()
            .with(options.stream().collect(Collectors.toMap(Option::name, option -> Value.NULL))));
  }

  @Override
  public boolean performOk() {
    Workspace.analysis().setStyle(draft());
    return true;
  }
}
