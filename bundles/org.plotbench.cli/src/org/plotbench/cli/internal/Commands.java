package org.plotbench.cli.internal;

import java.io.PrintStream;
import java.util.List;
import java.util.function.Supplier;
import org.plotbench.data.DataSet;
import org.plotbench.data.Notes;
import org.plotbench.data.Spelling;
import org.plotbench.io.Reading;
import org.plotbench.lang.Session;
import org.plotbench.lang.TextTable;
import org.plotbench.runtime.Installation;
import org.plotbench.runtime.Reference;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Parses the command line and hands over to a command. */
public final class Commands {
  private static final String USAGE =
      """
      plotbench [FILE ...]       open the workbench, with these data files, scripts or project
      plotbench plot [OPTIONS] (-e SCRIPT | SCRIPT_FILE | PROJECT_FILE)
          --data [NAME=]FILE     bind a data file to NAME, by default the file's; - is standard input
          --style FILE           take the user's options from a style file
          -o OUT                 write all pages as .png, .svg or .pdf, or save a .plotbench project
          --size WxH             in pixels (900x650), or with mm, cm or in: 180x120mm
          --dpi N                sharpness (96); it never changes the layout
          --all-vector           keep layers of over 50,000 points as vectors in SVG and PDF
          --table NAME           print that table of the last plot, model or data set as CSV
      plotbench describe FILE    how the file was read, and its columns
      plotbench help [NAME]      what is installed, or the arguments, options and tables of one plot
      plotbench refresh          take up plug-ins that were added to or removed from dropins/
      plotbench install SITE ID  install a feature or bundle from an update site
      plotbench --help | --version

      Exit status: 0 done, 1 refused, 2 wrong usage, 3 a fault (--debug shows the trace).""";

  private final Terminal terminal;
  private final Supplier<Installation> installation;
  private final String version;

  /** A command line that makes no sense. */
  public static final class WrongUsage extends RuntimeException {
    WrongUsage(String message) {
      super(message);
    }
  }

  public Commands(Terminal terminal, Supplier<Installation> installation, String version) {
    this.terminal = terminal;
    this.installation = installation;
    this.version = version;
  }

  public void run(List<String> all) {
    List<String> arguments = all.stream().filter(argument -> !argument.equals("--debug")).toList();
    String command =
        arguments.isEmpty() || arguments.contains("--help") ? "--help" : arguments.get(0);
    List<String> rest = arguments.stream().skip(1).toList();
    switch (command) {
      case "--help", "-h" -> terminal.out().println(USAGE);
      case "--version" -> terminal.out().println(version);
      case "plot" -> new PlotCommand(terminal, parsePlot(rest)).run(installation.get());
      case "describe" -> describe(only(rest, "describe takes one file."));
      case "help" -> help(rest);
      case "refresh" -> Installation.refreshDropins();
      default ->
          throw new WrongUsage(
              Spelling.unknown("command", command, List.of("plot", "describe", "help", "refresh"))
                  .getMessage());
    }
  }

  /** Through picocli's model, since reading annotations would slow every start. */
  private static ParseResult parsePlot(List<String> arguments) {
    CommandSpec spec = CommandSpec.create();
    spec.addOption(
        OptionSpec.builder("--data").type(String[].class).arity("1").paramLabel("FILE").build());
    for (String name : List.of("--style", "-e", "-o", "--size", "--dpi", "--table")) {
      spec.addOption(OptionSpec.builder(name).type(String.class).paramLabel("VALUE").build());
    }
    spec.addOption(OptionSpec.builder("--all-vector").build());
    spec.addPositional(
        PositionalParamSpec.builder().type(String.class).index("0").arity("0..1").build());
    return new CommandLine(spec)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .parseArgs(arguments.toArray(String[]::new));
  }

  private void help(List<String> names) {
    Installation installed = installation.get();
    Reference entry =
        names.isEmpty()
            ? Reference.index(installed)
            : Reference.of(installed, only(names, "help takes one name."));
    terminal.out().println(entry.print());
  }

  private void describe(String file) {
    Reading reading =
        Reading.of(new Session(installation.get(), terminal), terminal.rereadable(file));
    DataSet data = reading.data();
    DataSet summary = data.summary();
    PrintStream out = terminal.out();
    out.println(
        file
            + ": "
            + Notes.count(data.size(), "row")
            + ", "
            + Notes.count(data.columns().size(), "column")
            + ", read by "
            + reading.reader());
    reading
        .choices()
        .forEach(
            choice ->
                out.println(
                    "  "
                        + choice.description()
                        + " ("
                        + choice.argument()
                        + "="
                        + choice.value().describe()
                        + ")"));
    out.println();
    out.println(TextTable.of(summary, Integer.MAX_VALUE, false));
  }

  private static String only(List<String> arguments, String complaint) {
    if (arguments.size() != 1) {
      throw new WrongUsage(complaint);
    }
    return arguments.get(0);
  }
}
