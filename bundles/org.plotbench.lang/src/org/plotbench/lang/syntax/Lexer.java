package org.plotbench.lang.syntax;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plotbench.data.Memory;

/** Cuts a script into tokens, one at a time. */
final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?L?");
  private static final Pattern SYMBOL =
      Pattern.compile(
          "<<-|<-|->|<=|>=|==|!=|&&|\\|[|>]|::|\\*\\*|%[^%\\s]{0,20}%|[-+*/^:<>=!&|~$,;()\\[\\]{}@\\\\]");

  private final String source;
  private final Matcher number;
  private final Matcher symbol;
  private int offset;
  private int line = 1;
  private int lineStart;
  private int tokens;

  Lexer(String source) {
    this.source = source;
    this.number = NUMBER.matcher(source);
    this.symbol = SYMBOL.matcher(source);
  }

  static boolean startsName(int character) {
    return Character.isLetter(character) || character == '.';
  }

  static boolean continuesName(int character) {
    int type = Character.getType(character);
    return startsName(character)
        || Character.isDigit(character)
        || character == '_'
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  Token next() {
    Memory.requireMore(tokens++, "The script");
    skipBlanks();
    var at = new Position(line, offset - lineStart + 1);
    if (offset == source.length()) {
      return new Token(Token.Kind.END, "", at);
    }
    int first = source.codePointAt(offset);
    if (first == '\n') {
      take();
      return new Token(Token.Kind.LINE_END, "", at);
    }
    if (first == '"' || first == '\'' || first == '`') {
      return new Token(first == '`' ? Token.Kind.QUOTED_NAME : Token.Kind.TEXT, quoted(at), at);
    }
    if (number.region(offset, source.length()).lookingAt()) {
      offset = number.end();
      return new Token(Token.Kind.NUMBER, number.group(), at);
    }
    if (startsName(first)) {
      return new Token(Token.Kind.NAME, name(), at);
    }
    if (symbol.region(offset, source.length()).lookingAt()) {
      offset = symbol.end();
      return new Token(Token.Kind.SYMBOL, symbol.group(), at);
    }
    String advice = "“”‘’„".indexOf(first) >= 0 ? " Text takes straight quotes: \"." : "";
    throw new ScriptError(at, "Unexpected character '" + Character.toString(first) + "'." + advice);
  }

  private void skipBlanks() {
    boolean comment = false;
    for (; offset < source.length() && source.charAt(offset) != '\n'; offset++) {
      char next = source.charAt(offset);
      comment |= next == '#';
      if (!comment
          && !Character.isWhitespace(next)
          && !Character.isSpaceChar(next)
          && next != '\uFEFF') {
        return;
      }
    }
  }

  private String name() {
    int start = offset;
    while (offset < source.length() && continuesName(source.codePointAt(offset))) {
      offset += Character.charCount(source.codePointAt(offset));
    }
    return composed(source.substring(start, offset));
  }

  private String quoted(Position at) {
    char quote = take();
    var text = new StringBuilder();
    while (offset < source.length()) {
      char next = take();
      if (next == quote) {
        return composed(text.toString());
      }
      text.append(next == '\\' && offset < source.length() ? escaped() : String.valueOf(next));
    }
    throw new ScriptError(at, "The quote " + quote + " that opens here is never closed.");
  }

  private String escaped() {
    var at = new Position(line, offset - lineStart);
    char code = take();
    int simple = "ntr\\\"'`".indexOf(code);
    if (simple >= 0) {
      return "\n\t\r\\\"'`".substring(simple, simple + 1);
    }
    String digits = source.substring(offset, Math.min(offset + 4, source.length()));
    if (code == 'u' && digits.matches("\\p{XDigit}{4}")) {
      offset += 4;
      return Character.toString(Integer.parseInt(digits, 16));
    }
    throw new ScriptError(
        at, "Unknown escape \\" + code + ". Write a backslash as \\\\, or in a path as /.");
  }

  private char take() {
    char next = source.charAt(offset++);
    if (next == '\n') {
      line++;
      lineStart = offset;
    }
    return next;
  }

  /** Readers store text in composed form, so typed text must be too. */
  private static String composed(String text) {
    return text.chars().allMatch(c -> c < 0x300)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
