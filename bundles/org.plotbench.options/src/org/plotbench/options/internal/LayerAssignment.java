package org.plotbench.options.internal;

import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.Style;

/** Replaces a layer when a script assigns to {@code .ploptions} or {@code ploptionsDefault}. */
public final class LayerAssignment implements ScriptFunction {
  private static final Parameter<Value> VALUE =
      Parameter.required("value", Types.ANY, "A list of options.");

  @Override
  public Signature signature() {
    return Signature.of("Replaces a layer of options.", VALUE);
  }

  @Override
  public Value call(Arguments arguments) {
    Session session = arguments.session();
    var settings =
        new Style(
            OptionRegistry.of(session.library().catalogue())
                .check(arguments.value(VALUE).entries()));
    session.set(
        arguments.call().call().function().equals(".ploptions<-")
            ? Options.USER
            : Options.SCRIPT_DEFAULTS,
        settings);
    return Value.NULL;
  }
}
