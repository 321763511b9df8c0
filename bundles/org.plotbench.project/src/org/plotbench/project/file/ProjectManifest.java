package org.plotbench.project.file;

import java.util.List;

/** The content of {@code manifest.json}. Its names are the file format, so they never change. */
record ProjectManifest(
    int format,
    String options,
    List<StepEntry> steps,
    List<Plot> plots,
    List<Attachment> attachments,
    List<Layout> layout) {
  static final int FORMAT = 1;
  static final String ENTRY = "manifest.json";

  /** Its {@code data} and {@code states} name entries of the archive, or are empty. */
  record StepEntry(String call, String variable, String data, String states) {}

  record Plot(String id, String call, int stepsSeen) {}

  record Attachment(String name, String entry) {}
}
