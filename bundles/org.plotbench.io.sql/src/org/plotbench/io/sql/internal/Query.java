package org.plotbench.io.sql.internal;

import java.sql.SQLException;
import java.util.Optional;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;

/** The function {@code query}. */
public final class Query implements ScriptFunction {
  private static final Parameter<String> SQL =
      Parameter.required(
          "sql",
          Types.TEXT,
          "The query. Without a url it names files as tables: SELECT * FROM 'trips.parquet'.");
  private static final Parameter<String> ADDRESS =
      Parameter.optional(
          "url",
          Types.TEXT,
          "The JDBC address of a database, without a password: \"jdbc:postgresql://host/database\".");
  private static final Parameter<String> USER =
      Parameter.optional(
          "user",
          Types.TEXT,
          "The user of the database. The password comes from PLOTBENCH_DB_PASSWORD, or is asked for.");

  @Override
  public Signature signature() {
    return Signature.of(
            "Runs an SQL query on files of any size, or on a database, and returns its result.",
            SQL,
            ADDRESS)
        .named(USER);
  }

  @Override
  public Value call(Arguments arguments) {
    Host host = arguments.session().host();
    host.files().permitQuery();
    String sql = arguments.get(SQL);
    Optional<String> url = arguments.find(ADDRESS);
    Optional<String> user = arguments.find(USER);
    url.ifPresent(Server::requireNoPassword);
    boolean embedded = url.orElse(DuckDb.PREFIX).startsWith(DuckDb.PREFIX);
    if (embedded && user.isPresent()) {
      throw new Refusal("user needs the url of a database server.");
    }
    Database database =
        embedded
            ? new DuckDb(host.files(), url.orElse(DuckDb.PREFIX).substring(DuckDb.PREFIX.length()))
            : new Server(
                url.get(), user, arguments.session().library().catalogue(), host, System.getenv());
    try (var conversation = new Conversation(database, host, "Running the query")) {
      return new Value.Data(conversation.query(sql));
    } catch (SQLException e) {
      throw new Refusal(database.explain(e));
    }
  }
}
