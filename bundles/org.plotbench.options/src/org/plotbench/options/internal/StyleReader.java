package org.plotbench.options.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.lang.syntax.ScriptError;
import org.plotbench.lang.syntax.Statement;
import org.plotbench.options.Option;
import org.plotbench.options.OptionRegistry;

/** Reads the lines of a style file, each by itself, so that a caller may skip a bad one. */
public final class StyleReader {
  private StyleReader() {}

  public static Map<String, Value> read(
      String text, OptionRegistry registry, Notes notes, Consumer<Refusal> onFault) {
    Map<String, Value> values = new LinkedHashMap<>();
    List<String> lines = text.lines().toList();
    for (int line = 0; line < lines.size(); line++) {
      try {
        for (Statement statement : Parser.parse(lines.get(line))) {
          add(statement.expression(), values, registry, notes);
        }
      } catch (Refusal fault) {
        onFault.accept(
            new Refusal("line " + (line + 1) + ": " + ScriptError.reasonOf(fault), fault));
      }
    }
    return values;
  }

  private static void add(
      Expr line, Map<String, Value> values, OptionRegistry registry, Notes notes) {
    if (!(line instanceof Expr.Assignment setting) || !(setting.target() instanceof Expr.Name)) {
      throw new Refusal("Expected name = value.");
    }
    String typed = setting.variable();
    Value value = Constants.of(setting.value());
    Optional<Option<?>> option = registry.find(typed);
    if (option.isPresent()) {
      registry.check(List.of(new Value.Entry(typed, value)));
    } else {
      notes.add("The option " + typed + " is kept but ignored: no installed plug-in has it.");
    }
    if (values.putIfAbsent(option.isPresent() ? option.get().name() : typed, value) != null) {
      throw new Refusal("The option " + typed + " is given twice.");
    }
  }
}
