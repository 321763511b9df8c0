package org.plotbench.io.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.DateCells;
import org.plotbench.io.internal.cells.Missing;

/**
 * What the user has said about a text. What is absent is guessed.
 *
 * @param classes the types of columns, with their names or else in order
 * @param footnotes whether remarks below the table are looked for
 */
public record Hints(
    Optional<Character> separator,
    Optional<Character> mark,
    Optional<Integer> skip,
    Optional<Boolean> header,
    Missing missing,
    List<ColumnClass> classes,
    Optional<DateCells> dates,
    Optional<Boolean> rowNames,
    Optional<Boolean> units,
    Optional<Boolean> totals,
    boolean footnotes) {
  /** Clean CSV, in which there is nothing to guess but the types. */
  public static final Hints CLEAN =
      new Hints(
          Optional.of(','),
          Optional.of('.'),
          Optional.of(0),
          Optional.of(true),
          Missing.USUAL,
          List.of(),
          Optional.empty(),
          Optional.of(false),
          Optional.of(false),
          Optional.of(false),
          false);

  /** The type of the column with this name, or of the next column if the name is empty. */
  public record ColumnClass(String name, CellType type) {}

  /**
   * These hints with a settled decimal mark, and without a search for titles if the table {@code
   * startsAtTop}.
   */
  public Hints ofGrid(char settled, boolean startsAtTop) {
    return new Hints(
        separator,
        Optional.of(settled),
        startsAtTop ? Optional.of(skip.orElse(0)) : skip,
        header,
        missing,
        classes,
        dates,
        rowNames,
        units,
        totals,
        footnotes);
  }

  /** The type that is asked for each of these columns. */
  public List<CellType> types(List<String> names) {
    boolean forAll = classes.size() == 1 && classes.get(0).name().isEmpty();
    List<CellType> types =
        new ArrayList<>(
            Collections.nCopies(names.size(), forAll ? classes.get(0).type() : CellType.GUESS));
    for (int index = 0; index < classes.size(); index++) {
      String name = classes.get(index).name();
      int place = name.isEmpty() ? index : names.indexOf(name);
      if (place < 0) {
        throw Spelling.unknown("column in colClasses:", name, names);
      }
      if (place >= names.size()) {
        throw new Refusal(
            "colClasses has "
                + Notes.count(classes.size(), "type")
                + ", but the table has "
                + Notes.count(names.size(), "column")
                + ".");
      }
      types.set(place, classes.get(index).type());
    }
    return types;
  }
}
