package org.plotbench.project;

import org.plotbench.data.Memory;
import org.plotbench.data.Refusal;
import org.plotbench.lang.extension.PluginFault;
import org.plotbench.lang.syntax.ScriptError;

/** Words for whatever went wrong. */
public final class Failures {
  private Failures() {}

  /** One message for the user, without a position. */
  public static String describe(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return ScriptError.reasonOf(refusal);
    }
    if (failure instanceof OutOfMemoryError) {
      return "The memory is full. " + Memory.ADVICE;
    }
    return failure instanceof PluginFault
        ? String.valueOf(failure.getMessage())
        : "A fault in Plotbench or a plug-in: " + failure;
  }
}
