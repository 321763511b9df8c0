package org.plotbench.lang.internal;

import java.util.Optional;
import org.plotbench.data.LogicalColumn;
import org.plotbench.data.Progress;
import org.plotbench.data.Refusal;
import org.plotbench.data.Spelling;
import org.plotbench.lang.Library;
import org.plotbench.lang.Scope;
import org.plotbench.lang.ScriptFunction;
import org.plotbench.lang.Value;
import org.plotbench.lang.declare.Arguments;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.ScriptError;

/** Walks an expression and gives each refusal the position at which it arose. */
public final class Evaluator {

  private final Scope scope;

  public Evaluator(Scope scope) {
    this.scope = scope;
  }

  public Value evaluate(Expr expression) {
    Progress.checkCancelled();
    try {
      return dispatch(expression);
    } catch (Refusal refusal) {
      throw ScriptError.locate(refusal, expression.at());
    }
  }

  private Value dispatch(Expr expression) {
    if (expression instanceof Expr.Name name) {
      return lookUp(name.name());
    }
    if (expression instanceof Expr.Call call) {
      return call(call, scope);
    }
    if (expression instanceof Expr.Group group) {
      return evaluate(group.inner());
    }
    if (expression instanceof Expr.Member member) {
      return Indexing.member(evaluate(member.target()), member.name());
    }
    if (expression instanceof Expr.Index index) {
      return new Indexing(scope, index).get(scope.evaluate(index.target()));
    }
    if (expression instanceof Expr.Assignment assignment) {
      Value value = evaluate(assignment.value());
      assign(assignment.target(), value);
      return value;
    }
    if (expression instanceof Expr.Unary || expression instanceof Expr.Binary) {
      Optional<Value.Formula> formula = Value.Formula.of(expression);
      return formula.isPresent() ? formula.get() : operate(expression);
    }
    return constant(expression);
  }

  private Value operate(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return Operators.apply(binary, scope.vector(binary.left()), scope.vector(binary.right()));
    }
    var unary = (Expr.Unary) expression;
    return Operators.apply(unary, scope.vector(unary.operand()));
  }

  private static Value constant(Expr expression) {
    if (expression instanceof Expr.NumberLiteral number) {
      return Value.of(number.value());
    }
    if (expression instanceof Expr.TextLiteral text) {
      return Value.ofText(text.value());
    }
    return switch ((Expr.Keyword) expression) {
      case TRUE -> Value.of(true);
      case FALSE -> Value.of(false);
      case NA -> new Value.Vector(LogicalColumn.ofCodes((byte) -1));
      case NULL, GAP -> Value.NULL;
    };
  }

  private Value lookUp(String name) {
    return scope
        .find(name)
        .or(() -> scope.session().library().function(name).map(function -> new Value.Word(name)))
        .orElseThrow(() -> Spelling.unknown("name", name, scope.names()));
  }

  private static Value call(Expr.Call call, Scope scope) {
    Library library = scope.session().library();
    String name = call.function();
    ScriptFunction function =
        library
            .function(name)
            .orElseThrow(() -> MissingFromR.unknown(name, library.functionNames()));
    return function.call(new Arguments(function.signature().bind(call), scope));
  }

  private void assign(Expr target, Value value) {
    if (target instanceof Expr.Member member) {
      assign(
          member.target(),
          Indexing.withMember(scope.evaluate(member.target()), member.name(), value.plain()));
    } else if (target instanceof Expr.Index index) {
      assign(
          index.target(),
          new Indexing(scope, index).set(scope.evaluate(index.target()), value.plain()));
    } else {
      String hook = target.label() + "<-";
      if (scope.session().library().function(hook).isPresent()) {
        call(Expr.call(hook, target), scope.with(target.label(), value));
      }
      scope.session().bind(target.label(), value);
    }
  }
}
