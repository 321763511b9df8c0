package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import java.util.Map;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Refusal;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.options.Layer;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.options.StyleTypes;
import org.plotbench.plot.scatter.ByVariable;
import org.plotbench.plot.scatter.ScatterOptions;

/** The function {@code setvarattributes}. */
public final class SetAttributes implements ScriptFunction {
  private static final Parameter<DataSet> DATA =
      Parameter.required("data", Types.DATA, "The data set.");
  private static final ValueType<Value.Vector> PLACES =
      Types.VECTOR.where("numbers or dates", vector -> !(vector.column() instanceof FactorColumn));

  /** In the order in which they are set: ranges last, since they depend on the others. */
  private static final List<Parameter<ByVariable<Value>>> ATTRIBUTES =
      List.of(
          attribute("varname", Types.TEXT, "Names"),
          attribute(Attributes.LABEL, Types.TEXT, "Axis labels"),
          attribute("axisat", PLACES, "Positions of ticks").alias("ticksat"),
          attribute("ticklabels", Types.VECTOR, "Texts of ticks"),
          attribute("col", StyleTypes.COLOUR, "Colours as one of several y").alias("vcol"),
          attribute("lty", StyleTypes.LINE_TYPE, "Line types as one of several y").alias("vlty"),
          attribute("pch", StyleTypes.SYMBOL, "Symbols as one of several y").alias("vpch"),
          attribute("innerrange.ext", ScatterOptions.MARGIN_SHARE.type(), "Widths of margins"),
          attribute(
              "innerrange", Types.LIMITS.map(range -> true).or(Types.LOGICAL), "Inner ranges"),
          attribute(
              "plrange",
              Types.LIMITS.where("two ascending numbers", range -> range.length() > 0),
              "Plot ranges"));

  private static Parameter<ByVariable<Value>> attribute(
      String name, ValueType<?> type, String what) {
    ValueType<Value> checked =
        ValueType.of(
            type.description(),
            value ->
                type.accept(value).map(accepted -> value).filter(Value.Vector.class::isInstance));
    return Parameter.optional(
        name,
        ByVariable.type(checked)
            .where(
                "a list named by columns, of " + type.description(),
                values -> values.ordered().isEmpty()),
        what + ", named by their columns.");
  }

  @Override
  public Signature signature() {
    return Signature.of("Sets attributes of the columns of a data set, which plots then use.", DATA)
        .named(ATTRIBUTES.toArray(Parameter<?>[]::new))
        .example(
            "Own ticks and label",
            "d <- setvarattributes(airquality, axisat=list(Ozone=c(0, 60, 120)), varlabel=c(Ozone=\"Ozone [ppb]\"))\nplyx(Ozone ~ Wind, data=d)");
  }

  @Override
  public Value call(Arguments arguments) {
    DataSet set = arguments.get(DATA);
    for (Parameter<ByVariable<Value>> attribute : ATTRIBUTES) {
      for (Map.Entry<String, Value> entry :
          arguments.find(attribute).orElse(ByVariable.none()).named().entrySet()) {
        set =
            set.with(
                entry.getKey(),
                changed(
                    arguments,
                    set,
                    entry.getKey(),
                    attribute.name(),
                    (Value.Vector) entry.getValue()));
      }
    }
    return new Value.Data(set);
  }

  private static Column changed(
      Arguments arguments, DataSet set, String name, String attribute, Value.Vector value) {
    Column column = set.column(name);
    Attributes old = column.attributes();
    Options options = Options.of(arguments.session());
    if (attribute.equals("ticklabels")
        && old.find("axisat").filter(at -> at.size() == value.size()).isEmpty()) {
      throw new Refusal("ticklabels of " + name + " needs axisat with as many positions.");
    }
    return switch (attribute) {
      case "innerrange" ->
          StoredRanges.of(
              arguments,
              options.with(
                  Layer.ARGUMENT, new Style(Map.of(ScatterOptions.INNER_LIMITS.name(), value))),
              set,
              name,
              column.withAttributes(StoredRanges.withoutRanges(old)),
              false);
      case "plrange" ->
          withPlotRange(
              StoredRanges.of(arguments, options, set, name, column, false), name, value.column());
      case "innerrange.ext" ->
          column.withAttributes(old.with(attribute, value.column()).with("plrange", null));
      case "axisat" ->
          column.withAttributes(old.with(attribute, value.column()).with("ticklabels", null));
      default -> column.withAttributes(old.with(attribute, value.column()));
    };
  }

  private static Column withPlotRange(Column column, String name, Column plot) {
    if (column
        .attributes()
        .find("innerrange")
        .filter(inner -> plot.number(0) <= inner.number(0) && inner.number(1) <= plot.number(1))
        .isEmpty()) {
      throw new Refusal(
          "plrange of " + name + " must contain its inner range. Set innerrange too.");
    }
    return column.withAttributes(column.attributes().with("plrange", plot));
  }
}
