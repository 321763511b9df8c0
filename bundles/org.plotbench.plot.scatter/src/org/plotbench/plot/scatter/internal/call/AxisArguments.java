package org.plotbench.plot.scatter.internal.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.data.Range;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.Layer;
import org.plotbench.options.Option;
import org.plotbench.plot.Common;
import org.plotbench.plot.Frame;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.scatter.AxisScale;
import org.plotbench.plot.scatter.ByVariable;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.ScatterOptions;

/** Applies the arguments on scales, limits and labels to a call's variables. */
final class AxisArguments {
  static final Parameter<String> LOG =
      Parameter.optional(
              "log",
              Types.keyword("x", "y", "xy", "yx", "").offering("\"x\"", "\"y\"", "\"xy\""),
              "The axes with a logarithmic scale.")
          .labelled("Log axes");
  static final Parameter<ByVariable<String>> SCALE =
      Parameter.optional(
              "plscale",
              ByVariable.type(Types.keyword("", "log10", "log", "logst", "sqrt"))
                  .takingWords()
                  .offering(
                      "\"log10\"",
                      "\"logst\"",
                      "\"sqrt\"",
                      "c(\"\", \"sqrt\")",
                      "c(\"sqrt\", \"\")"),
              "The scales of x and y, or of named variables.")
          .labelled("Scales");
  static final Parameter<ByVariable<String>> LABELS =
      Parameter.optional(
              "varlabel", ByVariable.type(Types.TEXT), "Axis labels, named by their variables.")
          .labelled("Variable labels");

  private final PlotCall call;
  private final PlotData data;
  private final Frame frame;
  private final Map<List<String>, PlotVariable> made = new HashMap<>();
  private final List<String> names;

  AxisArguments(PlotCall call, PlotData data, Frame frame, List<Measurement> variables) {
    this.call = call;
    this.data = data;
    this.frame = frame;
    names = variables.stream().map(Measurement::name).toList();
    // Settings by name may be shared between calls, so only a slip in the spelling of a variable is
    // refused.
    requireNoSlip(call.find(SCALE), SCALE.name());
    requireNoSlip(call.find(LABELS), LABELS.name());
    for (Option<? extends ByVariable<?>> option :
        List.of(ScatterOptions.INNER_LIMITS, ScatterOptions.MARK_EXTREMES, ScatterOptions.JITTER)) {
      if (call.options().layer(option) == Layer.ARGUMENT) {
        requireNoSlip(Optional.of(call.get(option)), option.name());
      }
    }
  }

  private void requireNoSlip(Optional<? extends ByVariable<?>> setting, String argument) {
    List<String> known =
        Stream.concat(names.stream(), call.arguments().scope().names().stream()).toList();
    setting.ifPresent(values -> values.requireAmong(known, argument));
  }

  /** The variables of the horizontal axis, or else of the vertical one, before any limits. */
  List<PlotVariable> variables(List<Measurement> variables, boolean horizontal) {
    boolean logarithmic = call.find(LOG).orElse("").contains(horizontal ? "x" : "y");
    List<PlotVariable> result = new ArrayList<>();
    for (Measurement given : variables) {
      String scale =
          call.find(SCALE)
              .flatMap(scales -> scales.find(given.name(), horizontal ? 0 : 1))
              .filter(name -> !name.isEmpty())
              .orElse(logarithmic ? "log10" : "");
      PlotVariable variable =
          made.computeIfAbsent(
              List.of(given.name(), scale),
              key -> {
                Measurement taken = given.on(frame);
                return data.variable(taken, AxisScale.of(taken.variable(), scale, data.notes()));
              });
      Parameter<String> title = horizontal ? Common.XLAB : Common.YLAB;
      String own =
          call.find(LABELS)
              .flatMap(labels -> labels.find(given.name(), names.indexOf(given.name())))
              .orElse(variable.label());
      result.add(
          variables.size() == 1
              ? variable.labelled(call.find(title).orElse(own), title.name())
              : variable.labelled(own, ""));
    }
    return result;
  }

  /**
   * These variables with the call's limits. Zooming writes one pair of limits, so it needs one
   * range.
   */
  List<PlotVariable> limited(
      List<PlotVariable> variables, Parameter<Range> argument, boolean zooms) {
    Range limits = call.find(argument).orElse(Range.EMPTY);
    if (!limits.isEmpty() && variables.stream().allMatch(PlotVariable::isFactor)) {
      data.notes()
          .add(
              argument.name()
                  + " has no effect, since "
                  + variables.get(0).name()
                  + " is a factor.");
    }
    return variables.stream()
        .map(
            variable ->
                variable.limited(limits, argument.name()).zoomedBy(zooms ? argument.name() : ""))
        .toList();
  }

  /** These variables under the call's axis label, if it has one. */
  List<PlotVariable> titled(List<PlotVariable> variables, Parameter<String> title) {
    return variables.stream()
        .map(
            variable ->
                call.find(title)
                    .map(text -> variable.labelled(text, title.name()))
                    .orElse(variable))
        .toList();
  }
}
