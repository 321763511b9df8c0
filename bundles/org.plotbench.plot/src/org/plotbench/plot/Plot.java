package org.plotbench.plot;

import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.extension.ExtensionPoint;

/**
 * A kind of plot. From this one class come its call, help, form, dockable view, linked selection,
 * gallery entry, export and command line. Instances are shared between threads and hold no state.
 */
public interface Plot {
  /** The extension point. */
  ExtensionPoint<Plot> POINT = new ExtensionPoint<>("org.plotbench.plot.plots", Plot.class, "plot");

  /** What it shows and takes. */
  PlotSignature signature();

  /**
   * Computes the numbers behind the picture, once for each call. Read all arguments and options
   * here; drawings run later, at every size and on other threads. Bad input is a {@link Refusal}.
   */
  Figure compute(PlotCall call);

  /** This plot as a function of the call language. */
  default ScriptFunction asFunction() {
    PlotSignature declared = signature();
    return new ScriptFunction() {
      @Override
      public Signature signature() {
        return declared.asSignature();
      }

      @Override
      public Value call(Arguments arguments) {
        return compute(new PlotCall(declared, arguments));
      }
    };
  }
}
