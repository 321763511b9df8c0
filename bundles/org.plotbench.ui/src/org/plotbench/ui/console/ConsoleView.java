package org.plotbench.ui.console;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.project.Failures;
import org.plotbench.ui.app.Transcript;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.support.Themes;
import org.plotbench.ui.support.Ui;

/** Takes calls, and shows the call for everything that is done by mouse. */
public final class ConsoleView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.console";

  private static final int MOST_CHARACTERS = 400_000;

  private final List<String> history = new ArrayList<>();
  private final List<Transcript.Line> lines = new ArrayList<>();
  private StyledText output;
  private Text input;
  private int recalled;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    output = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP);
    output.setFont(JFaceResources.getTextFont());
    Themes.page(output).setMargins(6, 3, 6, 3);
    output.setAlwaysShowScrollBars(false);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(output);
    input = new Text(parent, SWT.SINGLE | SWT.BORDER);
    input.setFont(JFaceResources.getTextFont());
    input.setMessage("Type a call, or help(). Ctrl+Space completes; Up recalls.");
    GridDataFactory.fillDefaults().applyTo(input);
    var assist = new CallAssist(input);
    input.addListener(
        SWT.DefaultSelection,
        event -> {
          if (!assist.isOpen() && !input.getText().isBlank()) {
            submit(input.getText().strip());
          }
        });
    input.addListener(
        SWT.KeyDown,
        event -> {
          if (!assist.isOpen()
              && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
            recall(event.keyCode == SWT.ARROW_UP ? -1 : 1);
            event.doit = false;
          }
        });
    Runnable stop =
        Workspace.get().transcript().read(line -> Ui.later(output, () -> receive(line)));
    output.addListener(SWT.Dispose, event -> stop.run());
    Themes.follow(
        output,
        () -> {
          output.setText("");
          lines.forEach(this::append);
        });
  }

  private void submit(String script) {
    input.setText("");
    Transcript transcript = Workspace.get().transcript();
    Workspace.get()
        .perform(
            "Running a call",
            host -> {
              transcript.call(script);
              try {
                Workspace.analysis()
                    .record("the call", host, transcript::value, recorder -> recorder.run(script));
              } catch (Refusal refusal) {
                // In a single line the place is marked, and needs no numbers.
                transcript.error(
                    script.contains("\n")
                        ? String.valueOf(refusal.getMessage())
                        : Failures.describe(refusal));
                Ui.later(input, () -> mark(script, refusal));
              }
            });
  }

  /** Puts a refused call back, with the word at fault selected. */
  private void mark(String script, Refusal refusal) {
    if (input.getText().isEmpty() && refusal instanceof ScriptError error) {
      int lineStart =
          script
              .lines()
              .limit(error.position().line() - 1L)
              .mapToInt(line -> line.length() + 1)
              .sum();
      int start = Math.min(script.length(), lineStart + error.position().column() - 1);
      Matcher word =
          Pattern.compile("[\\p{L}\\d._]+|.?").matcher(script).region(start, script.length());
      input.setText(script);
      input.setSelection(start, word.lookingAt() ? word.end() : start);
    }
  }

  private void recall(int step) {
    recalled = Math.max(0, Math.min(history.size(), recalled + step));
    input.setText(recalled < history.size() ? history.get(recalled) : "");
    input.setSelection(input.getCharCount());
  }

  private void receive(Transcript.Line line) {
    if (line.kind() == Transcript.Kind.CALL) {
      history.remove(line.text());
      history.add(line.text());
      recalled = history.size();
    }
    lines.add(line);
    append(line);
    if (output.getCharCount() > MOST_CHARACTERS) {
      lines.subList(0, lines.size() / 2).clear();
      output.replaceTextRange(0, output.getCharCount() / 2, "");
    }
  }

  private void append(Transcript.Line line) {
    int start = output.getCharCount();
    output.append(
        (start == 0 ? "" : "\n") + (line.kind() == Transcript.Kind.CALL ? "> " : "") + line.text());
    Colour colour =
        switch (line.kind()) {
          case CALL -> Colour.rgb(0x005A96);
          case VALUE -> Colour.INK;
          case NOTE -> Colour.MUTED;
          case ERROR -> Colour.WARNING;
        };
    output.setStyleRange(
        new StyleRange(start, output.getCharCount() - start, Themes.color(colour), null));
    output.setCaretOffset(output.getCharCount());
    output.showSelection();
  }

  @Override
  public void setFocus() {
    input.setFocus();
  }
}
