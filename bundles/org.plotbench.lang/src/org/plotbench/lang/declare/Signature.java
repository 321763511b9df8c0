package org.plotbench.lang.declare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plotbench.lang.syntax.Expr;

/** What a function does and takes. Matching, help, completion and forms come from it. Immutable. */
public final class Signature {
  private final String summary;
  private final List<Parameter<?>> positional;
  private final List<Parameter<?>> named;
  private final String restHelp;
  private final List<Example> examples;

  private Signature(
      String summary,
      List<Parameter<?>> positional,
      List<Parameter<?>> named,
      String restHelp,
      List<Example> examples) {
    this.summary = summary;
    this.positional = positional;
    this.named = named;
    this.restHelp = restHelp;
    this.examples = examples;
  }

  /**
   * A signature with a sentence on what it does, and the parameters that go by name or position.
   */
  public static Signature of(String summary, Parameter<?>... positional) {
    return new Signature(summary, List.of(positional), List.of(), "", List.of());
  }

  /** This signature with more parameters, which go by name only. */
  public Signature named(Parameter<?>... more) {
    return new Signature(
        summary,
        positional,
        Stream.concat(named.stream(), Stream.of(more)).toList(),
        restHelp,
        examples);
  }

  /** This signature, also taking any other arguments, as {@link Arguments#rest}. */
  public Signature rest(String help) {
    return new Signature(summary, positional, named, help, examples);
  }

  /** This signature with one more example. */
  public Signature example(String title, String script) {
    var more = Stream.concat(examples.stream(), Stream.of(new Example(title, script))).toList();
    return new Signature(summary, positional, named, restHelp, more);
  }

  /** What the function does. */
  public String summary() {
    return summary;
  }

  /** The parameters that can be given by position, in order. */
  public List<Parameter<?>> positional() {
    return positional;
  }

  /** All parameters, the positional ones first. */
  public List<Parameter<?>> parameters() {
    return Stream.concat(positional.stream(), named.stream()).toList();
  }

  /** What the other arguments mean, if there may be any. */
  public Optional<String> restHelp() {
    return Optional.of(restHelp).filter(help -> !help.isEmpty());
  }

  /** The examples. */
  public List<Example> examples() {
    return examples;
  }

  /** The parameter with this name or alias. */
  public Optional<Parameter<?>> find(String name) {
    return parameters().stream().filter(parameter -> parameter.names().contains(name)).findFirst();
  }

  /** Matches the arguments of a call to the parameters, by exact name and then by position. */
  public BoundCall bind(Expr.Call call) {
    return new BoundCall(this, call);
  }
}
