package org.plotbench.cli.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plotbench.data.AtomicFile;
import org.plotbench.data.DataSet;
import org.plotbench.data.Refusal;
import org.plotbench.graphics.render.Format;
import org.plotbench.graphics.render.PageSize;
import org.plotbench.graphics.scene.Scene;
import org.plotbench.io.CsvWriter;
import org.plotbench.io.Reading;
import org.plotbench.lang.Session;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.lang.syntax.Parser;
import org.plotbench.options.OptionRegistry;
import org.plotbench.options.Options;
import org.plotbench.options.Style;
import org.plotbench.plot.Page;
import org.plotbench.plot.Placement;
import org.plotbench.project.Step;
import org.plotbench.project.file.ProjectFile;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.ScriptFile;
import org.plotbench.runtime.ScriptRun;
import picocli.CommandLine.ParseResult;

/** {@code plotbench plot}: runs a script, and writes its pages or prints its result. */
final class PlotCommand {
  private static final Pattern BINDING = Pattern.compile("([^=/\\\\]+)=(.+)");

  private final Terminal terminal;
  private final ParseResult options;
  private final PageSize size;
  private final Format.Quality quality;
  private final Optional<Path> output;

  PlotCommand(Terminal terminal, ParseResult options) {
    this.terminal = terminal;
    this.options = options;
    if (options.hasMatchedOption("-e") == options.hasMatchedPositional(0)) {
      throw new Commands.WrongUsage("plot takes either -e SCRIPT, or a script or project file.");
    }
    String sizeText = option("--size").orElse("900x650");
    size =
        PageSize.parse(sizeText)
            .orElseThrow(
                () ->
                    new Commands.WrongUsage(
                        "--size must be like 900x650, 180x120mm or 7x5in, from 1 to 20,000 pixels each way, but is "
                            + sizeText
                            + "."));
    String dpi = option("--dpi").orElse("96");
    if (!dpi.matches("\\d{1,4}(\\.\\d+)?") || Double.parseDouble(dpi) < 10) {
      throw new Commands.WrongUsage("--dpi must be a number from 10 to 9999, but is " + dpi + ".");
    }
    quality = new Format.Quality(Double.parseDouble(dpi), options.hasMatchedOption("--all-vector"));
    output = option("-o").map(terminal.files()::resolve);
    if (output.isPresent()
        && Format.of(output.get()).isEmpty()
        && !ProjectFile.isProject(output.get())) {
      throw new Commands.WrongUsage(
          "-o must end in .png, .svg, .pdf or .plotbench, but is " + output.get() + ".");
    }
  }

  void run(Installation installation) {
    var session = new Session(installation, terminal);
    session.set(Placement.PAGE_SHAPE, size.width() / size.height());
    Optional<Path> project =
        Optional.of(terminal.files().resolve(input())).filter(ProjectFile::isProject);
    String script =
        project.isPresent()
            ? ""
            : option("-e")
                .orElseGet(
                    () -> ScriptFile.read(terminal.files().resolve(terminal.rereadable(input()))));
    // A mistake in the script should not wait for a large file to be read.
    Parser.parse(script);
    Style style =
        option("--style")
            .map(
                file ->
                    OptionRegistry.of(installation.catalogue())
                        .readStyle(terminal.files().resolve(file), terminal.notes()))
            .orElse(Style.EMPTY);
    session.set(Options.USER, style);
    List<Step> data =
        Stream.of(options.matchedOptionValue("--data", new String[0]))
            .map(binding -> bind(binding, session))
            .toList();
    Optional<Path> saved = output.filter(ProjectFile::isProject);
    if (project.isEmpty() && saved.isEmpty()) {
      deliver(ScriptRun.of(session, script));
      return;
    }
    ProjectRun run =
        project
            .map(file -> ProjectRun.open(file, installation, terminal, style, data))
            .orElseGet(() -> ProjectRun.record(script, installation, terminal, style, data));
    deliver(run.result());
    saved.ifPresent(run::save);
  }

  private String input() {
    return options.matchedPositionalValue(0, "");
  }

  private void deliver(ScriptRun run) {
    Optional<DataSet> table = option("--table").map(run::table);
    output.filter(file -> !ProjectFile.isProject(file)).ifPresent(file -> write(run.pages(), file));
    table.ifPresent(this::print);
    if (output.isEmpty() && table.isEmpty() && !(run.last() instanceof Value.Null)) {
      terminal.out().println(run.last().print());
    }
  }

  private Step bind(String binding, Session session) {
    Matcher named = BINDING.matcher(binding);
    boolean hasName = named.matches() && !Files.exists(terminal.files().resolve(binding));
    String file = hasName ? named.group(2) : binding;
    String name = hasName ? named.group(1) : file.equals("-") ? "stdin" : Reading.nameFor(file);
    if (session.variables().containsKey(name)) {
      throw new Commands.WrongUsage("--data binds the name " + name + " twice; use NAME=FILE.");
    }
    Reading reading = Reading.of(session, terminal.rereadable(file));
    session.bind(name, reading);
    String path =
        file.equals("-")
            ? file
            : terminal.files().resolve(file).toAbsolutePath().normalize().toString();
    return Step.load(name, Expr.call("read", new Expr.TextLiteral(path)), reading.data());
  }

  private void write(List<Page> pages, Path file) {
    if (pages.isEmpty()) {
      throw new Refusal("The script draws nothing, so " + file + " is not written.");
    }
    List<Scene> scenes =
        pages.stream().map(page -> page.layOut(size.width(), size.height())).toList();
    scenes.forEach(scene -> scene.notes().forEach(terminal.notes()::add));
    Format.of(file).orElseThrow().save(scenes, quality, file);
  }

  private void print(DataSet table) {
    try {
      CsvWriter.EXACT.write(
          table,
          new BufferedWriter(
              new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), 1 << 16));
    } catch (IOException e) {
      throw new Refusal("Cannot write to standard output: " + AtomicFile.reason(e) + ".", e);
    }
  }

  private Optional<String> option(String name) {
    return options.hasMatchedOption(name)
        ? Optional.of(options.matchedOptionValue(name, ""))
        : Optional.empty();
  }
}
