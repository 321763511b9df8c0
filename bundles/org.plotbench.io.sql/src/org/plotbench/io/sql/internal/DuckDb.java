package org.plotbench.io.sql.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.UUID;
import org.duckdb.DuckDBDriver;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.FileAccess;

/**
 * The embedded database. It answers single SELECT statements, and so neither writes files nor
 * downloads extensions.
 */
final class DuckDb implements Database {
  static final String PREFIX = "jdbc:duckdb:";

  private final FileAccess files;
  private final String file;

  /**
   * Where it puts what outgrows the memory; made only then. Its own choice is the working folder.
   */
  private final Path scratch =
      Path.of(System.getProperty("java.io.tmpdir"), "plotbench-query-" + UUID.randomUUID());

  /** A database that is empty, or else in a file of DuckDB's own format. */
  DuckDb(FileAccess files, String file) {
    this.files = files;
    this.file = file;
  }

  static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  @Override
  public Connection connect() throws SQLException {
    var settings = new Properties();
    settings.setProperty("autoinstall_known_extensions", "false");
    settings.setProperty("autoload_known_extensions", "false");
    settings.setProperty("allow_community_extensions", "false");
    settings.setProperty("temp_directory", scratch.toString());
    settings.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
    settings.setProperty(DuckDBDriver.JDBC_INSTANCE_CACHE, "false");
    settings.setProperty(DuckDBDriver.DUCKDB_READONLY_PROPERTY, String.valueOf(!file.isEmpty()));
    Connection connection = open(PREFIX + (file.isEmpty() ? "" : databaseFile()), settings);
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "SET TimeZone='UTC'; SET Calendar='gregorian'; SET file_search_path="
              + literal(files.resolve("").toAbsolutePath().toString()));
      return connection;
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  private static Connection open(String url, Properties settings) throws SQLException {
    try {
      return new DuckDBDriver().connect(url, settings);
    } catch (LinkageError e) {
      throw new Refusal(
          "The embedded database cannot start. It needs a temporary folder from which programs may be loaded; name one with PLOTBENCH_JAVA_OPTIONS=-Djava.io.tmpdir=FOLDER.",
          e);
    }
  }

  private Path databaseFile() {
    Path path = files.resolve(file).toAbsolutePath();
    // The driver would take what follows a semicolon as settings.
    if (!Files.isRegularFile(path) || path.toString().contains(";")) {
      throw new Refusal(
          "Cannot open the database "
              + file
              + ": there is no such file, or its name has a semicolon.");
    }
    return path;
  }

  /**
   * The driver ends a stream without a word when the query fails half way. So the result goes into
   * a table first, which may lie on disk, and its size is known.
   */
  @Override
  public Selection prepare(Statement statement, String sql) throws SQLException {
    String query = "SELECT * FROM query(" + literal(sql) + ")";
    long tooMany;
    try (ResultSet empty = statement.executeQuery(query + " LIMIT 0")) {
      tooMany =
          Math.min(
              Integer.MAX_VALUE,
              Runtime.getRuntime().maxMemory()
                  / Integer.BYTES
                  / empty.getMetaData().getColumnCount());
    }
    statement.execute("CREATE TEMP TABLE plotbench_result AS " + query + " LIMIT " + tooMany);
    try (ResultSet count = statement.executeQuery("SELECT count(*) FROM plotbench_result")) {
      count.next();
      if (count.getLong(1) == tooMany) {
        throw ResultTable.tooLarge("A result of " + Notes.count(tooMany, "row") + " or more");
      }
      return new Selection("FROM plotbench_result", OptionalInt.of(count.getInt(1)));
    }
  }

  @Override
  public String explain(SQLException failure) {
    String reason = reason(failure);
    if (reason.contains("Expected a single SELECT statement")) {
      return "On files, sql must be a single SELECT statement; a query changes nothing.";
    }
    return reason.contains("extension") && reason.contains("INSTALL")
            || reason.contains("requires the extension")
        ? "The query needs an extension of DuckDB, and Plotbench downloads none. It reads local Parquet, CSV and JSON files."
        : "The query failed: " + reason;
  }

  /** DuckDB's message, without its excerpt of the statement that we wrapped around the user's. */
  static String reason(SQLException failure) {
    return String.valueOf(failure.getMessage())
        .replaceFirst("(?s)^.*?pending query result\\s*Error: ", "")
        .replaceFirst("(?s)\\s*(LINE \\d+:|Stack Trace:).*", "")
        .strip();
  }

  @Override
  public void tidy() {
    for (File left : Objects.requireNonNullElse(scratch.toFile().listFiles(), new File[0])) {
      left.delete();
    }
    scratch.toFile().delete();
  }
}
