package org.plotbench.plot.product.internal;

import org.plotbench.plot.PlotSignature;
import org.plotbench.plot.Suggestion;

/**
 * The familiar plots as calls of {@code prodplot}: its examples, and its suggestions for selected
 * columns.
 */
final class ProductExamples {
  private ProductExamples() {}

  static PlotSignature.Builder addTo(PlotSignature.Builder builder) {
    return suggest(examples(builder));
  }

  private static PlotSignature.Builder examples(PlotSignature.Builder builder) {
    return builder
        .example("Mosaic", "prodplot(Titanic, Freq ~ Survived + Sex + Class)")
        .example("Bar chart", "prodplot(Titanic, Freq ~ Class, \"hbar\", text=\"weight\")")
        .example("Stacked bar chart", "prodplot(HairEyeColor, Freq ~ Eye + Hair, stacked())")
        .example("Nested bar chart", "prodplot(UCBAdmissions, Freq ~ Admit + Dept, nested())")
        .example(
            "Spine plot",
            "prodplot(Titanic, Freq ~ Survived + Class, text=\"share\", margins=TRUE)")
        .example("Histogram", "prodplot(faithful, ~ bin(waiting), \"hbar\")")
        .example("Spinogram", "prodplot(iris, ~ Species + bin(Sepal.Length))")
        .example(
            "Proportions within groups",
            "prodplot(UCBAdmissions, Freq ~ Gender | Dept, text=\"share\")")
        .example(
            "Double-decker plot",
            "prodplot(UCBAdmissions, Freq ~ Admit + Gender + Dept, ddecker(), offset=c(0, 0.03, 0.03))")
        .example("Fluctuation diagram", "prodplot(HairEyeColor, Freq ~ Sex + Eye + Hair, flucts())")
        .example(
            "Treemap",
            "prodplot(states, population ~ state + region, \"tile\", drop=TRUE, aspect=1.4, fill=income)")
        .example(
            "Cascaded treemap",
            "prodplot(states, area ~ state + region, \"tile\", drop=TRUE, aspect=1.4, cascade=0.015)")
        .example(
            "Equal-bin-size plot",
            "prodplot(HairEyeColor, Freq ~ Eye + Hair, equalbins(), fill=\"weight\", text=\"weight\")")
        .example(
            "Dimensional stacking",
            "prodplot(Titanic, Freq ~ Survived + Age + Class + Sex, equalbins(), fill=\"weight\", text=\"weight\")")
        .example(
            "Trellis of bar charts",
            "prodplot(HairEyeColor, Freq ~ Eye | Hair + Sex, c(\"hbar\", \"hequal\", \"vequal\"))")
        .example(
            "Plots in cells",
            "prodplot(iris, ~ Species, \"vequal\", embed=prodplot(~ bin(Petal.Length, width=0.25), \"hbar\"))")
        .example(
            "Pie", "prodplot(Titanic, Freq ~ Class, \"hspine\", coord=\"polar\", text=\"percent\")")
        .example("Bullseye", "prodplot(Titanic, Freq ~ Class, \"vspine\", coord=\"polar\")")
        .example("Rose", "prodplot(UCBAdmissions, Freq ~ Admit + Dept, stacked(), coord=\"polar\")")
        .example("Racetrack", "prodplot(Titanic, Freq ~ Class, \"vbar\", coord=\"polar\", arc=270)")
        .example(
            "Sunburst",
            "prodplot(states, population ~ division + region, \"hspine\", coord=\"polar\", rings=TRUE, drop=TRUE, fill=region)")
        .example(
            "Information slices",
            "prodplot(UCBAdmissions, Freq ~ Admit + Dept, \"hspine\", coord=\"polar\", rings=TRUE, arc=180, start=-90)")
        .example("Shaded mosaic", "prodplot(HairEyeColor, Freq ~ Sex + Eye + Hair, shade=TRUE)")
        .example("Sieve diagram", "prodplot(HairEyeColor, Freq ~ Eye + Hair, sieve=TRUE)");
  }

  private static PlotSignature.Builder suggest(PlotSignature.Builder builder) {
    Suggestion.Role factor = Suggestion.Role.FACTOR;
    Suggestion.Role factors = Suggestion.Role.FACTORS;
    Suggestion.Role number = Suggestion.Role.NUMBER;
    return builder
        .suggest(Suggestion.of("Bar chart", 90, "prodplot({data}, ~ {1}, \"hbar\")", factor))
        .suggest(
            Suggestion.of(
                "Pie", 20, "prodplot({data}, ~ {1}, \"hspine\", coord=\"polar\")", factor))
        .suggest(Suggestion.of("Histogram", 90, "prodplot({data}, ~ bin({1}), \"hbar\")", number))
        .suggest(
            Suggestion.of(
                "Histogram", 70, "prodplot({data}, ~ bin({1}), \"hbar\")", Suggestion.Role.DATE))
        .suggest(Suggestion.of("Mosaic", 90, "prodplot({data}, ~ {1})", factors))
        .suggest(Suggestion.of("Shaded mosaic", 60, "prodplot({data}, ~ {1}, shade=TRUE)", factors))
        .suggest(
            Suggestion.of("Stacked bar chart", 55, "prodplot({data}, ~ {1}, stacked())", factors))
        .suggest(
            Suggestion.of("Fluctuation diagram", 40, "prodplot({data}, ~ {1}, flucts())", factors))
        .suggest(
            Suggestion.of("Spinogram", 45, "prodplot({data}, ~ {2} + bin({1}))", number, factor))
        .suggest(
            Suggestion.of(
                "Bar chart of totals", 35, "prodplot({data}, {1} ~ {2}, \"hbar\")", number, factor))
        .suggest(
            Suggestion.of("Weighted mosaic", 50, "prodplot({data}, {1} ~ {2})", number, factors))
        .suggest(
            Suggestion.of(
                "Treemap",
                40,
                "prodplot({data}, {1} ~ {2}, \"tile\", aspect=1.4)",
                number,
                Suggestion.Role.LABEL));
  }
}
