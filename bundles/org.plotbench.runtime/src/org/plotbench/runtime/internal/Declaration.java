package org.plotbench.runtime.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** An element of a {@code plugin.xml}, wherever it was read. */
public interface Declaration {
  String bundle();

  Optional<String> attribute(String name);

  Class<?> loadClass(String name) throws ClassNotFoundException;

  InputStream open(String path) throws IOException;
}
