package org.plotbench.cli.internal;

import java.io.FileDescriptor;
import java.util.List;
import org.plotbench.cli.CommandLineRunner;
import org.plotbench.runtime.Installation;

/**
 * The command line on a plain class path. The launcher takes this way, which spares the start of
 * OSGi, while only the product's own plug-ins are installed.
 */
public final class QuickStart {
  private QuickStart() {}

  public static void main(String[] arguments) {
    System.exit(
        runner()
            .run(
                List.of(arguments),
                System.in,
                Terminal.utf8(FileDescriptor.out),
                Terminal.utf8(FileDescriptor.err)));
  }

  static CommandLineRunner runner() {
    return new CommandLineRunner(
        problems -> Installation.fromClassPath(QuickStart.class.getClassLoader(), problems),
        "Plotbench");
  }
}
