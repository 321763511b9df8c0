package org.plotbench.io.sql.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.DataSet;
import org.plotbench.data.Progress;
import org.plotbench.lang.Host;

/**
 * Queries on one connection. JDBC calls ignore interrupts, so they run on a thread of their own
 * while the caller waits, and is free to give up.
 */
final class Conversation implements AutoCloseable {
  private final Database database;
  private final Host host;
  private final String task;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Conversation::daemon);

  /** Kept for the caller's thread, on which a host expects them. */
  private final List<String> notes = new ArrayList<>();

  private @Nullable Connection connection;
  private volatile @Nullable Statement running;

  /** Does something with a statement. */
  @FunctionalInterface
  private interface Use<T> {
    T of(Statement statement) throws SQLException;
  }

  Conversation(Database database, Host host, String task) {
    this.database = database;
    this.host = host;
    this.task = task;
    host.progress().report(task, 0);
  }

  /** The names of a query's columns. */
  List<String> names(String sql) throws SQLException {
    return ask(statement -> ResultTable.labels(statement.executeQuery(sql).getMetaData()));
  }

  /** The whole result of a user's query. */
  DataSet query(String sql) throws SQLException {
    return ask(statement -> read(statement, database.prepare(statement, sql)));
  }

  /** The whole result of a query of our own. */
  DataSet fetch(Selection selection) throws SQLException {
    return ask(statement -> read(statement, selection));
  }

  private DataSet read(Statement statement, Selection selection) throws SQLException {
    return new ResultTable(statement.executeQuery(selection.sql()), selection.rows())
        .read(notes::add, share -> host.progress().report(task, share));
  }

  private <T> T ask(Use<T> use) throws SQLException {
    Future<T> answer = worker.submit(() -> run(use));
    try {
      T result = answer.get();
      notes.forEach(host.notes()::add);
      notes.clear();
      return result;
    } catch (InterruptedException e) {
      answer.cancel(true);
      daemon(this::stop).start();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SQLException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  private <T> T run(Use<T> use) throws SQLException {
    Connection open = connection;
    if (open == null) {
      open = database.connect();
      connection = open;
    }
    try (Statement statement = open.createStatement()) {
      running = statement;
      Progress.checkCancelled();
      return use.of(statement);
    } finally {
      running = null;
    }
  }

  /** Tells the database to stop, and again if the request came before the statement had begun. */
  private void stop() {
    try {
      for (Statement statement = running; statement != null; statement = running) {
        statement.cancel();
        Thread.sleep(200);
      }
    } catch (SQLException | InterruptedException endedAlready) {
      running = null;
    }
  }

  /**
   * Closes the connection after what is under way, and waits for that unless the caller has given
   * up.
   */
  @Override
  public void close() {
    Future<?> closed = worker.submit(this::disconnect);
    worker.shutdown();
    try {
      closed.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException lostAlready) {
      // The result is whole, or its failure is on its way to the user.
    } finally {
      host.progress().report(task, 1);
    }
  }

  private boolean disconnect() throws SQLException {
    try (Connection open = connection) {
      if (open != null && !open.getAutoCommit()) {
        open.rollback();
      }
      return open != null;
    } finally {
      database.tidy();
    }
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "Plotbench query");
    thread.setDaemon(true);
    return thread;
  }
}
