package org.plotbench.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Refusal;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;

/** Reads clean, comma-separated UTF-8 text with a header. */
public final class ReadCsv implements DataReader {
  private static final Pattern CELL =
      Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^,]*))(?:,|$)");

  @Override
  public Signature signature() {
    return Signature.of("Reads delimited text.", FILE);
  }

  @Override
  public Reading call(Arguments arguments) {
    try {
      return new Reading(
          parse(Files.readString(DataReader.file(arguments))), "read.csv", List.of());
    } catch (IOException e) {
      throw new Refusal(
          "Cannot read " + arguments.get(FILE) + ": " + AtomicFile.reason(e) + ".", e);
    }
  }

  public static DataSet parse(String text) {
    List<List<String>> lines =
        text.lines()
            .map(
                line ->
                    CELL.matcher(line)
                        .results()
                        .map(
                            cell ->
                                cell.group(1) == null
                                    ? cell.group(2)
                                    : cell.group(1).replace("\"\"", "\""))
                        .toList())
            .toList();
    Map<String, Column> columns = new LinkedHashMap<>();
    for (String name : lines.get(0).subList(0, lines.get(0).size() - 1)) {
      int place = columns.size();
      FactorColumn cells =
          FactorColumn.ofText(
              lines.size() - 1,
              row ->
                  lines.get(row + 1).get(place).matches("|NA")
                      ? null
                      : lines.get(row + 1).get(place));
      boolean numeric =
          cells.levels().stream().allMatch(level -> level.matches("-?[\\d.]+(e[+-]?\\d+)?"));
      columns.put(
          name,
          numeric
              ? NumberColumn.generate(
                  cells.size(),
                  row -> cells.isMissing(row) ? Double.NaN : Double.parseDouble(cells.text(row)))
              : cells);
    }
    return DataSet.of(columns);
  }
}
