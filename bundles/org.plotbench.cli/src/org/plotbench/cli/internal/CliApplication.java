package org.plotbench.cli.internal;

import java.io.FileDescriptor;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.plotbench.cli.CommandLineRunner;
import org.plotbench.runtime.Installation;

/** The command line as an Eclipse application; it needs no display and no workspace. */
public final class CliApplication implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    IApplicationContext known = Objects.requireNonNull(context);
    String[] arguments = (String[]) known.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    String product = Objects.requireNonNullElse(known.getBrandingName(), "Plotbench");
    var version = FrameworkUtil.getBundle(CliApplication.class).getVersion();
    // Otherwise the launcher adds a message of its own to every status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return new CommandLineRunner(
            Installation::fromRegistry,
            product
                + " "
                + version.getMajor()
                + "."
                + version.getMinor()
                + "."
                + version.getMicro())
        .run(
            List.of(arguments),
            System.in,
            Terminal.utf8(FileDescriptor.out),
            Terminal.utf8(FileDescriptor.err));
  }

  @Override
  public void stop() {
    // Commands end by themselves.
  }
}
