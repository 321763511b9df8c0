package org.plotbench.options.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.DataSet;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.Style;

/** The function {@code ploptions}: shows, sets, resets, loads and saves the user's options. */
public final class PlOptions implements ScriptFunction {
  private static final Parameter<List<String>> NAMES =
      Parameter.optional("x", Types.TEXTS, "The names of options to show.");
  private static final Parameter<Value.ListValue> LIST =
      Parameter.optional(
          "list",
          Types.instance("a list of options", Value.ListValue.class),
          "Options to set, such as the attribute old of an earlier result.");
  private static final Parameter<Value> RESET =
      Parameter.optional("default", Types.ANY, "The names of settings to remove, or TRUE for all.");
  private static final Parameter<Boolean> ASSIGN =
      Parameter.of(
          "assign",
          Types.LOGICAL,
          "TRUE",
          "FALSE changes nothing and returns the options given, for use as ploptions=.");
  private static final Parameter<String> FILE =
      Parameter.optional("file", Types.TEXT, "A style file to read.");
  private static final Parameter<String> SAVE =
      Parameter.optional("save", Types.TEXT, "A style file to write.");

  @Override
  public Signature signature() {
    return Signature.of("Shows or sets the user's options.", NAMES)
        .named(LIST, RESET, ASSIGN, FILE, SAVE)
        .rest("name=value sets an option; NULL removes the setting.")
        .example(
            "Set and restore",
            "old <- ploptions(basic.col=\"magenta\", basic.pch=3)\nploptions(list=attr(old, \"old\"))");
  }

  @Override
  public Value call(Arguments arguments) {
    Session session = arguments.session();
    OptionRegistry registry = OptionRegistry.of(session.library().catalogue());
    Style before = session.get(Options.USER);
    Map<String, Value> changes = changes(arguments, registry, before);
    List<Option<?>> asked =
        arguments.find(NAMES).orElse(List.of()).stream().<Option<?>>map(registry::require).toList();
    if (!arguments.get(ASSIGN)) {
      return new Result(
          Value.ListValue.of(new Style(changes).values()), Options.of(session), registry);
    }
    Style after = before.with(changes);
    arguments
        .find(SAVE)
        .ifPresent(
            file ->
                AtomicFile.write(
                    session.host().files().resolve(file),
                    out -> out.write(after.toText().getBytes(StandardCharsets.UTF_8))));
    session.set(Options.USER, after);
    Options options = Options.of(session);
    if (asked.size() == 1) {
      return new Result(options.value(asked.get(0)), options, registry);
    }
    Map<String, Value> shown = new LinkedHashMap<>();
    if (!asked.isEmpty() || arguments.call().call().arguments().isEmpty()) {
      (asked.isEmpty() ? registry.all() : asked)
          .forEach(option -> shown.put(option.name(), options.value(option)));
      return new Result(Value.ListValue.of(shown), options, registry);
    }
    changes
        .keySet()
        .forEach(name -> shown.put(name, before.values().getOrDefault(name, Value.NULL)));
    var content =
        new Value.ListValue(
            Value.ListValue.of(after.values()).entries(), Map.of("old", Value.ListValue.of(shown)));
    return new Result(content, options, registry);
  }

  private static Map<String, Value> changes(
      Arguments arguments, OptionRegistry registry, Style before) {
    Map<String, Value> changes = new LinkedHashMap<>();
    Value reset = arguments.value(RESET);
    if (Types.LOGICAL.accept(reset).isEmpty()) {
      Types.TEXTS
          .convert(reset, "default")
          .forEach(name -> changes.put(registry.require(name).name(), Value.NULL));
    } else if (Types.LOGICAL.convert(reset, "default")) {
      before.values().keySet().forEach(name -> changes.put(name, Value.NULL));
    }
    arguments
        .find(FILE)
        .ifPresent(
            file ->
                changes.putAll(
                    registry
                        .readStyle(
                            arguments.session().host().files().resolve(file), arguments.notes())
                        .values()));
    List<Value.Entry> given = new ArrayList<>();
    for (Value.Entry entry : arguments.find(LIST).map(Value::entries).orElse(List.of())) {
      // The attribute "old" may name what a style file had for a plug-in that is not installed.
      if (registry.find(entry.name()).isEmpty() && before.values().containsKey(entry.name())) {
        changes.put(entry.name(), entry.value());
      } else {
        given.add(entry);
      }
    }
    for (Expr.Argument argument : arguments.call().rest()) {
      ValueType<?> type =
          argument.name().isEmpty() ? Types.ANY : registry.require(argument.name()).type();
      given.add(
          new Value.Entry(argument.name(), type.evaluate(argument.value(), arguments.scope())));
    }
    changes.putAll(registry.check(given));
    return changes;
  }

  /** A value that also has the table {@code options}. */
  private record Result(Value plain, Options options, OptionRegistry registry)
      implements Value.Custom {
    @Override
    public Map<String, Supplier<DataSet>> tables() {
      return Map.of("options", () -> options.table(registry.all()));
    }

    @Override
    public String print() {
      return plain.print();
    }

    @Override
    public String describe() {
      return plain.describe();
    }
  }
}
