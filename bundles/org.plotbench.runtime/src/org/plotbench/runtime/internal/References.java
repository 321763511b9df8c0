package org.plotbench.runtime.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Spelling;
import org.plotbench.io.Samples;
import org.plotbench.lang.Host;
import org.plotbench.lang.Session;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.extension.Catalogue;
import org.plotbench.lang.extension.Contribution;
import org.plotbench.lang.extension.PluginFault;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotSignature;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.Reference;

/** Writes reference entries from declarations. */
public final class References {
  private final Installation installation;
  private final Catalogue catalogue;

  public References(Installation installation) {
    this.installation = installation;
    catalogue = installation.catalogue();
  }

  public Reference index() {
    Map<String, String> plots = new LinkedHashMap<>();
    installation.plots().forEach((name, plot) -> plots.put(name, plot.asSignature().summary()));
    Map<String, String> functions = new LinkedHashMap<>();
    for (String name : installation.functionNames()) {
      try {
        if (catalogue.find(Plot.POINT, name).isEmpty()) {
          functions.put(name, installation.function(name).orElseThrow().signature().summary());
        }
      } catch (PluginFault fault) {
        catalogue.report(String.valueOf(fault.getMessage()));
      }
    }
    Map<String, String> samples = new LinkedHashMap<>();
    catalogue
        .all(Samples.POINT)
        .forEach(sample -> samples.put(sample.name(), sample.attribute("title").orElse("")));
    return new Reference(
        "Plots, functions and sample data",
        "help(NAME) explains one of these, or an option; help(options) lists the options.",
        sections(
            new Reference.Section("Plots", plots),
            new Reference.Section("Functions", functions),
            new Reference.Section("Sample data", samples)),
        List.of());
  }

  public Reference find(String name) {
    return installation
        .plot(name)
        .map(plot -> plot(name, plot))
        .or(() -> installation.function(name).map(function -> function(name, function.signature())))
        .or(() -> catalogue.find(Samples.POINT, name).map(this::sample))
        .or(() -> Optional.of(name).filter("options"::equals).map(all -> options()))
        .or(
            () ->
                OptionRegistry.of(catalogue)
                    .find(name)
                    .map(
                        option ->
                            new Reference(
                                "Option " + option.name(),
                                explain(option, option.names()),
                                List.of(),
                                List.of())))
        .orElseThrow(
            () ->
                Spelling.unknown(
                    "help topic",
                    name,
                    Stream.concat(
                            installation.functionNames().stream(),
                            installation.sampleNames().stream())
                        .toList()));
  }

  private Reference plot(String name, PlotSignature plot) {
    Map<String, String> arguments = new LinkedHashMap<>();
    Map<String, String> options = new LinkedHashMap<>();
    Signature signature = plot.asSignature();
    for (Parameter<?> parameter : signature.parameters()) {
      Option<?> option = plot.options().get(parameter);
      (option == null || plot.common().contains(parameter) ? arguments : options)
          .put(
              parameter.name(),
              option == null ? explain(parameter) : explain(option, parameter.names()));
    }
    return new Reference(
        usage(name, signature),
        signature.summary(),
        sections(
            new Reference.Section("Arguments", arguments),
            new Reference.Section("Options", options),
            new Reference.Section("Tables", plot.tables())),
        signature.examples());
  }

  private static Reference function(String name, Signature signature) {
    Map<String, String> arguments = new LinkedHashMap<>();
    signature
        .parameters()
        .forEach(parameter -> arguments.put(parameter.name(), explain(parameter)));
    signature.restHelp().ifPresent(help -> arguments.put("...", help));
    return new Reference(
        usage(name, signature),
        signature.summary(),
        sections(new Reference.Section("Arguments", arguments)),
        signature.examples());
  }

  private Reference sample(Contribution<Void> sample) {
    DataSet data = installation.sample(sample.name()).orElseThrow();
    Map<String, String> columns = new LinkedHashMap<>();
    data.columns().forEach((name, column) -> columns.put(name, column.type().label()));
    String summary =
        sample.attribute("title").orElse(sample.name())
            + "; "
            + Notes.count(data.size(), "row")
            + "."
            + sample.attribute("credit").map(credit -> " Source: " + credit + ".").orElse("");
    return new Reference(
        "Sample data set " + sample.name(),
        summary,
        sections(new Reference.Section("Columns", columns)),
        List.of());
  }

  private Reference options() {
    List<Reference.Section> sections = new ArrayList<>();
    OptionRegistry.of(catalogue)
        .sets()
        .forEach(
            (title, options) -> {
              Map<String, String> terms = new LinkedHashMap<>();
              options.forEach(option -> terms.put(option.name(), explain(option, option.names())));
              sections.add(new Reference.Section(title, terms));
            });
    return new Reference(
        "Options",
        "Each can be an argument of a plot, an element of its list ploptions=, a setting made by ploptions(), or a line of a style file.",
        sections,
        List.of());
  }

  private static String usage(String name, Signature signature) {
    boolean more =
        signature.restHelp().isPresent()
            || signature.parameters().size() > signature.positional().size();
    return Stream.concat(
            signature.positional().stream().map(Parameter::name),
            more ? Stream.of("...") : Stream.<String>empty())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private static String explain(Parameter<?> parameter) {
    return explain(
        parameter.help(), parameter.type(), parameter.defaultSource(), parameter.names());
  }

  private String explain(Option<?> option, List<String> names) {
    Options defaults = Options.of(new Session(installation, new Host() {}));
    return explain(
        option.help(), option.type(), Optional.of(defaults.value(option).describe()), names);
  }

  private static String explain(
      String help, ValueType<?> type, Optional<String> defaultSource, List<String> names) {
    return help
        + (type == Types.ANY ? "" : " Takes " + type.description() + ".")
        + defaultSource.map(source -> " Default: " + source + ".").orElse("")
        + (names.size() > 1
            ? " Also: " + String.join(", ", names.subList(1, names.size())) + "."
            : "");
  }

  private static List<Reference.Section> sections(Reference.Section... all) {
    return Stream.of(all).filter(section -> !section.terms().isEmpty()).toList();
  }
}
