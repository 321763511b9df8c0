package org.plotbench.lang.declare;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plotbench.data.ColumnType;
import org.plotbench.lang.extension.ExtensionPoint;

/** The kind of field in which a form edits a value. Any field also takes a typed expression. */
public sealed interface Editor {
  /** Fields that need no further description. */
  enum Simple implements Editor {
    /** Any expression. */
    EXPRESSION,
    /** TRUE or FALSE. */
    TOGGLE,
    /** Text, typed without quotes. */
    TEXT,
    /** A colour. */
    COLOUR,
    /** One of the data sets. */
    DATA_SET,
    /** One of the fitted models. */
    MODEL
  }

  /**
   * A drop-down of usual values.
   *
   * @param sources each value as it is written in a call, text with its quotes
   * @param words what the drop-down shows instead of a source that is cryptic or hardly visible
   */
  record Choice(List<String> sources, Map<String, String> words) implements Editor {
    /** A drop-down that shows the values as they are written. */
    public Choice(List<String> sources) {
      this(sources, Map.of());
    }
  }

  /**
   * A drop-down of the names installed at an extension point.
   *
   * @param point the extension point
   */
  record Installed(ExtensionPoint<?> point) implements Editor {}

  /**
   * A drop-down of the data's columns.
   *
   * @param types the types that suit
   */
  record Columns(Set<ColumnType> types) implements Editor {}

  /**
   * The sides of a formula, each a list of columns. A side with an empty label is not offered.
   *
   * @param left what the terms before the tilde are, such as "y"
   * @param right what the terms after it are
   * @param given what the terms after the bar are
   * @param bareLeft whether a left side without a right side is written without a tilde
   */
  record Formula(String left, String right, String given, boolean bareLeft) implements Editor {}
}
