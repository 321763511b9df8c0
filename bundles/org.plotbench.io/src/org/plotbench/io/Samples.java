package org.plotbench.io;

import java.io.IOException;
import java.io.InputStream;
import org.plotbench.data.DataSet;
import org.plotbench.io.internal.TableReader;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.lang.extension.PluginFault;

/** The sample data sets that bundles ship, as plain UTF-8 CSV files. */
public final class Samples {
  /** The extension point; its attributes are {@code file}, {@code title} and {@code credit}. */
  public static final ExtensionPoint<Void> POINT =
      new ExtensionPoint<>("org.plotbench.io.samples", Void.class, "sample data set");

  private Samples() {}

  /** Reads a sample. */
  public static DataSet read(Contribution<Void> sample) {
    try (InputStream in = sample.open(sample.attribute("file").orElse(""))) {
      return TableReader.clean(in);
    } catch (IOException e) {
      throw new PluginFault(
          "The sample data set " + sample.name() + " of " + sample.bundle() + " cannot be read.",
          e);
    }
  }
}
