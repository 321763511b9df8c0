package org.plotbench.cli.internal;

import java.io.FileDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.plotbench.cli.CommandLineRunner;
import org.plotbench.runtime.Installation;

/**
 * The command line on a plain class path. The launcher takes this way, which spares the start of
 * OSGi, while only the product's own plug-ins are installed.
 */
public final class QuickStart {
  private QuickStart() {}

  public static void main(String[] arguments) {
    List<String> words = List.of(arguments);
    Optional<CompletableFuture<Boolean>> warmUp =
        words.contains("-o") ? Optional.of(GraphicsWarmUp.start()) : Optional.empty();
    int status =
        runner()
            .run(
                words,
                System.in,
                Terminal.utf8(FileDescriptor.out),
                Terminal.utf8(FileDescriptor.err));
    // An exit while the font is loading would leave its temporary file behind.
    warmUp.ifPresent(CompletableFuture::join);
    System.exit(status);
  }

  static CommandLineRunner runner() {
    return new CommandLineRunner(
        problems -> Installation.fromClassPath(QuickStart.class.getClassLoader(), problems),
        "Plotbench");
  }
}
