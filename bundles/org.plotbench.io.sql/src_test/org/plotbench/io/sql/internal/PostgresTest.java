package org.plotbench.io.sql.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plotbench.io.sql.internal.Tables.assertContains;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plotbench.data.DataSet;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.testkit.Bench;

/** Queries on a real server. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PostgresTest {
  private static PostgresServer server;

  private final List<String> prompts = new CopyOnWriteArrayList<>();
  private Optional<String> typed = Optional.of(PostgresServer.PASSWORD);
  private Runnable onProgress = () -> {};
  private final Host host =
      new Host() {
        @Override
        public Optional<char[]> askPassword(String prompt) {
          prompts.add(prompt);
          return typed.map(String::toCharArray);
        }

        @Override
        public Progress progress() {
          return (task, share) -> onProgress.run();
        }
      };

  @BeforeAll
  static void start() throws IOException {
    server = new PostgresServer();
  }

  @AfterAll
  static void stop() {
    if (server != null) {
      server.close();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "1.5::float8;number=1.5", "1.25::numeric;number=1.25", "'NaN'::numeric;number=NA",
            "7::int2;number=7", "9007199254740993;factor=9007199254740993",
        "true;logical=TRUE", "B'101';factor=101", "'東京';factor=東京",
            "DATE '1500-03-01';date=1500-03-01", "'infinity'::timestamptz;date=NA",
        "TIMESTAMP '2024-03-31 02:30:00';date=2024-03-31T02:30:00",
            "TIMESTAMPTZ '2024-03-01 01:00:00+02';date=2024-02-29T23:00:00",
            "ARRAY[1, 2];factor={1,2}"
      })
  void types(String expression, String expected) {
    assertEquals(
        "x:" + expected + "|NA",
        query(
            "SELECT CASE WHEN i = 1 THEN "
                + expression
                + " END AS x FROM generate_series(1, 2) i"));
  }

  @Test
  void rowsAreCountedWhereTheyAreOrStreamedWhole() {
    assertEquals(
        "g:number=0|1 n:number=50000|50000 n.1:number=2|1",
        query(
            "SELECT i % 2 AS g, count(*) AS n, min(i) AS n FROM generate_series(1, 100000) i GROUP BY 1 ORDER BY 1"));
    assertEquals(
        25_000 * 25_001.0 / 2,
        Arrays.stream(fetch("SELECT generate_series(1, 25000) AS i").column("i").numbers()).sum());
  }

  @Test
  void aQueryChangesNothing() {
    assertContains(refusal("CREATE TABLE t (x int)"), "read-only");
    assertContains(refusal("SELECT nothing"), "column \"nothing\" does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PLOTBENCH_DB_PASSWORD", "PGPASSWORD"})
  void thePasswordComesFromTheEnvironment(String variable) throws SQLException {
    var database =
        new Server(
            server.url() + "?user=" + PostgresServer.USER,
            Optional.empty(),
            Bench.installation().catalogue(),
            host,
            Map.of(variable, PostgresServer.PASSWORD));
    try (var conversation = new Conversation(database, host, "")) {
      assertEquals(List.of("x"), conversation.names("SELECT 1 AS x"));
    }
    assertEquals(List.of(), prompts);
  }

  @Test
  void aWrongOrAbsentPasswordIsRefusedWithoutBeingRepeated() {
    typed = Optional.of("wrong guess");
    String message = refusal("SELECT 1");
    assertContains(message, "password authentication failed");
    assertFalse(message.contains("wrong guess"));
    assertEquals(List.of("Password of tester for " + server.url() + ":"), prompts);
    typed = Optional.empty();
    assertContains(refusal("SELECT 1"), "PLOTBENCH_DB_PASSWORD");
  }

  @Test
  void aPasswordInTheAddressIsRefusedWithoutBeingRepeated() {
    for (String url :
        List.of(
            server.url() + "?user=u&password=hunter2",
            server.url() + ";PWD=hunter2",
            server.url().replace("//", "//u:hunter2@"))) {
      String message = new Bench().refusal("query('SELECT 1', '" + url + "')");
      assertContains(message, "must not hold a password");
      assertFalse(message.contains("hunter2"));
    }
    assertContains(
        new Bench().refusal("query('SELECT 1', 'jdbc:other:x')"), "No JDBC driver for other");
    assertContains(new Bench().refusal("query('SELECT 1', 'other')"), "JDBC address");
  }

  @Test
  void aConnectionLostHalfWayGivesNoData() {
    var reports = new AtomicInteger();
    onProgress = reports::incrementAndGet;
    assertContains(
        refusal(
            "SELECT i, CASE WHEN i = 45000 THEN pg_terminate_backend(pg_backend_pid()) END FROM generate_series(1, 90000) i"),
        "was lost, so no data were read");
    assertTrue(reports.get() > 5, "rows had been streaming in");
  }

  @Test
  void cancellingStopsTheQueryOnTheServer() {
    String sleepers = "SELECT count(*) AS n FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
    var outcome = new FutureTask<>(() -> query("SELECT pg_sleep(600)"));
    var caller = new Thread(outcome);
    caller.start();
    Tables.await(() -> query(sleepers).equals("n:number=1"));
    caller.interrupt();
    assertInstanceOf(
        CancellationException.class,
        assertThrows(ExecutionException.class, outcome::get).getCause());
    Tables.await(() -> query(sleepers).equals("n:number=0"));
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void aServerThatIsDownIsNamed() {
    server.close();
    assertContains(refusal("SELECT 1"), "Cannot connect to " + server.url());
  }

  private DataSet fetch(String sql) {
    var session = new Session(Bench.installation(), host);
    session.bind("sql", Value.ofText(sql));
    return ((Value.Data)
            session.run("query(sql, '" + server.url() + "', user='" + PostgresServer.USER + "')"))
        .set();
  }

  private String query(String sql) {
    return Tables.spell(fetch(sql));
  }

  private String refusal(String sql) {
    return assertThrows(Refusal.class, () -> fetch(sql)).getMessage();
  }
}
