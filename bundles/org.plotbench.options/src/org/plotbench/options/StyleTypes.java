package org.plotbench.options;

import java.util.List;
import org.plotbench.data.Numbers;
import org.plotbench.graphics.LineType;
import org.plotbench.graphics.Symbol;
import org.plotbench.lang.declare.Editor;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;

/** The types of colours, symbols and lines. */
public final class StyleTypes {
  /** Text or a number, as text; a vector that mixes the two holds its numbers as text. */
  private static final ValueType<String> SPELLING = Types.TEXT.or(Types.NUMBER.map(Numbers::exact));

  /** One colour. */
  public static final ValueType<ColourSpec> COLOUR =
      ValueType.of(
              "a colour: a CSS name, gray0 to gray100, #RRGGBB, #RRGGBBAA, or a position in colors",
              value -> SPELLING.accept(value).flatMap(ColourSpec::parse))
          .editedBy(Editor.Simple.COLOUR);

  /** One or more colours. */
  public static final ValueType<List<ColourSpec>> COLOURS =
      COLOUR.several("colours (CSS names, #RRGGBB, or positions in colors)", 1, 10_000);

  /** One symbol, by R's number or as a character. */
  public static final ValueType<Symbol> SYMBOL =
      Types.NUMBER
          .or(
              Types.TEXT
                  .where("", text -> text.matches(".|\\d{2,3}"))
                  .map(
                      text ->
                          text.length() == 1 ? (double) text.charAt(0) : Double.parseDouble(text)))
          .where(
              "a symbol: a number from 0 to 25 or 33 to 126, or one ASCII character",
              Symbol::exists)
          .map(number -> new Symbol(number.intValue()))
          .offering("1", "16", "0", "15", "2", "17", "5", "18", "3", "4", "8", "20");

  /** One or more symbols. */
  public static final ValueType<List<Symbol>> SYMBOLS =
      SYMBOL.several("symbols (0 to 25, 33 to 126, or single characters)", 1, 10_000);

  /** One line type, by number or name. */
  public static final ValueType<LineType> LINE_TYPE =
      SPELLING
          .where("", text -> text.matches("[1-6]"))
          .map(text -> LineType.values()[Integer.parseInt(text) - 1])
          .or(Types.keyword(LineType.class))
          .describedAs("a line type: 1 to 6, or solid, dashed, dotted, dotdash, longdash, twodash")
          .editedBy(Types.keyword(LineType.class).editor());

  /** One or more line types. */
  public static final ValueType<List<LineType>> LINE_TYPES =
      LINE_TYPE.several("line types (1 to 6, or their names)", 1, 10_000);

  private StyleTypes() {}
}
