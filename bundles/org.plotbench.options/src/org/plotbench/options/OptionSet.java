package org.plotbench.options;

import java.util.List;
import org.plotbench.lang.extension.ExtensionPoint;

/** The options that a bundle declares. They share a preference page. */
public interface OptionSet {
  /** The extension point; the name of a contribution is the title of its preference page. */
  ExtensionPoint<OptionSet> POINT =
      new ExtensionPoint<>("org.plotbench.options.options", OptionSet.class, "set of options");

  /** The options, the most used first. */
  List<Option<?>> options();
}
