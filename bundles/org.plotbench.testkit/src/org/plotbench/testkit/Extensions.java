package org.plotbench.testkit;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plotbench.data.Notes;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.runtime.Installation;

/** Sessions in which a test's own classes are installed, as if a bundle had declared them. */
public final class Extensions {
  private Extensions() {}

  /**
   * An empty session with all that {@link Bench} knows, and some more.
   *
   * @param folder an empty one, which receives the bundle's files
   * @param declarations the elements {@code extension} of its {@code plugin.xml}
   */
  public static Session session(Path folder, String declarations, Notes notes) throws IOException {
    Files.createDirectories(folder.resolve("META-INF"));
    Files.writeString(
        folder.resolve("META-INF/MANIFEST.MF"),
        "Manifest-Version: 1.0\nBundle-SymbolicName: org.example.test\n");
    Files.writeString(folder.resolve("plugin.xml"), "<plugin>" + declarations + "</plugin>");
    URL declared = folder.resolve("plugin.xml").toUri().toURL();
    var loader =
        new ClassLoader(Extensions.class.getClassLoader()) {
          @Override
          protected Enumeration<URL> findResources(@Nullable String name) {
            return Collections.enumeration(
                "plugin.xml".equals(name) ? List.of(declared) : List.of());
          }
        };
    return new Session(Installation.fromClassPath(loader, notes), new Host() {}.withNotes(notes));
  }
}
