package org.plotbench.ui.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.plotbench.lang.Value;
import org.plotbench.ui.support.Ui;

/** What the console shows, kept also while it is closed. Any thread may add to it. */
public final class Transcript {
  private static final int MOST_LINES = 2000;
  private static final int LONGEST_CALL = 2000;

  private final Deque<Line> lines = new ArrayDeque<>();
  private final List<Consumer<Line>> readers = new ArrayList<>();

  /** What a line is. */
  public enum Kind {
    CALL,
    VALUE,
    NOTE,
    ERROR
  }

  /** An entry, which may span lines. */
  public record Line(Kind kind, String text) {}

  /** Adds a call. */
  public void call(String call) {
    add(
        new Line(
            Kind.CALL,
            call.length() > LONGEST_CALL ? call.substring(0, LONGEST_CALL) + "…" : call));
  }

  /** Adds a result. */
  public void value(Value value) {
    add(new Line(Kind.VALUE, value.print()));
  }

  /** Adds a note, which the status line shows too. */
  public void note(String note) {
    add(new Line(Kind.NOTE, note));
    Ui.later(() -> Ui.status(note));
  }

  /** Adds a refusal, which the status line shows too. */
  public void error(String message) {
    add(new Line(Kind.ERROR, message));
    Ui.later(() -> Ui.status(message));
  }

  /** Hands all lines, now and to come, to a reader, and returns what ends that. */
  public synchronized Runnable read(Consumer<Line> reader) {
    lines.forEach(reader);
    readers.add(reader);
    return () -> remove(reader);
  }

  private synchronized void remove(Consumer<Line> reader) {
    readers.remove(reader);
  }

  private synchronized void add(Line line) {
    lines.add(line);
    if (lines.size() > MOST_LINES) {
      lines.remove();
    }
    readers.forEach(reader -> reader.accept(line));
  }
}
