package org.plotbench.plot.regression.internal.call;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.lang.declare.Types;
import org.plotbench.lang.declare.ValueType;
import org.plotbench.plot.regression.internal.fit.Family;

/** A function that names a family of {@code glm}, and perhaps its link. */
public abstract class FamilyFunction implements ScriptFunction {
  /** A family by its name or its call; empty for the normal one. */
  static final ValueType<Optional<Family>> TYPE =
      Types.WORD
          .where("", name -> usual(name).isPresent())
          .map(name -> usual(name).orElseThrow())
          .or(Types.instance("", Choice.class))
          .map(Choice::family)
          .describedAs("gaussian, binomial, poisson or Gamma")
          .offering("gaussian", "binomial", "poisson", "Gamma", "Gamma(link=\"log\")");

  private final List<Choice> choices;
  private final Parameter<String> link;

  private record Choice(String name, String link, Optional<Family> family) implements Value.Custom {
    @Override
    public String print() {
      return "Family " + name + ", link " + link;
    }

    @Override
    public String describe() {
      return "the family " + name;
    }
  }

  FamilyFunction(String name) {
    choices = all().filter(choice -> choice.name.equals(name)).toList();
    link =
        Parameter.of(
            "link",
            Types.keyword(choices.stream().map(Choice::link).toArray(String[]::new)),
            "\"" + choices.get(0).link + "\"",
            "The function of the mean that is linear in the inputs.");
  }

  /** The usual link of a family comes first. */
  private static Stream<Choice> all() {
    return Stream.of(
        new Choice("gaussian", "identity", Optional.empty()),
        new Choice("binomial", "logit", Optional.of(Family.BINOMIAL)),
        new Choice("poisson", "log", Optional.of(Family.POISSON)),
        new Choice("Gamma", "inverse", Optional.of(Family.GAMMA)),
        new Choice("Gamma", "log", Optional.of(Family.GAMMA_LOG)));
  }

  private static Optional<Choice> usual(String name) {
    return all().filter(choice -> choice.name.equals(name)).findFirst();
  }

  @Override
  public Signature signature() {
    return Signature.of("The family " + choices.get(0).name + " of glm.", link);
  }

  @Override
  public Value call(Arguments arguments) {
    String wanted = arguments.get(link);
    return choices.stream().filter(choice -> choice.link.equals(wanted)).findFirst().orElseThrow();
  }

  /** The function {@code gaussian}. */
  public static final class Gaussian extends FamilyFunction {
    public Gaussian() {
      super("gaussian");
    }
  }

  /** The function {@code binomial}. */
  public static final class Binomial extends FamilyFunction {
    public Binomial() {
      super("binomial");
    }
  }

  /** The function {@code poisson}. */
  public static final class Poisson extends FamilyFunction {
    public Poisson() {
      super("poisson");
    }
  }

  /** The function {@code Gamma}. */
  public static final class Gamma extends FamilyFunction {
    public Gamma() {
      super("Gamma");
    }
  }
}
