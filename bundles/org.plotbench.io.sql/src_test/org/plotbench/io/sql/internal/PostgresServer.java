package org.plotbench.io.sql.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A PostgreSQL server of the test's own, on loopback and in a temporary folder. Without the
 * programs it fails; it never skips.
 */
final class PostgresServer implements AutoCloseable {
  static final String USER = "tester";
  static final String PASSWORD = "s3cret word";

  /** The server refuses to run as root. */
  private static final List<String> UNPRIVILEGED =
      System.getProperty("user.name").equals("root")
          ? List.of("runuser", "-u", "nobody", "--")
          : List.of();

  private final Path folder = Files.createTempDirectory("plotbench-postgres");
  private final String programs = programs();
  private final Thread cleanUp = new Thread(this::stop);
  private final int port;

  PostgresServer() throws IOException {
    try (var free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      port = free.getLocalPort();
    }
    Runtime.getRuntime().addShutdownHook(cleanUp);
    Path password = Files.writeString(folder.resolve("password"), PASSWORD);
    if (!UNPRIVILEGED.isEmpty()) {
      var nobody =
          folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody");
      Files.setOwner(folder, nobody);
      Files.setOwner(password, nobody);
    }
    run(
        "initdb",
        "-D",
        "data",
        "-U",
        USER,
        "--pwfile=password",
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--no-locale",
        "--no-sync");
    Files.writeString(
        folder.resolve("data/postgresql.conf"),
        "listen_addresses='127.0.0.1'\nport=" + port + "\nunix_socket_directories=''\nfsync=off\n",
        StandardOpenOption.APPEND);
    run("pg_ctl", "-D", "data", "-l", "server.log", "-w", "start");
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
  }

  /** Debian keeps the server's programs off the path, in a folder for each version. */
  private static String programs() {
    File[] versions =
        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]);
    return Stream.of(versions)
        .filter(version -> new File(version, "bin/initdb").exists())
        .max(Comparator.naturalOrder())
        .map(version -> version + "/bin/")
        .orElse("");
  }

  private void run(String program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(UNPRIVILEGED);
    command.add(programs + program);
    command.addAll(List.of(arguments));
    Path log = folder.resolve(program + ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          command
              + " failed. These tests need PostgreSQL (Debian: apt-get install postgresql).\n"
              + Files.readString(log));
    }
  }

  private void stop() {
    try {
      if (Files.exists(folder.resolve("data/postmaster.pid"))) {
        run("pg_ctl", "-D", "data", "-m", "immediate", "-w", "stop");
      }
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    if (Runtime.getRuntime().removeShutdownHook(cleanUp)) {
      stop();
    }
  }
}
