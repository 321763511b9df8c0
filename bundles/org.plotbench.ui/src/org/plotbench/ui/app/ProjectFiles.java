package org.plotbench.ui.app;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.lang.FileAccess;
import org.plotbench.lang.Host;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Style;
import org.plotbench.project.Attachments;
import org.plotbench.project.Failures;
import org.plotbench.project.Project;
import org.plotbench.project.ScriptExport;
import org.plotbench.project.file.ProjectFile;
import org.plotbench.project.file.Recovery;
import org.plotbench.project.file.Stored;
import org.plotbench.runtime.ScriptFile;
import org.plotbench.ui.data.ImportDialog;
import org.plotbench.ui.support.Background;
import org.plotbench.ui.support.Ui;

/** Opening and saving: data, scripts and projects, and the unsaved work that is kept aside. */
public final class ProjectFiles {
  private static final ProjectFiles INSTANCE = new ProjectFiles();
  private static final int KEEP_ASIDE_MILLIS = 2000;

  private final Background keeper = Background.quiet("Keeping unsaved work");
  private Recovery recovery;
  private volatile Path file;
  private boolean keepingSoon;

  private ProjectFiles() {}

  /** The one instance. */
  public static ProjectFiles get() {
    return INSTANCE;
  }

  /** The project's name. */
  public String name() {
    return file == null ? "Untitled" : Reading.nameFor(file.toString());
  }

  void start(List<Path> files) {
    try {
      Path root = Workspace.folder("unsaved");
      Optional<Recovery> left = Recovery.abandoned(root);
      recovery = Recovery.start(root);
      Workspace.follow(Ui.shell(), this::keepSoon, () -> {});
      left.ifPresent(this::offer);
    } catch (IOException e) {
      Workspace.get()
          .transcript()
          .error("Unsaved work cannot be kept aside: " + AtomicFile.reason(e) + ".");
    }
    files.forEach(path -> open(path, false));
  }

  void stop() {
    if (recovery != null) {
      recovery.close();
    }
  }

  private void offer(Recovery left) {
    String work = left.source().map(path -> "work on " + path.getFileName()).orElse("last work");
    String question =
        Ui.literal(
            Ui.productName() + " ended before your " + work + " was saved. Do you want it back?");
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.shell(),
            "Unsaved Work",
            question,
            SWT.NONE,
            "&Restore",
            "&Discard",
            "&Later");
    if (answer == 1) {
      left.close();
    } else if (answer != 0) {
      left.release();
    } else {
      Workspace.get()
          .perform(
              "Restoring",
              host -> {
                try {
                  Stored stored = left.read();
                  Optional<Path> source = left.source();
                  recovery.write(stored, source);
                  left.close();
                  show(stored, source.orElse(null));
                  Workspace.analysis().markSaved(Project.empty(Style.EMPTY));
                } catch (IOException e) {
                  throw new Refusal(
                      "The unsaved work cannot be restored: " + AtomicFile.reason(e) + ".", e);
                }
              });
    }
  }

  private void keepSoon() {
    if (!keepingSoon) {
      keepingSoon = true;
      Display.getCurrent().timerExec(KEEP_ASIDE_MILLIS, () -> Ui.later(this::keep));
    }
  }

  private void keep() {
    keepingSoon = false;
    Stored stored = Workspace.analysis().isDirty() ? snapshot() : null;
    Optional<Path> source = Optional.ofNullable(file);
    keeper.submit(
        host -> {
          try {
            if (stored == null) {
              recovery.clear();
            } else {
              recovery.write(stored, source);
            }
          } catch (IOException e) {
            throw new Refusal(
                "Unsaved work cannot be kept aside: " + AtomicFile.reason(e) + ".", e);
          }
        });
  }

  private static Stored snapshot() {
    return new Stored(
        Workspace.analysis().project(), Workspace.analysis().attachments(), Docking.capture());
  }

  /** Asks for files, and opens them. */
  public void chooseAndOpen() {
    List<String> endings =
        Workspace.installation().catalogue().all(DataReader.POINT).stream()
            .flatMap(reader -> reader.attribute("endings").stream())
            .flatMap(list -> Stream.of(list.split(" ")))
            .map(ending -> "*." + ending + ";*." + ending.toUpperCase(Locale.ROOT))
            .toList();
    var dialog = new FileDialog(Ui.shell(), SWT.OPEN);
    dialog.setText("Open");
    dialog.setFilterNames(new String[] {"Data, scripts and projects", "All files"});
    dialog.setFilterExtensions(
        new String[] {
          String.join(";", endings) + ";*" + ScriptFile.ENDING + ";*" + ProjectFile.ENDING, "*"
        });
    Optional.ofNullable(dialog.open()).ifPresent(chosen -> open(Path.of(chosen), true));
  }

  /** Opens a project, runs a script, or reads data, with the import dialog if asked. */
  public void open(Path path, boolean preview) {
    Workspace workspace = Workspace.get();
    Path absolute = path.toAbsolutePath().normalize();
    RecentFiles.add(absolute);
    if (ProjectFile.isProject(path)) {
      if (mayClose()) {
        workspace.perform(
            "Opening " + path.getFileName(), host -> show(ProjectFile.open(absolute), absolute));
      }
    } else if (path.toString().endsWith(ScriptFile.ENDING)) {
      workspace.perform("Running " + path.getFileName(), host -> runScript(absolute, host));
    } else if (preview) {
      new ImportDialog(Ui.shell(), absolute, Reading.nameFor(path.toString())).open();
    } else {
      String name = Workspace.analysis().project().freeName(Reading.nameFor(path.toString()));
      workspace.run(
          "opening " + name,
          Expr.name(name).source()
              + " <- "
              + Expr.call("read", new Expr.TextLiteral(absolute.toString())).source());
    }
  }

  private static void runScript(Path script, Host host) {
    String text = ScriptFile.read(script);
    Workspace.analysis().announce(text.strip());
    try {
      Workspace.analysis()
          .record(
              "the script",
              host.withFiles(FileAccess.from(script.getParent())),
              Workspace.get().transcript()::value,
              recorder -> recorder.run(text));
    } catch (ScriptError error) {
      throw new Refusal(script.getFileName() + ", " + error.getMessage(), error);
    }
  }

  private void show(Stored stored, Path from) {
    file = from;
    Style checked =
        OptionRegistry.of(Workspace.installation().catalogue())
            .readStored(stored.project().style().toText(), Notes.IGNORE);
    Workspace.analysis().open(stored.project().withStyle(checked), stored.attachments());
    Ui.later(
        () -> {
          PlotViews.sync();
          Docking.restore(stored.layout());
        });
  }

  /** Starts an empty project. */
  public void startNew() {
    if (mayClose()) {
      file = null;
      Workspace.analysis().open(Project.empty(Style.EMPTY), new Attachments());
    }
  }

  /**
   * Saves the project, and asks where if told to or if it has no file. Returns false if it is not
   * saved.
   */
  public boolean save(boolean askWhere) {
    Optional<Path> target =
        askWhere || file == null
            ? Ui.askSavePath(Ui.shell(), "Save Project", name(), ProjectFile.ENDING)
            : Optional.of(file);
    return target.isPresent() && saveTo(target.get());
  }

  /** Saves off the UI thread, and waits, since closing may follow. */
  public boolean saveTo(Path target) {
    Stored stored = snapshot();
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(monitor -> ProjectFile.save(stored, target));
    } catch (java.lang.reflect.InvocationTargetException e) {
      Ui.refuse(Failures.describe(e.getCause()));
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    file = target;
    RecentFiles.add(target.toAbsolutePath());
    Workspace.analysis().markSaved(stored.project());
    Ui.status("Saved " + target + ".");
    return true;
  }

  /** Whether the project may be closed; with unsaved changes the user is asked. */
  boolean mayClose() {
    if (!Workspace.analysis().isDirty() || Workspace.analysis().project().isEmpty()) {
      return true;
    }
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            Ui.shell(),
            "Unsaved Changes",
            Ui.literal("Save the changes to " + name() + "?"),
            SWT.NONE,
            "&Save",
            "Do&n't Save",
            "Cancel");
    return answer == 1 || answer == 0 && save(false);
  }

  /** Asks where, and writes the project as a script. */
  public void exportScript() {
    Project project = Workspace.analysis().project();
    Ui.askSavePath(Ui.shell(), "Export Script", name(), ScriptFile.ENDING)
        .ifPresent(
            target ->
                Workspace.get()
                    .perform(
                        "Exporting the script",
                        host -> {
                          byte[] script =
                              ScriptExport.of(project, Workspace.installation())
                                  .getBytes(StandardCharsets.UTF_8);
                          AtomicFile.write(target, out -> out.write(script));
                          host.notes().add("Wrote " + target + ".");
                        }));
  }

  /**
   * Offers cells on the clipboard as a data set. They go to a file first, which its call can name.
   */
  public void paste() {
    var clipboard = new Clipboard(Display.getCurrent());
    String text = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (text == null || text.isBlank()) {
      Ui.refuse("The clipboard holds no cells. Copy some in a spreadsheet first.");
      return;
    }
    Workspace.get()
        .perform(
            "Pasting",
            host -> {
              Path pasted =
                  Workspace.folder("pasted")
                      .resolve("cells-" + System.currentTimeMillis() + ".txt");
              pasted.getParent().toFile().mkdirs();
              AtomicFile.write(pasted, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
              Ui.later(() -> new ImportDialog(Ui.shell(), pasted, "pasted").open());
            });
  }
}
