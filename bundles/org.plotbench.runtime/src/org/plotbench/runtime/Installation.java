package org.plotbench.runtime;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.io.DataReader;
import org.plotbench.io.Samples;
import org.plotbench.lang.Library;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.extension.ExtensionPoint;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotSignature;
import org.plotbench.runtime.internal.ClassPathDeclarations;
import org.plotbench.runtime.internal.DeclaredCatalogue;
import org.plotbench.runtime.internal.HelpFunction;
import org.plotbench.runtime.internal.RegistryDeclarations;

/**
 * The functions, plots, readers and samples of all installed bundles. A bundle is loaded on first
 * use.
 */
public final class Installation implements Library {
  private final Catalogue catalogue;
  private final Map<String, Supplier<ScriptFunction>> makers =
      new HashMap<>(ScriptFunction.builtIn());
  private final SortedSet<String> names = new TreeSet<>(ScriptFunction.builtIn().keySet());
  private final Map<String, ScriptFunction> functions = new ConcurrentHashMap<>();
  private final Map<String, DataSet> samples = new ConcurrentHashMap<>();

  private Installation(Catalogue catalogue) {
    this.catalogue = catalogue;
    makers.put("help", () -> new HelpFunction(this));
    names.add("help");
    add(ScriptFunction.POINT, function -> function);
    add(DataReader.POINT, reader -> reader);
    add(Plot.POINT, Plot::asFunction);
  }

  /**
   * The bundles of the running product.
   *
   * @param problems receives a sentence on each contribution that is skipped
   */
  public static Installation fromRegistry(Notes problems) {
    return new Installation(new DeclaredCatalogue(RegistryDeclarations::of, problems));
  }

  /**
   * The bundles whose {@code plugin.xml} is on a class path, for tests and programs without OSGi.
   */
  public static Installation fromClassPath(ClassLoader loader, Notes problems) {
    return new Installation(new DeclaredCatalogue(ClassPathDeclarations.read(loader), problems));
  }

  /**
   * Installs what was added to the product's folder {@code dropins}, and removes what was taken
   * out.
   */
  public static void refreshDropins() {
    RegistryDeclarations.reconcileDropins();
  }

  private <T> void add(ExtensionPoint<T> point, Function<T, ScriptFunction> asFunction) {
    for (Contribution<T> contribution : catalogue.all(point)) {
      if (makers.containsKey(contribution.name())) {
        catalogue.report(
            "The "
                + point.kind()
                + " "
                + contribution.name()
                + " of "
                + contribution.bundle()
                + " is skipped, since a function has that name.");
        continue;
      }
      Supplier<ScriptFunction> maker = () -> asFunction.apply(contribution.get());
      makers.put(contribution.name(), maker);
      contribution.aliases().forEach(alias -> makers.putIfAbsent(alias, maker));
      if (!contribution.name().endsWith("<-")) {
        names.add(contribution.name());
      }
    }
  }

  /** The declaration of the plot with this name or alias. */
  public Optional<PlotSignature> plot(String name) {
    return catalogue.find(Plot.POINT, name).map(plot -> plot.get().signature());
  }

  /** The declarations of all plots by name; a broken one is reported and left out. */
  public Map<String, PlotSignature> plots() {
    Map<String, PlotSignature> plots = new LinkedHashMap<>();
    catalogue
        .load(Plot.POINT)
        .forEach(
            (name, plot) -> {
              try {
                plots.put(name, plot.signature());
              } catch (RuntimeException | LinkageError e) {
                catalogue.report(
                    "The plot " + name + " is skipped, since its declaration fails: " + e);
              }
            });
    return plots;
  }

  @Override
  public Catalogue catalogue() {
    return catalogue;
  }

  @Override
  public Optional<ScriptFunction> function(String name) {
    return Optional.ofNullable(makers.get(name))
        .map(maker -> functions.computeIfAbsent(name, key -> maker.get()));
  }

  @Override
  public List<String> functionNames() {
    return List.copyOf(names);
  }

  @Override
  public Optional<DataSet> sample(String name) {
    return catalogue
        .find(Samples.POINT, name)
        .map(sample -> samples.computeIfAbsent(sample.name(), key -> Samples.read(sample)));
  }

  @Override
  public List<String> sampleNames() {
    return catalogue.names(Samples.POINT);
  }
}
