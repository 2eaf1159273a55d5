package org.floquetry.cli.internal.command;

import java.io.InputStream;
import java.io.PrintWriter;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.Version;
import org.floquetry.cli.internal.output.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The program: picks the command, and turns what goes wrong into a message and a status. */
@Command(
    name = "floquetry",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Floquetry.VersionText.class,
    description = "Solves stacks of frequency selective surfaces.",
    footer = {"", "Example:", "  floquetry run stack.yaml -o response.csv -o response.png"},
    subcommands = {
      RunCommand.class,
      InspectCommand.class,
      SweepCommand.class,
      MergeCommand.class,
      OptimizeCommand.class
    })
public final class Floquetry {
  private static final int PROGRAM_FAULT = 1;
  private static final int INPUT_FAULT = 2;

  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;

  private Floquetry(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  static final class VersionText implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Version.TEXT};
    }
  }

  /** Runs one command, and returns its status. */
  public static int execute(InputStream in, PrintWriter out, PrintWriter err, String... arguments) {
    Floquetry program = new Floquetry(in, out, err);
    try {
      return new CommandLine(program)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((fault, given) -> program.misuse(fault))
          .setExecutionExceptionHandler((fault, line, parsed) -> program.report(fault))
          .execute(arguments);
    } catch (OutOfMemoryError exhausted) {
      err.println(
          "error: The run needs more memory. Raise it, as with JAVA_OPTS=-Xmx4g, or lower"
              + " 'accuracy'.");
      return PROGRAM_FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int misuse(CommandLine.ParameterException fault) {
    err.println(
        "error: "
            + fault.getMessage()
            + ". See '"
            + fault.getCommandLine().getCommandSpec().qualifiedName()
            + " --help'.");
    return INPUT_FAULT;
  }

  private int report(Exception fault) {
    if (InputException.isRefusal(fault)) {
      err.println("error: " + Text.oneLine(String.valueOf(fault.getMessage())));
      return INPUT_FAULT;
    }
    err.println("error: Floquetry itself is at fault. Please report this, with the input.");
    fault.printStackTrace(err);
    return PROGRAM_FAULT;
  }

  void warn(Iterable<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + Text.oneLine(warning)));
  }

  void print(Iterable<String> lines) {
    lines.forEach(line -> out.println(Text.oneLine(line)));
  }
}
