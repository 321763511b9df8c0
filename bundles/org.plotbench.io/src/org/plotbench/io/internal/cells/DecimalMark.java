package org.plotbench.io.internal.cells;

import java.util.List;
import org.plotbench.data.Progress;

/**
 * The decimal mark of a file.
 *
 * @param mark a point or a comma
 * @param doubtful a cell such as 1,234 that the other mark would read otherwise, if nothing settles
 *     it; else empty
 */
public record DecimalMark(char mark, String doubtful) {
  /** Each column that is mostly numbers votes for the mark that fits more of its cells. */
  public static DecimalMark of(List<List<String>> columns, char separator) {
    int points = 0;
    int commas = 0;
    boolean grouped = false;
    String doubtful = "";
    for (List<String> column : columns) {
      Progress.checkCancelled();
      var votes = new Votes(separator);
      column.forEach(votes::count);
      if (2 * votes.numbers >= votes.present) {
        grouped |= votes.suggestThousands();
        points += votes.forPoint > 0 ? 1 : 0;
        commas += votes.forPoint < 0 ? 1 : 0;
        doubtful = doubtful.contains(",") || votes.doubtful.isEmpty() ? doubtful : votes.doubtful;
      }
    }
    if (points + commas > 0) {
      return settled(commas - points, separator);
    }
    return grouped ? new DecimalMark(',', doubtful) : unsettled(doubtful, separator);
  }

  private static DecimalMark settled(int leadOfCommas, char separator) {
    return new DecimalMark(
        leadOfCommas > 0 || leadOfCommas == 0 && separator == ';' ? ',' : '.', "");
  }

  /** Where commas separate neither cells nor tab stops, they are far more often decimal marks. */
  private static DecimalMark unsettled(String doubtful, char separator) {
    boolean comma = doubtful.contains(",") && separator != ',' && separator != '\t';
    return new DecimalMark(
        comma ? ',' : '.', doubtful.contains(",") || separator == ';' ? doubtful : "");
  }

  private static final class Votes {
    private final char separator;
    private int present;
    private int numbers;
    private int forPoint;
    private boolean hundreds;

    private String doubtful = "";

    Votes(char separator) {
      this.separator = separator;
    }

    /**
     * Between semicolons, 365 beside 3.615 is far more often a smaller count than a round decimal.
     */
    boolean suggestThousands() {
      return separator == ';' && hundreds && doubtful.contains(".");
    }

    void count(String cell) {
      hundreds |= cell.length() == 3 && cell.chars().allMatch(Character::isDigit);
      boolean hasComma = cell.indexOf(',') >= 0;
      boolean point = Numeral.of(cell, '.').isPresent();
      // In a file with commas between its cells, 192.168.100.200 is no number.
      boolean comma =
          (hasComma || separator != ',' && cell.indexOf('.') >= 0)
              && Numeral.of(cell, ',').isPresent();
      present += Missing.isPlaceholder(cell) ? 0 : 1;
      numbers += point || comma ? 1 : 0;
      if (point && comma) {
        doubtful = doubtful.isEmpty() ? cell : doubtful;
      } else if (hasComma || cell.indexOf('.') >= 0) {
        forPoint += point ? 1 : comma ? -1 : 0;
      }
    }
  }
}
