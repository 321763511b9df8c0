package org.plotbench.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Numbers;

/** Sets a table as aligned text, for a terminal or the console. */
public final class TextTable {
  private TextTable() {}

  /**
   * The first rows of a table: numbers to the right with seven digits, text to the left.
   *
   * @param numbered whether each line starts with its row number
   */
  public static String of(DataSet table, int mostRows, boolean numbered) {
    int shown = Math.min(table.size(), mostRows);
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(shown + 1L).toList();
    if (numbered) {
      append(lines, "", line -> Integer.toString(table.rows().number(line)), true);
    }
    table
        .columns()
        .forEach(
            (name, column) ->
                append(lines, name, line -> cell(column, line), column instanceof NumberColumn));
    String text =
        lines.stream()
            .map(line -> line.toString().stripTrailing())
            .collect(Collectors.joining("\n"));
    return shown == table.size()
        ? text
        : text + "\n(" + Notes.count(table.size(), "row") + " in all)";
  }

  /** One value for a person to read. */
  public static String cell(Column column, int index) {
    return column instanceof NumberColumn
        ? Numbers.rounded(column.number(index), 7)
        : column.text(index);
  }

  private static void append(
      List<StringBuilder> lines, String header, IntFunction<String> cell, boolean right) {
    List<String> cells = new ArrayList<>(List.of(header));
    IntStream.range(0, lines.size() - 1).mapToObj(cell).forEach(cells::add);
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    for (int line = 0; line < lines.size(); line++) {
      String text = cells.get(line).replace('\n', ' ');
      String pad = " ".repeat(width - text.length());
      lines.get(line).append(right ? pad + text : text + pad).append("  ");
    }
  }
}
