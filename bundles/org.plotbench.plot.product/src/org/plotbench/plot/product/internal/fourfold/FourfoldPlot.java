package org.plotbench.plot.product.internal.fourfold;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Numbers;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.SharedOptions;
import org.plotbench.plot.Common;
import org.plotbench.plot.Figure;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.plot.product.internal.table.TermColumns;
import org.plotbench.plot.product.internal.table.Terms;

/** {@code fourfold}, after Friendly, "A Fourfold Display for 2 by 2 by k Tables". */
public final class FourfoldPlot implements Plot {
  private static final Parameter<Value.Formula> FORMULA =
      Parameter.required(
              "formula",
              Types.FORMULA.editedBy(
                  new Editor.Formula("weights", "two variables", "strata", false)),
              "weights ~ a + b | strata, where a and b have two levels each.")
          .labelled("Variables");
  private static final Parameter<String> STANDARD =
      Parameter.of(
              "std",
              Types.keyword("margins", "ind.max", "all.max"),
              "'margins'",
              "What counts are divided by: margins, the panel's largest count, or the largest of all.")
          .labelled("Standardise by");
  private static final Parameter<List<Integer>> MARGIN =
      Parameter.of(
              "margin",
              Types.whole(1, 2).several("1, 2 or c(1, 2)", 1, 2).offering("c(1, 2)", "1", "2"),
              "c(1, 2)",
              "The margins that are equalised: that of a, of b, or both.")
          .labelled("Equal margins");
  private static final Parameter<Double> CONFIDENCE =
      Parameter.of(
              "conf.level",
              Types.NOT_NEGATIVE.where("a number from 0 to below 1", level -> level < 1),
              "0.95",
              "The confidence level of the rings; 0 omits them.")
          .labelled("Confidence level");

  @Override
  public PlotSignature signature() {
    return PlotSignature.of(
            "Fourfold display",
            "Two-by-two tables as quarter circles, whose confidence rings show whether the odds ratio differs from 1.")
        .positional(FORMULA, Parameter.DATA, STANDARD, MARGIN, CONFIDENCE, Common.MAIN)
        .options(List.of(SharedOptions.GROUP_COLOURS))
        .table(
            "odds",
            "A line for each stratum: its variables, odds.ratio, the standard error se of its logarithm, and the limits lower and upper.")
        .table(
            "quadrants",
            "A line for each cell: its variables, weight, radius, and the radii ring.lower and ring.upper at the limits.")
        .example(
            "Admissions at Berkeley", "fourfold(Freq ~ Gender + Admit | Dept, data=UCBAdmissions)")
        .example("One table", "fourfold(Freq ~ Sex + Survived, data=Titanic)")
        .suggest(
            Suggestion.of(
                "Fourfold display",
                15,
                "fourfold(~ {1} + {2}, data={data})",
                Suggestion.Role.FACTOR,
                Suggestion.Role.FACTOR))
        .build();
  }

  @Override
  public Figure compute(PlotCall call) {
    Terms terms = Terms.read(call, call.get(FORMULA), true);
    requireTwoByTwo(terms.all());
    var table = new CrossTable(terms);
    List<Stratum> strata = strata(table);
    List<Term> given = terms.all().subList(2, terms.all().size());
    Common.requireFewPanels(
        given.stream().map(Term::name).collect(Collectors.joining(" by ")), strata.size());
    double confidence = call.get(CONFIDENCE);
    double errors = confidence == 0 ? Double.NaN : Math.sqrt(2) * Erf.erfInv(confidence);
    double largest = strata.stream().mapToDouble(Stratum::largest).max().orElse(0);
    Stratum.Standard standard = standard(call);
    List<Quarters> panels =
        strata.stream().map(stratum -> Quarters.of(stratum, standard, largest, errors)).toList();
    String first = call.find(Common.YLAB).orElse(terms.all().get(0).label());
    String second = call.find(Common.XLAB).orElse(terms.all().get(1).label());
    Figure.Builder figure =
        call.figure()
            .rows(terms.frame().rows())
            .name("Fourfold " + first + " × " + second)
            .table("odds", () -> odds(table, given, panels))
            .table("quadrants", () -> quadrants(table, panels));
    if (panels.isEmpty()) {
      return figure.emptyPage("There are no counts to show.").build();
    }
    String rings =
        confidence == 0
            ? ""
            : " · rings and limits at " + Numbers.rounded(100 * confidence, 6) + "% confidence";
    return figure
        .subtitle(first + " (upper, lower) by " + second + " (left, right)" + rings)
        .page(new FourfoldDrawing(table, panels, call.options().groupColour(0)))
        .build();
  }

  private static void requireTwoByTwo(List<Term> terms) {
    if (terms.stream().filter(term -> !term.isGiven()).count() != 2) {
      throw new Refusal("formula must have two variables before any bar, as in ~ a + b | strata.");
    }
    for (Term term : terms.subList(0, 2)) {
      if (term.size() != 2) {
        throw new Refusal(
            term.name()
                + " has "
                + Notes.count(term.size(), "level")
                + ", but a fourfold display needs exactly two.");
      }
    }
  }

  private static Stratum.Standard standard(PlotCall call) {
    Set<Integer> margins = Set.copyOf(call.get(MARGIN));
    return switch (call.get(STANDARD)) {
      case "ind.max" -> Stratum.Standard.PANEL_LARGEST;
      case "all.max" -> Stratum.Standard.ALL_LARGEST;
      default ->
          margins.size() == 2
              ? Stratum.Standard.BOTH_MARGINS
              : margins.contains(1)
                  ? Stratum.Standard.FIRST_MARGIN
                  : Stratum.Standard.SECOND_MARGIN;
    };
  }

  private static List<Stratum> strata(CrossTable table) {
    List<Term> terms = table.terms().all();
    Map<List<Integer>, Stratum> strata = new LinkedHashMap<>();
    IntStream.range(0, table.size())
        .forEach(
            cell -> {
              List<Integer> levels = terms.stream().map(term -> table.level(cell, term)).toList();
              Stratum stratum =
                  strata.computeIfAbsent(
                      levels.subList(2, levels.size()),
                      key -> new Stratum(cell, new double[4], new int[] {-1, -1, -1, -1}));
              int quarter = levels.get(0) + 2 * levels.get(1);
              stratum.counts()[quarter] = table.weight(cell);
              stratum.cells()[quarter] = cell;
            });
    return strata.values().stream().filter(stratum -> stratum.total() > 0).toList();
  }

  private static DataSet odds(CrossTable table, List<Term> given, List<Quarters> panels) {
    var columns = new TermColumns(List.of(), given, "odds.ratio", "se", "lower", "upper");
    for (Quarters panel : panels) {
      Stratum stratum = panel.stratum();
      columns
          .add(term -> table.level(stratum.sample(), term))
          .add(stratum.oddsRatio())
          .add(stratum.standardError())
          .add(panel.limits().low())
          .add(panel.limits().high());
    }
    return columns.table().build();
  }

  private static DataSet quadrants(CrossTable table, List<Quarters> panels) {
    List<Term> terms = table.terms().all();
    var columns = new TermColumns(List.of(), terms, "weight", "radius", "ring.lower", "ring.upper");
    for (Quarters panel : panels) {
      IntStream.range(0, 4)
          .forEach(
              cell ->
                  columns
                      .add(
                          term ->
                              term == terms.get(0)
                                  ? cell % 2
                                  : term == terms.get(1)
                                      ? cell / 2
                                      : table.level(panel.stratum().sample(), term))
                      .add(panel.stratum().counts()[cell])
                      .add(panel.radii()[cell])
                      .add(panel.lower()[cell])
                      .add(panel.upper()[cell]));
    }
    return columns.table().build();
  }
}
