package org.plotbench.plot.regression.internal.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plotbench.data.Column;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;

/**
 * Which column of the design holds what. A row has at most one value in the columns that the
 * factors of a term tell apart, so these form one <em>strand</em>, and a product with the design
 * costs a step per strand however many levels there are.
 */
final class Layout {
  static final int MOST_COLUMNS = 2000;

  private final List<Input> inputs;
  private final List<Column> values;
  private final List<String> names = new ArrayList<>();
  private final List<Strand> strands = new ArrayList<>();

  /**
   * A numeric part of a strand.
   *
   * @param input its place among the inputs
   * @param degree which polynomial of a {@code poly}; 0 for the value itself
   */
  record Numeric(int input, int degree) {}

  /**
   * A factor of a strand.
   *
   * @param input its place among the inputs
   * @param steps how far each level moves the column; beyond all columns for a level that has none
   */
  record Levels(int input, int[] steps) {}

  /**
   * Columns of which a row fills at most one, with the product of some numbers.
   *
   * @param first the first of them
   * @param numbers what is multiplied
   * @param factors what chooses the column
   */
  record Strand(int first, List<Numeric> numbers, List<Levels> factors) {}

  /** Takes the values of each input on the rows of the model, factors without unused levels. */
  Layout(List<Input> inputs, List<Column> values, List<BitSet> terms, boolean intercept) {
    this.inputs = inputs;
    this.values = values;
    if (intercept) {
      names.add("(Intercept)");
      strands.add(new Strand(0, List.of(), List.of()));
    }
    boolean spansConstant = intercept;
    for (int place = 0; place < terms.size(); place++) {
      BitSet term = terms.get(place);
      List<BitSet> earlier = terms.subList(0, place);
      boolean main = term.cardinality() == 1;
      boolean contrasted = spansConstant;
      add(
          term,
          input ->
              main
                  ? contrasted
                  : earlier.stream()
                      .anyMatch(
                          other ->
                              term.stream().allMatch(each -> each == input || other.get(each))));
      spansConstant |= main && inputs.get(term.nextSetBit(0)).isFactor();
    }
  }

  private void add(BitSet term, IntPredicate dropsFirstLevel) {
    List<String> made = List.of("");
    List<Strand> parts = List.of(new Strand(names.size(), List.of(), List.of()));
    for (int place : term.stream().toArray()) {
      Input input = inputs.get(place);
      int stride = made.size();
      int skipped = input.isFactor() && dropsFirstLevel.test(place) ? 1 : 0;
      List<String> endings = endings(place);
      if (names.size() + (long) stride * (endings.size() - skipped) > MOST_COLUMNS) {
        throw new Refusal(
            "With "
                + input.name()
                + (input.isFactor() ? " and its " + Notes.count(endings.size(), "level") : "")
                + " the model has more than "
                + Notes.count(MOST_COLUMNS, "coefficient")
                + ".");
      }
      List<String> before = made;
      made =
          endings.stream()
              .skip(skipped)
              .flatMap(
                  ending ->
                      before.stream()
                          .map(
                              start ->
                                  (start.isEmpty() ? "" : start + ":") + input.name() + ending))
              .toList();
      parts = parts.stream().flatMap(part -> extended(part, place, stride, skipped)).toList();
    }
    names.addAll(made);
    strands.addAll(parts);
  }

  private List<String> endings(int place) {
    if (inputs.get(place).isFactor()) {
      return values.get(place).asFactor().levels();
    }
    int degree = inputs.get(place).polynomials().map(Polynomials::degree).orElse(1);
    return degree == 1
        ? List.of("")
        : IntStream.rangeClosed(1, degree).mapToObj(Integer::toString).toList();
  }

  private Stream<Strand> extended(Strand part, int place, int stride, int skipped) {
    int count = endings(place).size();
    if (inputs.get(place).isFactor()) {
      int[] steps =
          IntStream.range(0, count)
              .map(level -> level < skipped ? MOST_COLUMNS : stride * (level - skipped))
              .toArray();
      return Stream.of(
          new Strand(part.first, part.numbers, with(part.factors, new Levels(place, steps))));
    }
    int lowest = inputs.get(place).polynomials().isPresent() ? 1 : 0;
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                new Strand(
                    part.first + stride * index,
                    with(part.numbers, new Numeric(place, lowest + index)),
                    part.factors));
  }

  private static <T> List<T> with(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  List<Input> inputs() {
    return inputs;
  }

  List<String> names() {
    return names;
  }

  List<Strand> strands() {
    return strands;
  }
}
