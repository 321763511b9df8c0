package org.plotbench.plot.product.internal.table;

import java.util.List;
import org.plotbench.data.Attributes;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;
import org.plotbench.plot.Variable;

/** {@code interaction}: one variable of several. */
public final class InteractionFunction implements ScriptFunction {
  @Override
  public Signature signature() {
    return Signature.of(
            "Makes one factor of several, whose levels are all their combinations, the first changing fastest.")
        .rest("The variables.")
        .example(
            "Bars of two variables", "prodplot(Titanic, Freq ~ interaction(Sex, Age), \"vbar\")");
  }

  @Override
  public Value call(Arguments arguments) {
    List<Variable> parts =
        arguments.call().rest().stream()
            .map(part -> Variable.of(part.value(), arguments.scope()))
            .toList();
    if (parts.isEmpty()) {
      throw new Refusal("interaction needs at least one variable.");
    }
    FactorColumn joined =
        Categories.of(parts.get(0), arguments.notes()).withAttributes(Attributes.NONE);
    for (Variable part : parts.subList(1, parts.size())) {
      if (part.column().size() != joined.size()) {
        throw new Refusal(
            part.name()
                + " and "
                + parts.get(0).name()
                + " differ in length, so they have no interaction.");
      }
      joined = cross(joined, Categories.of(part, arguments.notes()));
    }
    return new Value.Vector(joined, List.of(), parts.get(0).rows());
  }

  private static FactorColumn cross(FactorColumn fast, FactorColumn slow) {
    int stride = fast.levels().size();
    if ((double) stride * slow.levels().size() > CrossTable.MOST_CELLS) {
      throw new Refusal(
          "This interaction has more than a million levels. Use the variables themselves with drop=TRUE, or bin them.");
    }
    List<String> levels =
        slow.levels().stream()
            .flatMap(second -> fast.levels().stream().map(first -> first + "." + second))
            .toList();
    return FactorColumn.generate(
        Spelling.unique(levels),
        fast.size(),
        row ->
            fast.isMissing(row) || slow.isMissing(row)
                ? -1
                : fast.code(row) + stride * slow.code(row));
  }
}
