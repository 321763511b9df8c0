package org.plotbench.lang.extension;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * One element that a bundle has added to an extension point. Its class is loaded on first use.
 *
 * @param <T> the type of its class
 */
public interface Contribution<T> {
  /** The attribute {@code name}. */
  String name();

  /** The names in the attribute {@code aliases}. */
  List<String> aliases();

  /** The symbolic name of the bundle. */
  String bundle();

  /** Any other attribute. */
  Optional<String> attribute(String name);

  /**
   * The one instance of the attribute {@code class}, shared by all threads.
   *
   * @throws PluginFault if it cannot be made
   */
  T get();

  /** Opens a file of the bundle, by its path from the bundle's root. */
  InputStream open(String path) throws IOException;
}
