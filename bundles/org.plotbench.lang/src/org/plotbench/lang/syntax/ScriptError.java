package org.plotbench.lang.syntax;

import org.plotbench.data.Refusal;

/** A refusal that knows where in the script it arose. */
public final class ScriptError extends Refusal {
  private final transient Position position;
  private final String reason;

  /** Refuses what stands at a position. */
  public ScriptError(Position position, String reason) {
    super("line " + position.line() + ", column " + position.column() + ": " + reason);
    this.position = position;
    this.reason = reason;
  }

  /** The refusal with this position, unless it has one already. */
  public static Refusal locate(Refusal refusal, Position position) {
    if (refusal instanceof ScriptError || position.line() == 0) {
      return refusal;
    }
    var located = new ScriptError(position, reasonOf(refusal));
    located.initCause(refusal);
    return located;
  }

  /** The message of any refusal, without a position. */
  public static String reasonOf(Refusal refusal) {
    return refusal instanceof ScriptError error
        ? error.reason
        : String.valueOf(refusal.getMessage());
  }

  /** Where the mistake is. */
  public Position position() {
    return position;
  }
}
