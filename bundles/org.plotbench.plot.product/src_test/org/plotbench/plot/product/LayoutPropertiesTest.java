package org.plotbench.plot.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.plotbench.data.Column;
import org.plotbench.data.DataSet;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.NumberColumn;
import org.plotbench.testkit.Bench;

/** The two rules of product plots, for random tables and dividers. */
class LayoutPropertiesTest {
  private static final double SLACK = 1e-9;
  private static final List<String> PROPORTIONAL =
      List.of("hspine", "vspine", "spine", "hbar", "vbar", "tile", "fluct");
  private static final List<String> ALL =
      Stream.concat(PROPORTIONAL.stream(), Stream.of("hequal", "vequal")).toList();

  private record Cell(int level, List<String> path, double weight, Rect rect) {
    double area() {
      return rect.width() * rect.height();
    }
  }

  private static List<Cell> layOut(long seed, List<String> choices, boolean mayDrop) {
    var random = new Random(seed);
    List<String> dividers =
        random.ints(1 + random.nextInt(3), 0, choices.size()).mapToObj(choices::get).toList();
    List<String> names =
        IntStream.range(0, dividers.size() + Collections.frequency(dividers, "fluct"))
            .mapToObj(index -> "v" + index)
            .toList();
    int size = 1 + random.nextInt(60);
    Map<String, Column> columns =
        new HashMap<>(
            Map.of(
                "w",
                NumberColumn.of(
                    IntStream.range(0, size)
                        .mapToDouble(
                            row ->
                                row > 0 && random.nextInt(6) == 0
                                    ? 0
                                    : Math.exp(2 * random.nextGaussian()))
                        .toArray())));
    for (String name : names) {
      int levels = 1 + random.nextInt(names.size() > 4 ? 2 : 4);
      columns.put(name, FactorColumn.ofText(size, row -> "L" + random.nextInt(levels)));
    }
    DataSet rects =
        new Bench()
            .with("d", DataSet.of(columns))
            .table(
                "prodplot(d, w ~ %s, c(%s), offset=%s, drop=%s, scale_max=%s, aspect=%s)"
                    .formatted(
                        String.join(" + ", names),
                        dividers.stream()
                            .map(name -> "'" + name + "'")
                            .collect(Collectors.joining(", ")),
                        random.nextBoolean() ? "NA" : 0.9 * random.nextDouble(),
                        mayDrop && random.nextBoolean() ? "TRUE" : "FALSE",
                        random.nextBoolean() ? "TRUE" : "FALSE",
                        0.2 + 3 * random.nextDouble()),
                "rects");
    return IntStream.range(0, rects.size())
        .mapToObj(
            line -> {
              ToDoubleFunction<String> get = column -> rects.column(column).number(line);
              List<String> path =
                  IntStream.range(0, names.size())
                      .mapToObj(
                          depth -> rects.column(names.get(names.size() - 1 - depth)).text(line))
                      .takeWhile(level -> !level.equals("NA"))
                      .toList();
              return new Cell(
                  (int) get.applyAsDouble("level"),
                  path,
                  get.applyAsDouble("weight"),
                  new Rect(
                      get.applyAsDouble("l"),
                      get.applyAsDouble("r"),
                      get.applyAsDouble("b"),
                      get.applyAsDouble("t")));
            })
        .toList();
  }

  @Property(tries = 300, seed = "1")
  void areasAreProportionalToWeightsOnEachLevel(@ForAll long seed) {
    for (List<Cell> level :
        layOut(seed, PROPORTIONAL, true).stream()
            .collect(Collectors.groupingBy(Cell::level))
            .values()) {
      double area = level.stream().mapToDouble(Cell::area).sum();
      double weight = level.stream().mapToDouble(Cell::weight).sum();
      level.forEach(
          cell -> assertEquals(cell.weight / weight, cell.area() / area, 1e-7, cell.toString()));
    }
  }

  @Property(tries = 300, seed = "2")
  void childrenLieInsideTheirParentAndDoNotOverlap(@ForAll long seed) {
    List<Cell> cells = layOut(seed, ALL, true);
    for (Cell cell : cells) {
      Rect parent =
          cells.stream()
              .filter(
                  other ->
                      other.level == cell.level - 1
                          && cell.path.subList(0, other.path.size()).equals(other.path))
              .map(Cell::rect)
              .findFirst()
              .orElse(Rect.UNIT);
      assertTrue(cell.rect.width() >= 0 && cell.rect.height() >= 0, cell.toString());
      assertTrue(
          cell.rect.left() >= parent.left() - SLACK
              && cell.rect.right() <= parent.right() + SLACK
              && cell.rect.bottom() >= parent.bottom() - SLACK
              && cell.rect.top() <= parent.top() + SLACK,
          cell.toString());
      assertTrue(
          cells.stream()
              .noneMatch(
                  other ->
                      other != cell
                          && other.level == cell.level
                          && overlap(cell.rect, other.rect) > SLACK
                          && overlap(cell.rect.transposed(), other.rect.transposed()) > SLACK),
          cell.toString());
    }
  }

  private static double overlap(Rect one, Rect other) {
    return Math.min(one.right(), other.right()) - Math.max(one.left(), other.left());
  }
}
