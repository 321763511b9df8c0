package org.plotbench.io.internal;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.RowIndex;
import org.plotbench.data.Spelling;
import org.plotbench.io.CsvWriter;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;

/** The function {@code write.csv}. */
public final class WriteCsv implements ScriptFunction {
  private static final Parameter<DataSet> TABLE =
      Parameter.required("x", Types.DATA, "The data set or table.");
  private static final Parameter<String> FILE =
      Parameter.required(
          "file", Types.TEXT, "The file to write; it is gzipped if its name ends in .gz.");
  private static final Parameter<Boolean> ROW_NAMES =
      Parameter.of(
              "row.names",
              Types.LOGICAL,
              "FALSE",
              "Whether a first column holds the rows' names or numbers.")
          .labelled("Row names");

  @Override
  public Signature signature() {
    return Signature.of(
            "Writes a table as UTF-8 CSV that reads back the same, and that a spreadsheet does not run as formulas.",
            TABLE,
            FILE)
        .named(ROW_NAMES);
  }

  @Override
  public Value call(Arguments arguments) {
    DataSet table =
        arguments.get(ROW_NAMES) ? withRowNames(arguments.get(TABLE)) : arguments.get(TABLE);
    String name = arguments.get(FILE);
    AtomicFile.write(
        arguments.session().host().files().resolve(name),
        out -> {
          try (var writer =
              new BufferedWriter(
                  new OutputStreamWriter(
                      name.endsWith(".gz") ? new GZIPOutputStream(out) : out,
                      StandardCharsets.UTF_8))) {
            CsvWriter.FILE.write(table, writer);
          }
        });
    return Value.NULL;
  }

  private static DataSet withRowNames(DataSet table) {
    List<String> names = new ArrayList<>(table.names());
    names.add("row");
    RowIndex rows = table.rows();
    Map<String, Column> columns = new LinkedHashMap<>();
    columns.put(
        Spelling.unique(names).get(names.size() - 1),
        FactorColumn.ofText(table.size(), row -> rows.origin().name(rows.row(row))));
    columns.putAll(table.columns());
    return DataSet.of(columns, rows);
  }
}
