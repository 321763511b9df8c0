package org.plotbench.project;

import java.util.Collections;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The small files that plots show, by the name that calls give them. They are saved with the
 * project.
 */
public final class Attachments {
  private final Map<String, byte[]> files = new ConcurrentSkipListMap<>();

  /** The files. */
  public Map<String, byte[]> all() {
    return Collections.unmodifiableMap(files);
  }

  /** Keeps a file. */
  public void put(String name, byte[] content) {
    files.put(name, content);
  }
}
