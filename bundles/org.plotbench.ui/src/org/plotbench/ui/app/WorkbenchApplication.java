package org.plotbench.ui.app;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.plotbench.runtime.Installation;
import org.plotbench.ui.support.Ui;

/** Opens the workbench window, with the files named on the command line. */
public final class WorkbenchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws IOException {
    Location workspace = Platform.getInstanceLocation();
    if (!workspace.isSet()) {
      // Not locked: it holds only preferences, and each process keeps its unsaved work in its own
      // folder.
      Path home =
          Path.of(
              System.getProperty("user.home"),
              "." + Ui.productName().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-"));
      workspace.set(
          new URL("file", null, Files.createDirectories(home.resolve("workspace")).toString()),
          false);
    }
    Installation.refreshDropins();
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    List<Path> files =
        Stream.of(arguments)
            .takeWhile(argument -> !argument.startsWith("-"))
            .map(Path::of)
            .toList();
    useCompactWidgets();
    // The platform saves its layout every few minutes, which would bring back plot views without
    // their plots.
    System.setProperty(org.eclipse.e4.ui.workbench.IWorkbench.CLEAR_PERSISTED_STATE, "true");
    Display.setAppName(Ui.productName());
    Display display = PlatformUI.createDisplay();
    try {
      return PlatformUI.createAndRunWorkbench(display, new Advisor(files))
              == PlatformUI.RETURN_RESTART
          ? EXIT_RESTART
          : EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static void useCompactWidgets() throws IOException {
    String property = "org.eclipse.swt.internal.gtk.cssFile";
    if (System.getProperty(property) == null) {
      URL sheet = FrameworkUtil.getBundle(WorkbenchApplication.class).getEntry("compact.css");
      System.setProperty(property, FileLocator.toFileURL(sheet).getPath());
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
