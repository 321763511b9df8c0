package org.plotbench.cli;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Function;
import org.plotbench.cli.internal.Commands;
import org.plotbench.cli.internal.Terminal;
import org.plotbench.data.Memory;
import org.plotbench.data.Notes;
import org.plotbench.data.Refusal;
import org.plotbench.lang.extension.PluginFault;
import org.plotbench.runtime.Installation;
import picocli.CommandLine;

/** Runs one command, and turns whatever goes wrong into one message and an exit status. */
public final class CommandLineRunner {
  /** The status when all went well. */
  public static final int DONE = 0;

  /** The status when the input was refused. */
  public static final int REFUSED = 1;

  /** The status when the command line was wrong. */
  public static final int WRONG_USAGE = 2;

  /** The status after a fault of the program or of a plug-in. */
  public static final int FAULT = 3;

  private final Function<Notes, Installation> installer;
  private final String version;

  /**
   * Prepares a command line.
   *
   * @param installer finds what is installed, and reports what it has to skip
   * @param version the product's name and version
   */
  public CommandLineRunner(Function<Notes, Installation> installer, String version) {
    this.installer = installer;
    this.version = version;
  }

  /** Runs a command, with only its result on {@code out}, and returns the exit status. */
  public int run(List<String> arguments, InputStream in, PrintStream out, PrintStream err) {
    var terminal = new Terminal(in, out, err);
    try {
      new Commands(terminal, () -> installer.apply(terminal.notes()), version).run(arguments);
      return out.checkError() ? terminal.fail(REFUSED, "Cannot write to standard output.") : DONE;
    } catch (CommandLine.ParameterException | Commands.WrongUsage e) {
      return terminal.fail(WRONG_USAGE, e.getMessage() + "\nplotbench --help shows the usage.");
    } catch (Refusal e) {
      return terminal.fail(REFUSED, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return terminal.fail(REFUSED, "The memory is full. " + Memory.ADVICE);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      if (arguments.contains("--debug")) {
        e.printStackTrace(err);
      }
      String fault =
          e instanceof PluginFault ? e.getMessage() : "A fault in Plotbench or a plug-in: " + e;
      return terminal.fail(FAULT, fault + "\n--debug shows where it arose.");
    } finally {
      terminal.close();
    }
  }
}
