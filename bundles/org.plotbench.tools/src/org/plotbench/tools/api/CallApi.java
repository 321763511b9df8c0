package org.plotbench.tools.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plotbench.lang.declare.Parameter;
import org.plotbench.lang.declare.Signature;
import org.plotbench.options.OptionRegistry;
import org.plotbench.plot.PlotSignature;
import org.plotbench.runtime.Installation;

/**
 * What a script relies on: functions, their arguments and positions, tables, options and samples.
 */
final class CallApi {
  private CallApi() {}

  static List<String> lines(Installation installation) {
    List<String> lines = new ArrayList<>();
    for (String name : installation.functionNames()) {
      Signature signature = installation.function(name).orElseThrow().signature();
      Optional<PlotSignature> plot = installation.plot(name);
      List<String> options =
          plot.stream()
              .flatMap(each -> each.options().values().stream())
              .flatMap(option -> option.names().stream())
              .toList();
      lines.add("call " + name);
      for (Parameter<?> parameter : signature.parameters()) {
        int place = signature.positional().indexOf(parameter);
        if (place >= 0) {
          lines.add("call " + name + " position " + (place + 1) + " " + parameter.name());
        }
        // Every plot takes every option under its full name, so those are recorded once.
        parameter.names().stream()
            .filter(each -> !options.contains(each))
            .forEach(each -> lines.add("call " + name + " argument " + each));
      }
      plot.ifPresent(
          each ->
              each.tables()
                  .keySet()
                  .forEach(table -> lines.add("call " + name + " table " + table)));
    }
    OptionRegistry.of(installation.catalogue())
        .all()
        .forEach(option -> option.names().forEach(name -> lines.add("option " + name)));
    installation.sampleNames().forEach(name -> lines.add("sample " + name));
    return lines;
  }
}
