package org.plotbench.plot.product.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.scene.Action;
import org.plotbench.plot.product.internal.layout.Node;
import org.plotbench.plot.product.internal.model.Model;
import org.plotbench.plot.product.internal.table.CrossTable;

/** What is said about a node: in its cell, in its tooltip, and in its menu. */
public final class Captions {
  private final CrossTable table;
  private final Optional<Model> model;
  private final List<Item> items;
  private final Function<Node, String> remark;
  private final Function<Node, List<Action>> actions;

  /** What can be written in a cell. */
  public enum Item {
    LABEL,
    WEIGHT,
    PERCENT,
    SHARE,
    EXPECTED,
    RESIDUAL
  }

  /** The remark is a further line for a node's tooltip, or empty. */
  public Captions(
      CrossTable table,
      Optional<Model> model,
      List<Item> items,
      Function<Node, String> remark,
      Function<Node, List<Action>> actions) {
    this.table = table;
    this.model = model;
    this.items = items;
    this.remark = remark;
    this.actions = actions;
  }

  /** A weight for people to read. */
  public static String amount(double weight) {
    return weight >= 1000 && weight < 1e15
        ? Numbers.grouped(Math.round(weight))
        : Numbers.rounded(weight, 4);
  }

  /** The lines in a cell. Its name comes first if nothing else gives it. */
  public List<String> lines(Node node, String name) {
    Stream<String> asked =
        items.stream().map(item -> item == Item.LABEL && !name.isEmpty() ? name : text(node, item));
    return Stream.concat(Stream.of(items.contains(Item.LABEL) ? "" : name), asked)
        .filter(line -> !line.isEmpty())
        .toList();
  }

  private String text(Node node, Item item) {
    return switch (item) {
      case LABEL ->
          node.terms().isEmpty() ? "" : node.nameIn(node.terms().get(node.terms().size() - 1));
      case WEIGHT -> amount(node.weight());
      case PERCENT -> percent(node.weight() / table.total());
      case SHARE -> percent(node.share());
      case EXPECTED ->
          node.expected() < 1000 && node.expected() >= 1
              ? Numbers.fixed(node.expected(), 1)
              : amount(node.expected());
      case RESIDUAL ->
          Numbers.fixed(model.orElseThrow().residuals().of(node.weight(), node.expected()), 1)
              .replace('-', '−');
    };
  }

  private static String percent(double share) {
    return (share > 0 && share < 0.001
            ? Numbers.rounded(100 * share, 1)
            : Numbers.fixed(100 * share, 1))
        + "%";
  }

  String tooltip(Node node) {
    List<String> lines = new ArrayList<>();
    node.terms().forEach(term -> lines.add(term.label() + ": " + node.nameIn(term)));
    lines.add(
        table.terms().weightLabel()
            + " "
            + text(node, Item.WEIGHT)
            + ", "
            + text(node, Item.PERCENT)
            + " of the total");
    lines.add("Share " + text(node, Item.SHARE));
    if (model.isPresent()) {
      lines.add(
          "Expected " + text(node, Item.EXPECTED) + ", residual " + text(node, Item.RESIDUAL));
    }
    lines.add(remark.apply(node));
    return String.join("\n", lines).strip();
  }

  List<Action> actions(Node node) {
    return actions.apply(node);
  }
}
