package org.plotbench.io.internal.cells;

import java.util.List;
import java.util.Optional;

/**
 * Finds the format of a column from its cells.
 *
 * @param mark the file's decimal mark
 * @param dates the dates that the user has described
 * @param missing the cells that count for nothing
 */
public record Typing(char mark, Optional<DateCells> dates, Missing missing) {
  /** Whether a cell is a number, a date or a logical in some spelling. */
  public static boolean isValue(String cell) {
    return Numeral.isNumber(cell)
        || !Double.isNaN(new LogicalCells(false).parse(cell))
        || DateCells.isShaped(cell);
  }

  /** The one format of that type which fits all cells; none for text. */
  public Optional<CellFormat> format(List<String> all, CellType type) {
    if (type.isText()) {
      return Optional.empty();
    }
    List<String> cells = missing.present(all);
    if (cells.isEmpty()) {
      // Placeholders such as "-" are missing only among values.
      boolean empty = all.stream().allMatch(missing::matches);
      return empty || type != CellType.GUESS ? Optional.of(nearest(cells, type)) : Optional.empty();
    }
    return switch (type) {
      case GUESS -> guess(cells);
      case DATE -> date(cells);
      default -> Optional.of(nearest(cells, type)).filter(format -> format.fitsAll(cells));
    };
  }

  /** The format of a type that comes nearest to some cells. */
  public CellFormat nearest(List<String> cells, CellType type) {
    return switch (type) {
      case LOGICAL -> new LogicalCells(cells.contains("T") || cells.contains("F"));
      case DATE -> dates.orElse(new DateCells(DateOrder.YEAR_FIRST, false, false, false));
      default -> NumberCells.like(cells, mark, type == CellType.NUMBER);
    };
  }

  private Optional<CellFormat> guess(List<String> cells) {
    if (dates.isPresent() && dates.get().fitsAll(cells)) {
      return Optional.of(dates.get());
    }
    if (Numeral.of(cells.get(0), mark).isPresent()) {
      CellFormat numbers = nearest(cells, CellType.GUESS);
      return numbers.fitsAll(cells) ? Optional.of(numbers) : Optional.empty();
    }
    var logicals = new LogicalCells(cells.contains("T") && cells.contains("F"));
    return logicals.fitsAll(cells) ? Optional.of(logicals) : date(cells);
  }

  private Optional<CellFormat> date(List<String> cells) {
    if (dates.isPresent() && dates.get().fitsAll(cells)) {
      return Optional.of(dates.get());
    }
    List<DateCells> fitting = DateCells.fitting(cells);
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** Whether the cells are dates in more than one order. */
  public boolean isAmbiguous(List<String> all) {
    List<String> cells = missing.present(all);
    return !cells.isEmpty() && DateCells.fitting(cells).size() > 1;
  }
}
