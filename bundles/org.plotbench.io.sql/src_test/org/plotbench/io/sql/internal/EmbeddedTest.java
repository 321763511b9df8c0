package org.plotbench.io.sql.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plotbench.io.sql.internal.Tables.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plotbench.data.Refusal;
import org.plotbench.lang.FileAccess;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.testkit.Bench;

/** Parquet files, and queries on files. */
class EmbeddedTest {
  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "1.5::DOUBLE;number=1.5",
        "1.25::DECIMAL(9,2);number=1.25",
        "200::UTINYINT;number=200",
        "7::UBIGINT;number=7",
        "7::HUGEINT;number=7",
        "9007199254740993;factor=9007199254740993",
        "true;logical=TRUE",
        "'Zürich';factor=Zürich",
        "'b'::ENUM('b','a');factor=b",
        "DATE '1500-03-01';date=1500-03-01",
        "'infinity'::DATE;date=NA",
        "TIMESTAMP '1969-03-31 02:30:00.25';date=1969-03-31T02:30:00.25",
        "'2024-03-01 12:30:00'::TIMESTAMP_NS;date=2024-03-01T12:30:00",
        "TIMESTAMPTZ '2024-03-01 01:00:00+02';date=2024-02-29T23:00:00",
        "TIME '12:30:01';factor=12:30:01",
        "[1, 2];factor=[1, 2]"
      })
  void types(String expression, String expected) {
    TimeZone usual = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    try {
      assertEquals(
          "x:" + expected + "|NA",
          query("SELECT CASE WHEN i = 0 THEN " + expression + " END AS x FROM range(2) t(i)"));
    } finally {
      TimeZone.setDefault(usual);
    }
  }

  @Test
  void aLateCodeKeepsTheEarlierNumbers() {
    assertEquals(
        "x:factor=1|NA|9007199254740993|2",
        query("SELECT unnest([1, NULL, 9007199254740993, 2]) AS x"));
    assertContains(bench.notes(), "would lose a digit");
  }

  @Test
  void parquetIsKnownByItsContentAndItsNameIsNoPattern() throws SQLException {
    write("it's [1]", "SELECT i AS \"a \"\"b\"\"\", 'g' || i % 2 AS g FROM range(3) t(i)");
    write("it's 1", "SELECT 0 AS other");
    assertEquals(
        "a \"b\":number=0|1|2 g:factor=g0|g1|g0",
        Tables.spell(bench.table("read(\"it's [1]\")", "rows")));
    assertEquals(
        List.of("g", "a \"b\""),
        bench.table("read.parquet(\"it's [1]\", c('g', 'a \"b\"'))", "rows").names());
    assertContains(bench.refusal("read(\"it's 1\", columns='othr')"), "other");
    write("none", "SELECT 1 AS a WHERE false");
    assertEquals("a:number=", Tables.spell(bench.table("read('none')", "rows")));
  }

  @Test
  void aTruncatedParquetFileIsRefused() throws SQLException, IOException {
    byte[] whole = Files.readAllBytes(write("cut.parquet", "FROM range(1000)"));
    Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length / 2));
    assertContains(bench.refusal("read('cut.parquet')"), "damaged or incomplete");
  }

  @Test
  void damageInALateRowGroupGivesNoPartialTable() throws SQLException, IOException {
    byte[] bytes = Files.readAllBytes(write("late.parquet", "FROM range(1000000)"));
    Arrays.fill(bytes, bytes.length * 7 / 10, bytes.length * 9 / 10, (byte) -1);
    Files.write(folder.resolve("late.parquet"), bytes);
    assertContains(bench.refusal("read('late.parquet')"), "damaged or incomplete");
  }

  @Test
  void whatIsTooLargeToReadCanStillBeCounted() throws SQLException {
    long rows = Runtime.getRuntime().maxMemory() / 8 / 20 / 2 * 2;
    write(
        "big.parquet",
        "SELECT i % 2 AS g" + ", NULL::DOUBLE".repeat(19) + " FROM range(" + rows + ") t(i)");
    assertContains(bench.refusal("read('big.parquet')"), "more than the memory can hold");
    assertEquals(
        "g:number=0|1 n:number=" + rows / 2 + "|" + rows / 2,
        query("SELECT g, count(*) AS n FROM 'big.parquet' GROUP BY g ORDER BY g;"));
    assertContains(
        bench.refusal("query('SELECT range" + ", true".repeat(49) + " FROM range(1000000000000)')"),
        "GROUP BY");
  }

  @Test
  void aDatabaseFile() throws SQLException {
    run(
        "ATTACH "
            + DuckDb.literal(folder.resolve("my.duckdb").toString())
            + "; CREATE TABLE my.t AS SELECT 5 AS x");
    assertEquals(
        "x:number=5",
        Tables.spell(bench.table("query('FROM t', 'jdbc:duckdb:my.duckdb')", "rows")));
    assertContains(bench.refusal("query('FROM t', 'jdbc:duckdb:absent.duckdb')"), "no such file");
  }

  @Test
  void mistakesAreNamedAndNothingIsWritten() {
    assertContains(bench.refusal("query('SELECT nothing FROM range(3)')"), "\"nothing\" not found");
    assertContains(bench.refusal("query('SELEC 1')"), "syntax error");
    Path file = folder.resolve("out.csv");
    assertContains(bench.refusal("query(\"COPY (SELECT 1) TO '" + file + "'\")"), "single SELECT");
    assertFalse(Files.exists(file));
    assertContains(
        bench.refusal("query(\"FROM sqlite_scan('absent.db', 't')\")"), "downloads none");
    assertContains(bench.refusal("query('SELECT 1', user='me')"), "user needs");
  }

  @Test
  void aFailureAfterManyRowsGivesNoPartialTable() {
    assertContains(
        bench.refusal(
            "query(\"SELECT CASE WHEN i < 3000000 THEN i ELSE error('too late') END FROM range(4000000) t(i)\")"),
        "The query failed");
  }

  @Test
  void aHostCanForbidQueries() {
    FileAccess sealed =
        new FileAccess() {
          @Override
          public Path resolve(String file) {
            return folder.resolve(file);
          }

          @Override
          public void permitQuery() {
            throw new Refusal("Not now.");
          }
        };
    Session session = bench.session().fork(new Host() {}.withFiles(sealed));
    assertContains(
        assertThrows(Refusal.class, () -> session.run("query('SELECT 1')")).getMessage(),
        "Not now.");
  }

  @Test
  void anEndlessQueryCanBeCancelled() throws InterruptedException {
    var outcome =
        new FutureTask<>(() -> query("SELECT sum(sin(range)) FROM range(1000000000000000)"));
    var caller = new Thread(outcome);
    caller.start();
    Tables.await(EmbeddedTest::isQueryRunning);
    caller.interrupt();
    assertInstanceOf(
        CancellationException.class,
        assertThrows(ExecutionException.class, outcome::get).getCause());
    Tables.await(() -> !isQueryRunning());
  }

  private static boolean isQueryRunning() {
    return Thread.getAllStackTraces().values().stream()
        .flatMap(Arrays::stream)
        .anyMatch(frame -> frame.getMethodName().equals("prepare"));
  }

  private String query(String sql) {
    bench.session().bind("sql", Value.ofText(sql));
    return Tables.spell(bench.table("query(sql)", "rows"));
  }

  private Path write(String name, String sql) throws SQLException {
    run(
        "COPY ("
            + sql
            + ") TO "
            + DuckDb.literal(folder.resolve(name).toString())
            + " (FORMAT parquet)");
    return folder.resolve(name);
  }

  private void run(String sql) throws SQLException {
    try (Connection connection = new DuckDb(FileAccess.from(folder), "").connect();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
