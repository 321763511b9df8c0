package org.plotbench.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A column of text, held as codes into a list of distinct levels; code -1 is the missing value.
 * Levels stay when their rows go, so a level keeps its colour and place in every subset.
 */
public final class FactorColumn implements Column {
  /** The order of levels read from a file. */
  public static final Comparator<String> CODE_POINT_ORDER = FactorColumn::compareCodePoints;

  private static final byte[] NO_BYTES = {};
  private static final int[] NO_INTS = {};

  private final List<String> levels;
  // At most one of the two arrays has content.
  private final byte[] narrow;
  private final int[] wide;
  private final boolean plainText;
  private final Attributes attributes;

  private FactorColumn(
      List<String> levels, byte[] narrow, int[] wide, boolean plainText, Attributes attributes) {
    this.levels = List.copyOf(levels);
    this.narrow = narrow;
    this.wide = wide;
    this.plainText = plainText;
    this.attributes = attributes;
  }

  /** Wraps codes from -1 up, which must not change afterwards. */
  public static FactorColumn of(List<String> levels, int[] codes) {
    return new FactorColumn(levels, NO_BYTES, codes, false, Attributes.NONE);
  }

  /** Wraps codes from -1 to 127, which must not change afterwards. */
  public static FactorColumn of(List<String> levels, byte[] codes) {
    return new FactorColumn(levels, codes, NO_INTS, false, Attributes.NONE);
  }

  /** Computes each code from its position, on all cores. */
  public static FactorColumn generate(List<String> levels, int size, IntUnaryOperator code) {
    boolean few = levels.size() <= Byte.MAX_VALUE;
    Memory.requireArray(size, few ? 1 : Integer.BYTES, "A column");
    byte[] narrow = few ? new byte[size] : NO_BYTES;
    int[] wide = few ? NO_INTS : new int[size];
    Parallel.forChunks(
        size,
        (from, to) -> {
          for (int index = from; index < to; index++) {
            if (few) {
              narrow[index] = (byte) code.applyAsInt(index);
            } else {
              wide[index] = code.applyAsInt(index);
            }
          }
        });
    return new FactorColumn(levels, narrow, wide, false, Attributes.NONE);
  }

  /** Plain text with these values. */
  public static FactorColumn ofText(String... values) {
    return ofText(values.length, index -> values[index]);
  }

  /** Plain text, each value computed from its position, in order; null is missing. */
  public static FactorColumn ofText(int size, IntFunction<@Nullable String> value) {
    Map<String, Integer> firstSeen = new LinkedHashMap<>();
    int[] codes = new int[size];
    for (int index = 0; index < size; index++) {
      Memory.requireMore(index, "The text");
      String text = value.apply(index);
      codes[index] = text == null ? -1 : firstSeen.computeIfAbsent(text, t -> firstSeen.size());
    }
    FactorColumn unsorted = of(List.copyOf(firstSeen.keySet()), codes);
    return unsorted
        .withLevels(unsorted.levels.stream().sorted(CODE_POINT_ORDER).toList())
        .withPlainText(true);
  }

  static FactorColumn ofDistinct(double[] values, DoubleFunction<String> label) {
    // Chunk by chunk, so that a column with few distinct values is never copied whole.
    double[] distinct =
        distinct(
            Parallel.mapChunks(
                    values.length, (from, to) -> distinct(Arrays.copyOfRange(values, from, to)))
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray());
    List<String> levels = new ArrayList<>();
    int[] codes = new int[distinct.length];
    for (int index = 0; index < distinct.length; index++) {
      Memory.requireMore(index, "The text");
      String text = label.apply(distinct[index]);
      if (levels.isEmpty() || !levels.get(levels.size() - 1).equals(text)) {
        levels.add(text);
      }
      codes[index] = levels.size() - 1;
    }
    return generate(
        levels,
        values.length,
        i -> Double.isNaN(values[i]) ? -1 : codes[Arrays.binarySearch(distinct, values[i] + 0.0)]);
  }

  private static double[] distinct(double[] scratch) {
    Arrays.sort(scratch);
    int count = 0;
    for (double value : scratch) {
      if (!Double.isNaN(value) && (count == 0 || scratch[count - 1] != value)) {
        // Adding zero turns -0 into 0.
        scratch[count++] = value + 0.0;
      }
    }
    return Arrays.copyOf(scratch, count);
  }

  private static int compareCodePoints(String first, String second) {
    int common = Math.min(first.length(), second.length());
    for (int at = 0; at < common; at++) {
      if (first.charAt(at) != second.charAt(at)) {
        return Integer.compare(first.codePointAt(at), second.codePointAt(at));
      }
    }
    return Integer.compare(first.length(), second.length());
  }

  /** The levels, used or not. */
  public List<String> levels() {
    return levels;
  }

  /** The position of a value's level, from 0; -1 if it is missing. */
  public int code(int index) {
    return wide.length == 0 ? narrow[index] : wide[index];
  }

  /** Whether this is text as typed or read, rather than a factor that was asked for. */
  public boolean isPlainText() {
    return plainText;
  }

  /** The same values, marked as plain text or as a factor. */
  public FactorColumn withPlainText(boolean plain) {
    return new FactorColumn(levels, narrow, wide, plain, attributes);
  }

  /**
   * The refusal of this column where numbers are needed, with the reader's reason if it gave one.
   */
  public Refusal notNumeric(String name) {
    String reason =
        attributes
            .find(Attributes.WHY_TEXT)
            .map(why -> ". " + why.text(0))
            .orElse(
                levels.isEmpty()
                    ? "."
                    : (plainText ? ", such as \"" : ", with the level \"") + levels.get(0) + "\".");
    return new Refusal(
        name + " must be numeric, but is " + (plainText ? "text" : "a factor") + reason);
  }

  /** The number of rows of each level. */
  public int[] counts() {
    int[] counts = new int[levels.size()];
    for (int index = 0, size = size(); index < size; index++) {
      int code = code(index);
      if (code >= 0) {
        counts[code]++;
      }
    }
    return counts;
  }

  /** The same values under other levels; a value whose level is not among them becomes missing. */
  public FactorColumn withLevels(List<String> replacement) {
    if (replacement.equals(levels)) {
      return this;
    }
    Map<String, Integer> places = new HashMap<>();
    replacement.forEach(level -> places.putIfAbsent(level, places.size()));
    int[] recode = levels.stream().mapToInt(level -> places.getOrDefault(level, -1)).toArray();
    return generate(
            replacement.stream().distinct().toList(),
            size(),
            index -> code(index) < 0 ? -1 : recode[code(index)])
        .withPlainText(plainText)
        .withAttributes(attributes);
  }

  /** The same values without the levels that have no rows. */
  public FactorColumn withoutUnusedLevels() {
    int[] counts = counts();
    return withLevels(
        IntStream.range(0, counts.length)
            .filter(l -> counts[l] > 0)
            .mapToObj(levels::get)
            .toList());
  }

  @Override
  public int size() {
    return narrow.length + wide.length;
  }

  @Override
  public ColumnType type() {
    return ColumnType.FACTOR;
  }

  @Override
  public boolean isMissing(int index) {
    return code(index) < 0;
  }

  @Override
  public double number(int index) {
    int code = code(index);
    return code < 0 ? Double.NaN : code + 1;
  }

  @Override
  public String text(int index) {
    int code = code(index);
    return code < 0 ? "NA" : levels.get(code);
  }

  @Override
  public FactorColumn take(int[] indices) {
    return generate(levels, indices.length, i -> indices[i] < 0 ? -1 : code(indices[i]))
        .withPlainText(plainText)
        .withAttributes(attributes);
  }

  @Override
  public Attributes attributes() {
    return attributes;
  }

  @Override
  public FactorColumn withAttributes(Attributes replacement) {
    return new FactorColumn(levels, narrow, wide, plainText, replacement);
  }

  @Override
  public FactorColumn asFactor() {
    return this;
  }
}
