package org.plotbench.plot.product.internal.divide;

import java.util.Locale;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;

/** The functions that make templates. */
public abstract class TemplateFunction implements ScriptFunction {
  private final Template.Kind kind;
  private final Parameter<String> direction;
  private final Signature signature;

  private TemplateFunction(Template.Kind kind, String title, String summary) {
    this.kind = kind;
    direction =
        Parameter.of(
            "direction",
            Types.keyword("h", "v", "horizontal", "vertical"),
            Template.of(kind).vertical() ? "'v'" : "'h'",
            "The other direction exchanges h and v throughout.");
    signature =
        Signature.of("A divider for prodplot: " + summary, direction)
            .example(
                title,
                "prodplot(HairEyeColor, Freq ~ Eye + Hair, "
                    + kind.name().toLowerCase(Locale.ROOT)
                    + "())");
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Value call(Arguments arguments) {
    return new Template(kind, arguments.get(direction).startsWith("v"));
  }

  /** {@code mosaic}. */
  public static final class Mosaic extends TemplateFunction {
    public Mosaic() {
      super(Template.Kind.MOSAIC, "Mosaic", "spines in alternating directions.");
    }
  }

  /** {@code stacked}. */
  public static final class Stacked extends TemplateFunction {
    public Stacked() {
      super(Template.Kind.STACKED, "Stacked bars", "bars that are divided by spines.");
    }
  }

  /** {@code nested}. */
  public static final class Nested extends TemplateFunction {
    public Nested() {
      super(Template.Kind.NESTED, "Nested bars", "bars within bars.");
    }
  }

  /** {@code ddecker}. */
  public static final class DoubleDecker extends TemplateFunction {
    public DoubleDecker() {
      super(
          Template.Kind.DDECKER,
          "Double-decker plot",
          "spines in one direction, and the innermost across them.");
    }
  }

  /** {@code flucts}. */
  public static final class Fluctuations extends TemplateFunction {
    public Fluctuations() {
      super(
          Template.Kind.FLUCTS,
          "Fluctuation diagram",
          "a grid of the two outermost variables, with spines inside.");
    }
  }

  /** {@code equalbins}. */
  public static final class EqualBins extends TemplateFunction {
    public EqualBins() {
      super(Template.Kind.EQUALBINS, "Equal bins", "cells of equal size, whatever their weight.");
    }
  }
}
