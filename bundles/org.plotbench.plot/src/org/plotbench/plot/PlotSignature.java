package org.plotbench.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plotbench.lang.declare.Example;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.options.Option;
import org.plotbench.options.SharedOptions;

/** What a plot shows and takes. Build it with {@link #of}. */
public final class PlotSignature {
  private final String title;
  private final Signature signature;
  private final Map<Parameter<?>, Option<?>> options;
  private final List<Parameter<?>> common;
  private final Map<String, String> tables;
  private final List<Suggestion> suggestions;

  private PlotSignature(Builder builder, Signature signature, List<Parameter<?>> common) {
    this.title = builder.title;
    this.signature = signature;
    this.common = common;
    this.options = Collections.unmodifiableMap(builder.options);
    this.tables = Collections.unmodifiableMap(builder.tables);
    this.suggestions = List.copyOf(builder.suggestions);
  }

  /**
   * Starts a declaration.
   *
   * @param title the plot's name in menus, such as "Strip chart"
   * @param summary a sentence on what it shows
   */
  public static Builder of(String title, String summary) {
    return new Builder(title, summary);
  }

  /** The plot's name in menus. */
  public String title() {
    return title;
  }

  /** All that a call can give, the options too. */
  public Signature asSignature() {
    return signature;
  }

  /** The parameters that a form shows first. */
  public List<Parameter<?>> common() {
    return common;
  }

  /** The options that apply, by the parameter through which a call gives each. */
  public Map<Parameter<?>, Option<?>> options() {
    return options;
  }

  /** What each table holds, by its name. */
  public Map<String, String> tables() {
    return tables;
  }

  /** The calls that it offers for selected columns. */
  public List<Suggestion> suggestions() {
    return suggestions;
  }

  /** Collects a declaration. A name that is taken already keeps its first meaning. */
  public static final class Builder {
    private final String title;
    private final String summary;
    private final List<Parameter<?>> positional = new ArrayList<>();
    private final List<Parameter<?>> named = new ArrayList<>();
    private final Map<Parameter<?>, Option<?>> options = new LinkedHashMap<>();
    private final List<Option<?>> further = new ArrayList<>();
    private final Map<String, String> tables = new LinkedHashMap<>();
    private final List<Suggestion> suggestions = new ArrayList<>();
    private final List<Example> examples = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private String prefix = "";

    private Builder(String title, String summary) {
      this.title = title;
      this.summary = summary;
    }

    /**
     * Names the family, before any option: its option {@code ivy.showFreq} is then {@code
     * showFreq}.
     */
    public Builder family(String name) {
      prefix = name + ".";
      return this;
    }

    /**
     * Adds parameters that go by name or position. Place {@link Parameter#DATA} if it has a
     * position.
     */
    public Builder positional(Parameter<?>... parameters) {
      Stream.of(parameters).forEach(parameter -> add(parameter, positional));
      return this;
    }

    /** Adds options that go by name or position. */
    public Builder positional(Option<?>... added) {
      Stream.of(added).forEach(option -> add(option, positional));
      return this;
    }

    /** Adds parameters that go by name only. */
    public Builder named(Parameter<?>... parameters) {
      Stream.of(parameters).forEach(parameter -> add(parameter, named));
      return this;
    }

    /** Adds options that go by name only, and that a form shows among the first. */
    public Builder named(Option<?>... added) {
      Stream.of(added).forEach(option -> add(option, named));
      return this;
    }

    /** Adds the other options that the plot reads; a form shows them under its search. */
    public Builder options(List<? extends Option<?>> added) {
      further.addAll(added);
      return this;
    }

    /** Describes a table that the figure has. */
    public Builder table(String name, String help) {
      tables.put(name, help);
      return this;
    }

    /**
     * Adds an example on sample data, for the help, the gallery and the checks. Its last call is
     * the plot.
     */
    public Builder example(String exampleTitle, String script) {
      examples.add(new Example(exampleTitle, script));
      return this;
    }

    /** Offers a call when the selected columns suit it. */
    public Builder suggest(Suggestion suggestion) {
      suggestions.add(suggestion);
      return this;
    }

    /** Adds what every plot takes, and finishes. */
    public PlotSignature build() {
      named(Parameter.DATA, Common.SUBSET, Common.MAIN, Common.SUB, Common.XLAB, Common.YLAB);
      List<Parameter<?>> common = Stream.concat(positional.stream(), named.stream()).toList();
      Stream.concat(further.stream(), SharedOptions.PAGE.stream())
          .forEach(option -> add(option, named));
      named(Common.PLOPTIONS);
      table("options", "The value of each option that applies, and the layer that gave it.");
      Signature signature =
          Signature.of(summary, positional.toArray(Parameter<?>[]::new))
              .named(named.toArray(Parameter<?>[]::new))
              .rest("Any other option; it has no effect on this plot.");
      for (Example example : examples) {
        signature = signature.example(example.title(), example.script());
      }
      return new PlotSignature(this, signature, common);
    }

    private void add(Parameter<?> parameter, List<Parameter<?>> to) {
      if (!names.contains(parameter.name())) {
        names.addAll(parameter.names());
        to.add(parameter);
      }
    }

    private void add(Option<?> option, List<Parameter<?>> to) {
      boolean own = !prefix.isEmpty() && option.name().startsWith(prefix);
      List<String> free =
          Stream.concat(
                  own
                      ? Stream.of(option.name().substring(prefix.length()))
                      : Stream.<String>empty(),
                  option.names().stream())
              .filter(name -> !names.contains(name))
              .toList();
      if (!free.isEmpty()
          && options.values().stream().noneMatch(known -> known.name().equals(option.name()))) {
        Parameter<?> parameter =
            Parameter.optional(free.get(0), option.type(), option.help())
                .alias(free.stream().skip(1).toArray(String[]::new));
        add(parameter, to);
        options.put(parameter, option);
      }
    }
  }
}
