package org.plotbench.plot.product.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plotbench.data.Column;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.Colour;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.Plot;
import org.plotbench.plot.PlotCall;
import org.plotbench.plot.product.Divider;
import org.plotbench.plot.product.internal.draw.Colouring;
import org.plotbench.plot.product.internal.draw.EmbeddedPlots;
import org.plotbench.plot.product.internal.draw.Filling;
import org.plotbench.plot.product.internal.draw.Look;
import org.plotbench.plot.product.internal.draw.Pictures;
import org.plotbench.plot.product.internal.draw.Sieve;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Level;
import org.plotbench.plot.product.internal.layout.Polar;
import org.plotbench.plot.product.internal.model.Model;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Split;

/** Reads the arguments that say how a layout is painted. */
final class Looks {
  private Looks() {}

  static Look of(
      PlotCall call, Layout layout, Optional<Polar> polar, Optional<Model> model, Fill fill) {
    List<Level> drawn = drawn(call, layout);
    boolean allFilled = layout.rules().cascade() > 0 || polar.filter(Polar::rings).isPresent();
    List<Level> filled = allFilled ? drawn : drawn.subList(drawn.size() - 1, drawn.size());
    List<Filling> fillings = fillings(call, layout, drawn.get(drawn.size() - 1));
    boolean sieve = call.get(ProductArguments.SIEVE);
    Optional<Model> shadedBy = model.filter(fitted -> call.get(ProductArguments.SHADE));
    if (shadedBy.isPresent() && fill.isGiven()) {
      call.notes().add("fill does not colour the cells, as shade=TRUE does.");
    }
    Colouring colouring =
        shadedBy
            .map(Colouring::byResidual)
            .orElseGet(
                () ->
                    fillings.isEmpty() && !sieve || fill.isGiven()
                        ? fill.colouring(filled, polar.isPresent())
                        : Colouring.exactly(Colour.WHITE));
    if (sieve) {
      fillings.add(new Sieve(colouring.colourOf()));
    }
    return new Look(
        drawn,
        allFilled,
        colouring,
        call.get(ProductOptions.OPACITY),
        call.get(ProductOptions.BORDER).map(call.options()::colour),
        shadedBy,
        fillings);
  }

  private static List<Level> drawn(PlotCall call, Layout layout) {
    int count = layout.rules().steps().size();
    List<Optional<Integer>> asked =
        call.find(ProductArguments.LEVELS).orElse(List.of(Optional.<Integer>empty()));
    Set<Integer> numbers = new HashSet<>();
    for (int number : asked.stream().flatMap(Optional::stream).toList()) {
      if (number == 0 || number > count || number < -count) {
        throw new Refusal(
            "levels must be from 1 to "
                + count
                + ", or negative to count from the innermost, but has "
                + number
                + ".");
      }
      numbers.add(number > 0 ? number : count + 1 + number);
    }
    List<Level> drawn =
        layout.levels().stream().filter(level -> numbers.contains(level.number())).toList();
    return drawn.isEmpty() || asked.stream().anyMatch(Optional::isEmpty) ? layout.levels() : drawn;
  }

  private static List<Filling> fillings(PlotCall call, Layout layout, Level innermost) {
    CrossTable table = layout.table();
    List<Filling> fillings = new ArrayList<>();
    if (call.find(ProductArguments.IMAGE).isPresent()) {
      Column paths =
          table.terms().frame().get(call.variable(ProductArguments.IMAGE).orElseThrow()).column();
      fillings.add(
          new Pictures(
              table,
              innermost.nodes(),
              paths,
              call.arguments().session().host().files(),
              call.notes()));
    }

    call.arguments()
        .expression(ProductArguments.EMBED)
        .ifPresent(
            embed -> {
              if (!(embed instanceof Expr.Call plot)
                  || call.catalogue().find(Plot.POINT, plot.function()).isEmpty()) {
                throw new Refusal(
                    "embed must be the call of an installed plot, such as stripchart(x), but is "
                        + embed.source()
                        + ".");
              } else {
                boolean headed =
                    layout.levels().stream()
                        .anyMatch(
                            level ->
                                level.arrangement() == Divider.Arrangement.FREE
                                    || level.step().inner().part() != Split.Part.WHOLE);
                fillings.add(new EmbeddedPlots(call, plot, table, innermost.nodes(), headed));
              }
            });
    return fillings;
  }
}
