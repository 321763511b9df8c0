package org.plotbench.plot.scatter.internal.call;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.DateColumn;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;
import org.plotbench.graphics.chart.Axis;
import org.plotbench.graphics.chart.Legend;
import org.plotbench.graphics.chart.Tick;
import org.plotbench.graphics.scene.Cells;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Frame;
import org.plotbench.plot.Placement;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.Variable;
import org.plotbench.plot.scatter.Curve;
import org.plotbench.plot.scatter.Measurement;
import org.plotbench.plot.scatter.MultiboxStyle;
import org.plotbench.plot.scatter.PlotData;
import org.plotbench.plot.scatter.PlotVariable;
import org.plotbench.plot.scatter.Positions;
import org.plotbench.plot.scatter.ReferenceLines;
import org.plotbench.plot.scatter.ScatterFigure;
import org.plotbench.plot.scatter.ScatterOptions;
import org.plotbench.plot.scatter.ScatterPanel;
import org.plotbench.plot.scatter.internal.box.MultiboxPainter;

/** The plot {@code plmboxes}. */
public final class MultiboxPlot implements Plot {
  private static final Parameter<Value.Formula> FORMULA =
      Parameter.required(
              "x",
              Types.FORMULA.editedBy(new Editor.Formula("values", "groups", "", false)),
              "A formula y ~ g, or y ~ g + b where the two levels of b go left and right.")
          .alias("formula")
          .labelled("Variables");
  private static final Parameter<Double> WIDTH =
      Parameter.of("width", Types.POSITIVE, "1", "A factor on the widths of the boxes.")
          .labelled("Box width");
  private static final Parameter<List<Optional<Double>>> AT =
      Parameter.optional(
              "at",
              Types.NUMBER.orMissing().several("a number for each level; NA skips one", 1, 1000),
              "The positions of the levels; NA skips a level.")
          .labelled("Positions");
  private static final Parameter<Boolean> HORIZONTAL =
      Parameter.of("horizontal", Types.LOGICAL, "FALSE", "Whether the multiboxes lie.")
          .labelled("Horizontal");
  private static final Parameter<List<Double>> PROBABILITIES =
      Parameter.optional(
              "probs",
              Types.between(0, 1).several("numbers from 0 to 1", 1, 1000),
              "The probabilities of the quantiles between the boxes; mirrored if none exceeds 0.5.")
          .labelled("Probabilities");
  private static final Parameter<Boolean> OUTLIERS =
      Parameter.of(
              "outliers",
              Types.LOGICAL,
              "TRUE",
              "Whether values outside the outermost quantiles get a dash.")
          .labelled("Outliers");
  private static final Parameter<Boolean> MISSING =
      Parameter.of(
              "na",
              Types.LOGICAL,
              "FALSE",
              "Whether a box below the data stands for the missing values.")
          .labelled("Show missing");
  private static final Parameter<List<Double>> REFERENCE =
      Parameter.optional(
              "refline",
              Types.LOGICAL
                  .map(own -> List.<Double>of())
                  .or(Types.NUMBER.several("numbers", 1, 1000))
                  .describedAs("numbers, or FALSE"),
              "Values of y to mark with lines.")
          .alias("reflines")
          .labelled("Reference lines");
  private static final Parameter<Double> LEAST_HEIGHT =
      Parameter.optional(
              "minheight", Types.NOT_NEGATIVE, "The least height of a box, in the units of y.")
          .labelled("Least box height");
  private static final Parameter<Boolean> PERPENDICULAR =
      Parameter.of(
              "labelsperp",
              Types.LOGICAL,
              "FALSE",
              "Whether the names of the levels stand at right angles to their axis.")
          .labelled("Turn names");

  @Override
  public PlotSignature signature() {
    return ScatterFigure.withTables(
            PlotSignature.of(
                "Multibox plot",
                "The distribution in each group, as boxes between quantiles whose areas are proportional to the number of rows."))
        .positional(
            FORMULA, Parameter.DATA, WIDTH, AT, HORIZONTAL, PROBABILITIES, OUTLIERS, MISSING)
        .positional(ScatterOptions.BACK_TO_BACK)
        .positional(REFERENCE, LEAST_HEIGHT, PERPENDICULAR)
        .named(
            AxisArguments.LOG, AxisArguments.SCALE, AxisArguments.LABELS, Common.XLIM, Common.YLIM)
        .options(ScatterOptions.FRAMES)
        .options(ScatterOptions.BOXES)
        .options(ScatterOptions.REFERENCE_LINES.all())
        .example("Petal length by species", "plmboxes(Petal.Length ~ Species, data=iris)")
        .example("Two wools, left and right", "plmboxes(breaks ~ tension + wool, data=warpbreaks)")
        .example(
            "Ozone by month, with the missing values",
            "plmboxes(Ozone ~ Month, data=airquality, na=TRUE)")
        .suggest(
            Suggestion.of(
                "Multibox plot",
                90,
                "plmboxes({1} ~ {2}, data={data})",
                Suggestion.Role.NUMBER,
                Suggestion.Role.FACTOR))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    var terms = new Terms(call);
    Value.Formula formula = call.get(FORMULA);
    if (formula.leftTerms().size() != 1
        || formula.rightTerms().size() > 2
        || formula.given() != null) {
      throw new Refusal(
          "plmboxes needs a formula y ~ g or y ~ g + b, but has "
              + formula.toExpr().source()
              + ".");
    }
    Measurement y = Measurement.of(formula.leftTerms().get(0), terms.scope());
    if (!(y.variable().column() instanceof DateColumn)) {
      y.variable().requireNumbers();
    }
    List<Measurement> factors =
        formula.rightTerms().stream()
            .map(term -> Variable.of(term, terms.scope()))
            .map(
                given ->
                    Measurement.of(
                        new Variable(given.name(), given.column().asFactor(), given.rows())))
            .toList();
    List<Measurement> all = Stream.concat(factors.stream(), Stream.of(y)).toList();
    Frame whole = terms.frame(all);
    Map<String, Double> places = places(call, whole.get(factors.get(0).variable()));
    Frame frame = withoutSkipped(whole, factors.get(0).variable(), places);
    PlotData data = PlotData.of(call, terms.scope(), frame);
    boolean lying = call.get(HORIZONTAL);
    var axes = new AxisArguments(call, data, frame, all);
    PlotVariable number =
        axes.limited(axes.variables(List.of(y), lying), lying ? Common.XLIM : Common.YLIM, true)
            .get(0)
            .withRoomBelow(call.get(MISSING) ? MultiboxPainter.ROOM_FOR_MISSING : 0);
    PlotVariable factor =
        axes.limited(
                axes.variables(factors.subList(0, 1), !lying),
                lying ? Common.YLIM : Common.XLIM,
                false)
            .get(0);
    factor =
        factor.withLevels(
            factor.levels().stream()
                .map(level -> new Tick(places.get(level.label()), level.label()))
                .toList(),
            call.get(PERPENDICULAR) ? Axis.Labels.PERPENDICULAR_NAMES : Axis.Labels.NAMES);
    Optional<Variable> sides =
        factors.stream().skip(1).findFirst().map(given -> twoLevels(frame.get(given.variable())));

    var scatter = new ScatterFigure(data);
    ScatterPanel panel =
        scatter.open(
            lying ? number : factor, List.of(lying ? factor : number), Positions.all(data.size()));
    Omissions.report(scatter, List.of(panel.x()), panel.ys(), sides);
    panel.addMultiboxes(
        new MultiboxStyle(
            call.get(WIDTH),
            call.find(PROBABILITIES).orElse(List.of()),
            call.find(LEAST_HEIGHT).orElse(Double.NaN),
            call.get(OUTLIERS),
            call.get(MISSING),
            call.get(ScatterOptions.BACK_TO_BACK) && call.find(AT).isEmpty(),
            sides));
    call.find(REFERENCE).orElse(List.of()).forEach(value -> mark(panel, value, lying));
    Figure.Builder figure =
        call.figure().name(number.label() + " by " + factor.label()).subtitle(terms.subtitle());
    scatter.place(figure, Placement.next(call.arguments().session(), 1), scatter.panels());
    scatter.finish(figure);
    sides.ifPresent(variable -> figure.legend(legend(variable, data, lying)));
    return figure.action(call.toggle(HORIZONTAL, "Stand upright", "Lay on the side")).build();
  }

  /** The position of each level that has rows; NaN if it is skipped. */
  private static Map<String, Double> places(PlotCall call, Variable factor) {
    List<String> levels = factor.column().asFactor().withoutUnusedLevels().levels();
    Optional<List<Optional<Double>>> given = call.find(AT);
    if (given.isPresent() && given.get().size() != levels.size()) {
      throw new Refusal(
          "at has "
              + Notes.count(given.get().size(), "position")
              + ", but "
              + factor.name()
              + " has "
              + Notes.count(levels.size(), "level")
              + ".");
    }
    if (given.filter(at -> at.stream().allMatch(Optional::isEmpty)).isPresent()) {
      throw new Refusal("at skips every level of " + factor.name() + ".");
    }
    return IntStream.range(0, levels.size())
        .boxed()
        .collect(
            Collectors.toMap(
                levels::get,
                level -> given.map(at -> at.get(level).orElse(Double.NaN)).orElse(level + 1.0)));
  }

  private static Frame withoutSkipped(Frame frame, Variable factor, Map<String, Double> places) {
    Column levels = frame.get(factor).column();
    return places.containsValue(Double.NaN)
        ? frame.keep(
            position -> levels.isMissing(position) || !places.get(levels.text(position)).isNaN())
        : frame;
  }

  private static Variable twoLevels(Variable given) {
    FactorColumn used = given.column().asFactor().withoutUnusedLevels();
    if (used.levels().size() != 2) {
      throw new Refusal(
          given.name()
              + " must have two levels to go left and right, but has "
              + used.levels().size()
              + ".");
    }
    return new Variable(given.name(), used, given.rows());
  }

  private static void mark(ScatterPanel panel, double value, boolean lying) {
    PlotVariable number = lying ? panel.x() : panel.y();
    if (!number.range().box().contains(value)) {
      panel
          .data()
          .notes()
          .add(
              "The reference line at "
                  + Numbers.exact(value)
                  + " lies beyond the axis of "
                  + number.name()
                  + (number.scale().transforms()
                      ? ", whose values are on the scale " + number.scale().name()
                      : "")
                  + ".");
    }
    Range across = panel.y().range().plot();
    panel.addReferenceLine(
        panel.y(),
        lying
            ? new Curve(new double[] {value, value}, new double[] {across.low(), across.high()})
            : new ReferenceLines.Straight(value, 0));
  }

  private static Legend legend(Variable sides, PlotData data, boolean lying) {
    FactorColumn factor = sides.column().asFactor();
    Cells cells = Cells.of(data.rows(), factor);
    Colour central = data.options().colour(data.options().get(ScatterOptions.BOX_COLOURS).get(0));
    List<String> where = lying ? List.of(" (below)", " (above)") : List.of(" (left)", " (right)");
    return new Legend(
        sides.label(),
        IntStream.range(0, 2)
            .mapToObj(
                level ->
                    Legend.Key.fill(
                            factor.levels().get(level) + where.get(level),
                            MultiboxPainter.fill(central, level == 1))
                        .selecting(cells.group(level)))
            .toList());
  }
}
