package org.plotbench.io.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plotbench.data.Attributes;
import org.plotbench.data.Column;
import org.plotbench.data.FactorColumn;
import org.plotbench.data.Notes;
import org.plotbench.data.NumberColumn;
import org.plotbench.data.Range;
import org.plotbench.data.Refusal;
import org.plotbench.io.internal.cells.CellFormat;
import org.plotbench.io.internal.cells.CellText;
import org.plotbench.io.internal.cells.CellType;
import org.plotbench.io.internal.cells.DateCells;
import org.plotbench.io.internal.cells.DateOrder;
import org.plotbench.io.internal.cells.Missing;
import org.plotbench.io.internal.cells.NumberCells;
import org.plotbench.io.internal.cells.Numeral;
import org.plotbench.io.internal.cells.Typing;

/** Says what was not plain about the columns, and why some stayed text. */
public final class ColumnNotes {
  private static final int MOST_NOTES = 12;
  private static final int MOST_NAMES = 6;
  private static final int PROBED_LEVELS = 2000;
  private static final int COMPARED_LEVELS = 100_000;

  /** The share of values from which a column of text was probably meant to hold values. */
  private static final double NEARLY = 0.4;

  private final Typing typing;
  private final IntFunction<String> placeOfRow;
  private final Map<String, List<String>> columnsByRemark = new LinkedHashMap<>();
  private final List<String> sentences = new ArrayList<>();
  private final List<String> keptAsText = new ArrayList<>();
  private boolean doubtfulDates;

  public ColumnNotes(Typing typing, IntFunction<String> placeOfRow) {
    this.typing = typing;
    this.placeOfRow = placeOfRow;
  }

  /**
   * The column, with the reason if it is text against appearances; refuses one that is not of the
   * type asked for.
   */
  public Column review(String name, Parsed parsed, CellType type) {
    parsed.format().ifPresent(format -> remark(name, format.remark()));
    if (!parsed.placeholders().isEmpty()) {
      remark(
          name,
          parsed.placeholders().stream()
                  .limit(MOST_NAMES)
                  .map(CellText::shown)
                  .collect(Collectors.joining(", "))
              + (parsed.placeholders().size() == 1 ? " is" : " are")
              + " read as missing");
    }
    if (type == CellType.GUESS && looksLikeDayNumbers(name, parsed.column())) {
      remark(
          name, "the numbers may be a spreadsheet's dates; as.Date(x - 25569) makes dates of them");
    }
    if (!(parsed.column() instanceof FactorColumn text)) {
      return parsed.column();
    }
    if (!type.isText() && type != CellType.GUESS) {
      String reason =
          type == CellType.DATE
              ? whyNoDates(text)
              : misfit(text, typing.nearest(typing.missing().present(text.levels()), type));
      throw new Refusal(
          "Column " + name + " cannot have the type that colClasses gives it. " + reason);
    }
    String reason = type.isText() ? "" : whyText(text);
    if (reason.isEmpty()) {
      compareLevels(name, text.levels());
      return text;
    }
    keptAsText.add(name);
    sentences.add("Column " + name + " stays text. " + reason);
    return text.withAttributes(
        text.attributes().with(Attributes.WHY_TEXT, FactorColumn.ofText(reason)));
  }

  /** Whether a column is called a date and holds what a spreadsheet counts for 1955 to 2064. */
  private static boolean looksLikeDayNumbers(String name, Column column) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!(column instanceof NumberColumn)
        || !(lower.equals("day")
            || lower.startsWith("date")
            || lower.endsWith("date")
            || lower.contains("datum"))) {
      return false;
    }
    Range range = Range.of(column.numbers());
    return range.low() > 20_000 && range.high() < 60_000;
  }

  /** The columns that look like values but are text. */
  public List<String> keptAsText() {
    return keptAsText;
  }

  public boolean hasDoubtfulDates() {
    return doubtfulDates;
  }

  public void remark(String name, String remark) {
    if (!remark.isEmpty()) {
      columnsByRemark.computeIfAbsent(remark, key -> new ArrayList<>()).add(name);
    }
  }

  public void report(Notes notes) {
    columnsByRemark.forEach(
        (remark, names) -> notes.add("In " + list(names) + ", " + remark + "."));
    for (String sentence : sentences.subList(0, Math.min(MOST_NOTES, sentences.size()))) {
      notes.add(sentence);
    }
    if (sentences.size() > MOST_NOTES) {
      notes.add(
          "There are such remarks on "
              + Notes.count(sentences.size() - MOST_NOTES, "more column")
              + ".");
    }
  }

  private static String list(List<String> names) {
    String shown = String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())));
    return (names.size() == 1 ? "column " : "columns ")
        + shown
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  private String whyText(FactorColumn text) {
    if (isMostly(text, cell -> Numeral.isNumber(cell) || Numeral.isAccountantsNegative(cell))) {
      return misfit(text, typing.nearest(typing.missing().present(text.levels()), CellType.GUESS));
    }
    if (isMostly(text, DateCells::isShaped)) {
      doubtfulDates = true;
      return whyNoDates(text);
    }
    return "";
  }

  private boolean isMostly(FactorColumn text, Predicate<String> test) {
    List<String> levels = text.levels();
    int step = 1 + levels.size() / PROBED_LEVELS;
    var passing = new BitSet();
    for (int level = 0; level < levels.size(); level += step) {
      passing.set(level, test.test(levels.get(level)));
    }
    if (passing.isEmpty()) {
      return false;
    }
    int[] counts = text.counts();
    double balance = 0;
    for (int level = 0; level < levels.size(); level += step) {
      balance +=
          Missing.isPlaceholder(levels.get(level))
              ? 0
              : counts[level] * ((passing.get(level) ? 1 : 0) - NEARLY);
    }
    return balance >= 0;
  }

  private String whyNoDates(FactorColumn text) {
    if (typing.isAmbiguous(text.levels())) {
      return "Its dates, such as "
          + CellText.shown(typing.missing().present(text.levels()).get(0))
          + ", fit more than one order of day and month. Give dateFormat=\"%d/%m/%Y\" or \"%m/%d/%Y\".";
    }
    // The order that holds out longest is the one that was meant.
    int row = 0;
    for (DateOrder order : DateOrder.values()) {
      row =
          Math.max(
              row,
              firstMisfit(text, typing.dates().orElse(new DateCells(order, true, false, true))));
    }
    return (row < text.size() ? cell(text, row) + " is not a date like the others. " : "")
        + "No one format fits all its cells; give dateFormat or na.strings.";
  }

  private String misfit(FactorColumn text, CellFormat format) {
    int row = firstMisfit(text, format);
    String cell = text.text(row);
    if (format instanceof NumberCells && Numeral.isAccountantsNegative(cell)) {
      return cell(text, row)
          + " may be a negative number. If so, save the file with the minus signs in front.";
    }
    if (!(format instanceof NumberCells) || !Numeral.isNumber(cell)) {
      return cell(text, row)
          + " is not "
          + format.kind()
          + "; na.strings makes such cells missing.";
    }
    return cell(text, row)
        + Numeral.of(cell, typing.mark())
            .map(
                numeral ->
                    numeral.code()
                        ? " is a code, which would lose a leading zero or a digit as a number; colClasses changes that."
                        : " is not written like the other numbers.")
            .orElse(" has another decimal mark than the rest of the file; dec changes that.");
  }

  /** The first row that is neither missing nor in a format, or else the number of rows. */
  private int firstMisfit(FactorColumn text, CellFormat format) {
    var fitting = new BitSet();
    for (int row = 0; row < text.size(); row++) {
      int code = text.code(row);
      if (code >= 0 && !fitting.get(code)) {
        String cell = text.text(row);
        if (!Missing.isPlaceholder(cell) && Double.isNaN(format.parse(cell))) {
          return row;
        }
        fitting.set(code);
      }
    }
    return text.size();
  }

  /** Finding a line means reading again, which is too slow for thousands of columns. */
  private String cell(FactorColumn text, int row) {
    return CellText.shown(text.text(row))
        + (sentences.size() < MOST_NOTES
            ? " on " + placeOfRow.apply(row)
            : " in row " + (row + 1) + " of the data");
  }

  private void compareLevels(String name, List<String> levels) {
    Map<String, String> byFolded = new HashMap<>();
    for (String level : levels.subList(0, Math.min(levels.size(), COMPARED_LEVELS))) {
      String twin = byFolded.put(CellText.folded(level), level);
      if (twin != null) {
        sentences.add(
            "In column "
                + name
                + ", the levels "
                + CellText.shown(twin)
                + " and "
                + CellText.shown(level)
                + " differ only in letter case, width, blanks or a full stop. They stay apart.");
        return;
      }
    }
  }
}
