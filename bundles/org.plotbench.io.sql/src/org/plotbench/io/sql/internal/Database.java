package org.plotbench.io.sql.internal;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** Something that answers queries. */
sealed interface Database permits DuckDb, Server {
  /** A new connection that streams results and changes nothing. */
  Connection connect() throws SQLException;

  /** Gets a user's query ready to be streamed. */
  Selection prepare(Statement statement, String sql) throws SQLException;

  /** What went wrong, for the user. */
  String explain(SQLException failure);

  /** Removes what the closed connection has left behind. */
  default void tidy() {}
}
