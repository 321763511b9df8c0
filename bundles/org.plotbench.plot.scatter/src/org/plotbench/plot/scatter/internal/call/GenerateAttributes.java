package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import java.util.Optional;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.Layer;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.plot.scatter.ByVariable;
import org.plotbench.plot.scatter.ScatterOptions;

/** The function {@code genvarattributes}. */
public final class GenerateAttributes implements ScriptFunction {
  private static final Parameter<DataSet> DATA =
      Parameter.required("data", Types.DATA, "The data set.");
  private static final Parameter<Boolean> REPLACE =
      Parameter.of(
          "replace",
          Types.LOGICAL,
          "FALSE",
          "Whether ranges and ticks that the columns have already are computed anew.");

  @Override
  public Signature signature() {
    return Signature.of(
            "Stores ranges, ticks and labels with the columns of a data set, so that plots of its subsets share their axes.",
            DATA,
            AxisArguments.LABELS,
            SeveralY.COLOURS,
            SeveralY.LINE_TYPES,
            SeveralY.SYMBOLS,
            REPLACE)
        .rest("Options, such as innerrange.limits or innerrange.factor.")
        .example(
            "One species on the axes of all",
            "d <- genvarattributes(iris)\nplyx(Sepal.Width ~ Sepal.Length, data=d[1:50, ])");
  }

  @Override
  public Value call(Arguments arguments) {
    DataSet set = arguments.get(DATA);
    // As a layer below the arguments, the options leave stored ranges in force.
    Options options =
        Options.of(arguments.session())
            .with(
                Layer.CALL,
                new Style(
                    OptionRegistry.of(arguments.session().library().catalogue())
                        .check(arguments.rest())));
    if (options.layer(ScatterOptions.INNER_LIMITS) == Layer.CALL) {
      options
          .get(ScatterOptions.INNER_LIMITS)
          .requireAmong(set.names(), ScatterOptions.INNER_LIMITS.name());
    }
    DataSet result = set;
    for (String name : set.names()) {
      Attributes kept =
          arguments.get(REPLACE)
              ? StoredRanges.without(
                  StoredRanges.withoutRanges(set.column(name).attributes()),
                  List.of("axisat", "ticklabels"))
              : set.column(name).attributes();
      Attributes attributes =
          kept.with("varname", FactorColumn.ofText(name))
              .with(
                  Attributes.LABEL,
                  FactorColumn.ofText(
                      given(arguments, AxisArguments.LABELS, set, name)
                          .or(kept::label)
                          .orElse(name)));
      attributes =
          with(
              attributes,
              "col",
              given(arguments, SeveralY.COLOURS, set, name)
                  .map(colour -> FactorColumn.ofText(colour.written())));
      attributes =
          with(
              attributes,
              "lty",
              given(arguments, SeveralY.LINE_TYPES, set, name)
                  .map(type -> NumberColumn.of(type.ordinal() + 1)));
      attributes =
          with(
              attributes,
              "pch",
              given(arguments, SeveralY.SYMBOLS, set, name)
                  .map(symbol -> NumberColumn.of(symbol.number())));
      result =
          result.with(
              name,
              StoredRanges.of(
                  arguments,
                  options,
                  set,
                  name,
                  set.column(name).withAttributes(attributes),
                  true));
    }
    return new Value.Data(result);
  }

  private static <T> Optional<T> given(
      Arguments arguments, Parameter<ByVariable<T>> parameter, DataSet set, String name) {
    return arguments
        .find(parameter)
        .flatMap(
            values ->
                values
                    .requireAmong(set.names(), parameter.name())
                    .find(name, set.names().indexOf(name)));
  }

  private static Attributes with(Attributes attributes, String name, Optional<Column> value) {
    return value.map(column -> attributes.with(name, column)).orElse(attributes);
  }
}
