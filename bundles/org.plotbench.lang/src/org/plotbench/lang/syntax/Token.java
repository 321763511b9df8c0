package org.plotbench.lang.syntax;

/** A word of a script; the text of a quoted one is what the quotes hold. */
record Token(Kind kind, String text, Position at) {
  enum Kind {
    NUMBER,
    TEXT,
    NAME,
    QUOTED_NAME,
    SYMBOL,
    LINE_END,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean canName() {
    return kind == Kind.NAME || kind == Kind.QUOTED_NAME || kind == Kind.TEXT;
  }

  String described() {
    return switch (kind) {
      case LINE_END -> "the end of the line";
      case END -> "the end of the script";
      default -> "'" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "'";
    };
  }
}
