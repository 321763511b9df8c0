package org.plotbench.ui.data;

import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.project.Failures;
import org.plotbench.project.edit.Completion;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.console.CallAssist;
import org.plotbench.ui.support.Ui;

/** Asks for an expression on a data set's columns. One that is refused comes back to be mended. */
public final class ExpressionPrompt {
  private static final int MOST_NAMED = 12;
  private final String title;
  private final String prompt;
  private final DataSet data;
  private final BiConsumer<String, Host> work;

  /** A prompt whose answer is put to work off the UI thread. */
  public ExpressionPrompt(
      String title, String prompt, DataSet data, BiConsumer<String, Host> work) {
    this.title = title;
    this.prompt = prompt;
    this.data = data;
    this.work = work;
  }

  /** Opens the dialog with a text in its field. */
  public void open(String initial) {
    open(initial, null);
  }

  private void open(String initial, String refusal) {
    String message = Ui.literal(prompt + " Ctrl+Space completes.\nColumns: " + someNames());
    var dialog =
        new InputDialog(Ui.shell(), title, message, initial, text -> text.isBlank() ? "" : null) {
          @Override
          public void create() {
            super.create();
            new CallAssist(
                getText(), typed -> Completion.amongColumns(typed, Workspace.installation(), data));
            if (refusal != null) {
              setErrorMessage(refusal);
              getText().setSelection(initial.length());
            }
          }
        };
    if (dialog.open() == Window.OK) {
      String typed = dialog.getValue().strip();
      Workspace.get()
          .perform(
              title,
              host -> {
                try {
                  work.accept(typed, host);
                } catch (Refusal refused) {
                  Ui.later(() -> open(typed, Failures.describe(refused)));
                }
              });
    }
  }

  private String someNames() {
    return data.names().stream()
            .limit(MOST_NAMED)
            .map(column -> Expr.name(column).source())
            .collect(Collectors.joining(", "))
        + (data.names().size() > MOST_NAMED ? ", …" : "");
  }
}
