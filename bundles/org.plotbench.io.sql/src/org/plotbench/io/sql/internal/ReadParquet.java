package org.plotbench.io.sql.internal;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.plotbench.data.DataSet;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.io.DataReader;
import org.plotbench.io.Reading;
import org.plotbench.lang.Host;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;

/** The reader of Parquet files. */
public final class ReadParquet implements DataReader {
  private static final Parameter<List<String>> COLUMNS =
      Parameter.optional(
          "columns",
          Types.TEXT.several("names of columns", 1, Integer.MAX_VALUE),
          "The columns to read, in this order; the others cost neither time nor memory.");

  @Override
  public Signature signature() {
    return Signature.of("Reads a Parquet file.", FILE, COLUMNS);
  }

  @Override
  public Reading call(Arguments arguments) {
    Path file = DataReader.file(arguments);
    Optional<List<String>> wanted = arguments.find(COLUMNS);
    Host host = arguments.session().host();
    // DuckDB would take wildcards in the name as such, and folders like year=2024 as columns.
    String source =
        " FROM read_parquet("
            + DuckDb.literal(file.toAbsolutePath().toString().replaceAll("[\\[*?]", "[$0]"))
            + ", hive_partitioning=false)";
    var database = new DuckDb(host.files(), "");
    String failure = "Cannot read " + arguments.get(FILE) + ". ";
    try (var conversation = new Conversation(database, host, "Reading " + file.getFileName())) {
      List<String> names = conversation.names("SELECT *" + source + " LIMIT 0");
      for (String name : wanted.orElse(List.of())) {
        if (!names.contains(name)) {
          throw Spelling.unknown("column", name, names);
        }
      }
      int rows =
          Memory.requireArray(
              conversation
                  .fetch(new Selection("SELECT count(*) AS n" + source, OptionalInt.of(1)))
                  .column("n")
                  .number(0),
              1,
              "The table");
      String list =
          wanted
              .map(
                  some ->
                      some.stream()
                          .distinct()
                          .map(DuckDb::identifier)
                          .collect(Collectors.joining(", ")))
              .orElse("*");
      DataSet data =
          conversation.fetch(new Selection("SELECT " + list + source, OptionalInt.of(rows)));
      return new Reading(
          data,
          "read.parquet",
          List.of(
              new Reading.Choice(
                  COLUMNS.name(),
                  arguments.value(COLUMNS),
                  data.columns().size() + " of " + Notes.count(names.size(), "column"),
                  List.of())));
    } catch (SQLException e) {
      throw new Refusal(
          failure + "It is damaged or incomplete, or not a Parquet file: " + DuckDb.reason(e), e);
    } catch (Refusal refusal) {
      throw new Refusal(failure + refusal.getMessage(), refusal);
    }
  }
}
