package org.plotbench.plot.product.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.plotbench.data.DataSet;
import org.plotbench.data.TableBuilder;
import org.plotbench.plot.Figure;
import org.plotbench.plot.product.internal.layout.Layout;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.layout.Polar;
import org.plotbench.plot.product.internal.layout.Sector;
import org.plotbench.plot.product.internal.model.Model;
import org.plotbench.plot.product.internal.table.CrossTable;
import org.plotbench.plot.product.internal.table.Term;
import org.plotbench.plot.product.internal.table.TermColumns;

/** The numbers behind a product plot. Without any weight, all tables are empty. */
final class ProductTables {
  private ProductTables() {}

  static void addTo(
      Figure.Builder figure,
      Layout layout,
      Optional<Polar> polar,
      Optional<Model> model,
      ToDoubleFunction<Node> mean) {
    boolean empty = layout.table().total() == 0;
    figure.table(
        "rects",
        () ->
            nodes(
                layout,
                (node, line) ->
                    line.add(node.count())
                        .add(node.weight())
                        .add(node.share())
                        .add(node.area().left())
                        .add(node.area().right())
                        .add(node.area().bottom())
                        .add(node.area().top())
                        .add(mean.applyAsDouble(node)),
                "n",
                "weight",
                "share",
                "l",
                "r",
                "b",
                "t",
                "fill"));
    polar.ifPresent(
        map ->
            figure.table(
                "sectors",
                () ->
                    nodes(
                        layout,
                        (node, line) -> {
                          Sector sector = map.sector(map.rectOf(node, layout));
                          line.add(sector.from())
                              .add(sector.to())
                              .add(sector.inner())
                              .add(sector.outer())
                              .add(sector.area());
                        },
                        "from",
                        "to",
                        "inner",
                        "outer",
                        "area")));
    figure.table("margins", () -> margins(layout.table()));
    model.ifPresent(
        fitted ->
            figure
                .table("cells", () -> fitted.cellTable(empty))
                .table("fit", () -> fitted.fitTable(empty))
                .table("params", () -> fitted.parameterTable(empty)));
  }

  private static DataSet nodes(
      Layout layout, BiConsumer<Node, TableBuilder> figures, String... names) {
    var columns = new TermColumns(List.of("level"), layout.table().terms().outermostFirst(), names);
    layout
        .nodes()
        .filter(node -> layout.table().total() > 0)
        .forEach(
            node -> {
              columns.table().add(node.level());
              figures.accept(node, columns.add(node::levelOf));
            });
    return columns.table().build();
  }

  private static DataSet margins(CrossTable table) {
    var lines = new TableBuilder("variable", "category", "weight", "share");
    for (Term term : table.terms().all()) {
      double[] margin = table.margin(term);
      for (int level = 0; level < margin.length && table.total() > 0; level++) {
        lines
            .add(term.name())
            .add(term.isMissing(level) ? null : term.levelName(level))
            .add(margin[level])
            .add(margin[level] / table.total());
      }
    }
    return lines.build();
  }
}
