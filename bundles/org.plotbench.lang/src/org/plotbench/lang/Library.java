package org.plotbench.lang;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.DataSet;
import org.plotbench.lang.extension.Catalogue;

/** The functions, plots and sample data that calls can name. Only the platform implements it. */
public interface Library {
  /** Everything that is installed. */
  Catalogue catalogue();

  /** The function or plot with this name or alias. */
  Optional<ScriptFunction> function(String name);

  /** The names of all functions and plots, without aliases. */
  List<String> functionNames();

  /** The sample data set of that name; always the same instance, so that its plots link. */
  Optional<DataSet> sample(String name);

  /** The names of the sample data sets. */
  List<String> sampleNames();
}
