package org.plotbench.io.sql.internal;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Host;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.extension.ExtensionPoint;

/** A database behind a JDBC address. Its password goes to the driver and nowhere else. */
final class Server implements Database {
  private static final ExtensionPoint<Driver> DRIVERS =
      new ExtensionPoint<>("org.plotbench.io.sql.drivers", Driver.class, "JDBC driver");
  private static final String VARIABLE = "PLOTBENCH_DB_PASSWORD";
  private static final int ROWS_PER_FETCH = 10_000;
  private static final Pattern SECRET =
      Pattern.compile(
          "(?i)(password|passwd|pwd|passphrase|secret|token|api_?key)\\s*=|//[^/?;@]*:[^/?;]*@|:\\w+/[^/@]+@");
  private static final Pattern KIND = Pattern.compile("jdbc:([^:]+):.*", Pattern.DOTALL);

  private final String url;
  private final Optional<String> user;
  private final Contribution<Driver> driver;
  private final Host host;
  private final Map<String, String> environment;
  private volatile String password = "";
  private volatile boolean connected;

  Server(
      String url,
      Optional<String> user,
      Catalogue catalogue,
      Host host,
      Map<String, String> environment) {
    Matcher kind = KIND.matcher(url);
    if (!kind.matches()) {
      throw new Refusal("url must be a JDBC address such as \"jdbc:postgresql://host/database\".");
    }
    this.url = url;
    this.user = user;
    this.driver =
        catalogue
            .find(DRIVERS, kind.group(1))
            .orElseThrow(
                () ->
                    new Refusal(
                        "No JDBC driver for "
                            + kind.group(1)
                            + " is installed, only for "
                            + String.join(", ", catalogue.names(DRIVERS))
                            + " and duckdb. The manual's page on data shows how to add one."));
    this.host = host;
    this.environment = environment;
  }

  /**
   * Calls are kept in projects and histories, so one with a password is refused, without repeating
   * it.
   */
  static void requireNoPassword(String url) {
    if (SECRET.matcher(url).find()) {
      throw new Refusal(
          "url must not hold a password, since calls are saved. Leave it out to be asked for it, or set the environment variable "
              + VARIABLE
              + ".");
    }
  }

  @Override
  public Connection connect() throws SQLException {
    password =
        Stream.concat(Stream.of(VARIABLE), driver.attribute("passwordVariable").stream())
            .filter(environment::containsKey)
            .map(environment::get)
            .findFirst()
            .orElse("");
    try {
      return open();
    } catch (SQLException e) {
      if (!isAboutLogin(e)) {
        throw e;
      }
      char[] typed =
          host.askPassword(
                  "Password"
                      + user.map(name -> " of " + name).orElse("")
                      + " for "
                      + address()
                      + ":")
              .orElseThrow(() -> e);
      password = new String(typed);
      Arrays.fill(typed, '\0');
      return open();
    }
  }

  private Connection open() throws SQLException {
    var login = new Properties();
    user.ifPresent(name -> login.setProperty("user", name));
    if (!password.isEmpty()) {
      login.setProperty("password", password);
    }
    Connection connection = driver.get().connect(url, login);
    if (connection == null) {
      throw new SQLException("the driver does not understand this address.");
    }
    connected = true;
    try {
      // Drivers stream only within a transaction, which is never committed.
      connection.setAutoCommit(false);
      connection.setReadOnly(true);
    } catch (SQLException unsupported) {
      // Some warehouses have no transactions; the query can run all the same.
      return connection;
    }
    return connection;
  }

  /** By the standard's codes: invalid authorisation, or a connection that the server rejects. */
  private static boolean isAboutLogin(SQLException failure) {
    return String.valueOf(failure.getSQLState()).matches("28...|08004");
  }

  private String address() {
    return url.replaceFirst("(?s)[?;].*", "");
  }

  @Override
  public Selection prepare(Statement statement, String sql) throws SQLException {
    statement.setFetchSize(ROWS_PER_FETCH);
    return new Selection(sql, OptionalInt.empty());
  }

  @Override
  public String explain(SQLException failure) {
    String reason =
        String.valueOf(failure.getMessage())
            .strip()
            .replaceFirst("^(ERROR|FATAL): ", "")
            .replaceAll("\\s*\n\\s*", ". ");
    reason =
        (password.isEmpty() ? reason : reason.replace(password, "***"))
            + (reason.endsWith(".") ? "" : ".");
    if (!connected) {
      return "Cannot connect to "
          + address()
          + ": "
          + reason
          + (isAboutLogin(failure)
              ? " The password comes from " + VARIABLE + ", or is asked for."
              : "");
    }
    return String.valueOf(failure.getSQLState()).matches("08...|57P0.")
        ? "The connection to " + address() + " was lost, so no data were read: " + reason
        : "The query failed: " + reason;
  }
}
