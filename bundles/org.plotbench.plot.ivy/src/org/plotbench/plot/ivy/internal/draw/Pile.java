package org.plotbench.plot.ivy.internal.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plotbench.graphics.chart.Scale;
import org.plotbench.graphics.scene.Share;
import org.plotbench.plot.ivy.internal.stack.Stacks;

/**
 * A stack on the page. Stacks that fall on one pixel share a pile, which shows the tallest, so that
 * drawing follows the pixels.
 *
 * @param stack the stack that is drawn
 * @param x its pixel
 * @param frequency its frequency
 * @param members all the stacks that it stands for
 */
record Pile(int stack, double x, int frequency, int[] members) {
  /** The piles of each group, from the left. */
  static List<List<Pile>> of(Stacks stacks, Scale scale) {
    List<List<Pile>> panels =
        stacks.batch().groups().stream().<List<Pile>>map(group -> new ArrayList<>()).toList();
    int[] shown = stacks.shown().toArray();
    boolean crowded = shown.length > 2 * scale.length();
    int from = 0;
    while (from < shown.length) {
      int tallest = shown[from];
      double pixel = Math.floor(scale.pixel(stacks.position(tallest)));
      int to = from + 1;
      while (crowded
          && to < shown.length
          && stacks.group(shown[to]) == stacks.group(tallest)
          && scale.pixel(stacks.position(shown[to])) < pixel + 1) {
        tallest = stacks.frequency(shown[to]) > stacks.frequency(tallest) ? shown[to] : tallest;
        to++;
      }
      panels
          .get(stacks.group(tallest))
          .add(
              new Pile(
                  tallest,
                  scale.pixel(stacks.position(tallest)),
                  stacks.frequency(tallest),
                  Arrays.copyOfRange(shown, from, to)));
      from = to;
    }
    return panels;
  }

  static int tallest(List<List<Pile>> panels) {
    return panels.stream().flatMap(List::stream).mapToInt(Pile::frequency).max().orElse(1);
  }

  /** The least distance between neighbours; infinite if there are none. */
  static double closest(List<List<Pile>> panels) {
    return panels.stream()
        .flatMapToDouble(
            piles ->
                IntStream.range(1, piles.size())
                    .mapToDouble(index -> piles.get(index).x - piles.get(index - 1).x))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** How many of its own stack's rows a share of all its rows amounts to. */
  int selected(Share share) {
    return members.length == 1 ? share.selected() : (int) Math.ceil(share.fraction() * frequency);
  }
}
