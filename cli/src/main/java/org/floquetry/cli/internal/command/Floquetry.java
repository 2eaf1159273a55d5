package org.floquetry.cli.internal.command;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.floquetry.cli.internal.console.Failure;
import org.floquetry.cli.internal.console.Progress;
import org.floquetry.design.Messages;
import org.floquetry.design.Result;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The program: picks the command, and turns what goes wrong into a message and a status. */
@Command(
    name = "floquetry",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Floquetry.VersionText.class,
    description = "Solves stacks of frequency selective surfaces.",
    footer = {
      "",
      "Example:",
      "  floquetry new stack.yaml",
      "  floquetry run stack.yaml -o response.csv -o response.png"
    })
public final class Floquetry {
  private static final List<String> COMMANDS =
      List.of(
          "run",
          "fields",
          "studio",
          "inspect",
          "bloch",
          "circuit",
          "outline",
          "sweep",
          "merge",
          "optimize",
          "fit",
          "compare",
          "new",
          "serve",
          "schema");

  final InputStream in;
  final PrintWriter out;
  final PrintWriter err;

  /** Read from the bare arguments, so that a script gets JSON even if they cannot be parsed. */
  private final boolean failsInJson;

  private Floquetry(InputStream in, PrintWriter out, PrintWriter err, List<String> arguments) {
    failsInJson =
        arguments.indexOf("run") == 0 && (arguments.contains("-") || arguments.contains("--json"));
    this.in = in;
    this.out = out;
    this.err = err;
  }

  static final class VersionText implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Messages.version()};
    }
  }

  /** Runs one command, and returns its status. */
  public static int execute(InputStream in, PrintWriter out, PrintWriter err, String... arguments) {
    Floquetry program = new Floquetry(in, out, err, List.of(arguments));
    try {
      int status =
          program
              .commandLine(List.of(arguments))
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((fault, given) -> program.misuse(fault))
              .setExecutionExceptionHandler(
                  (fault, line, parsed) -> program.report(Failure.of(fault)))
              .execute(arguments);
      return status == 0 && out.checkError()
          ? program.report(
              new Failure(
                  Failure.INPUT,
                  "Standard output cannot be written, so the result is lost or cut short. Check the"
                      + " disk's space, or the program that reads it.",
                  null))
          : status;
    } catch (OutOfMemoryError exhausted) {
      return program.report(Failure.of(exhausted));
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations takes time at each start, so only those needed are added. */
  private CommandLine commandLine(List<String> arguments) {
    CommandLine line = new CommandLine(this);
    String first = arguments.isEmpty() ? "" : arguments.get(0);
    for (String name : COMMANDS) {
      if (name.equals(first) || !(COMMANDS.contains(first) || first.equals("--version"))) {
        line.addSubcommand(command(name));
      }
    }
    return line;
  }

  private static Subcommand command(String name) {
    return switch (name) {
      case "run" -> new RunCommand();
      case "fields" -> new FieldsCommand();
      case "studio" -> new StudioCommand();
      case "inspect" -> new InspectCommand();
      case "bloch" -> new BlochCommand();
      case "circuit" -> new CircuitCommand();
      case "outline" -> new OutlineCommand();
      case "sweep" -> new SweepCommand();
      case "merge" -> new MergeCommand();
      case "optimize" -> new OptimizeCommand();
      case "fit" -> new FitCommand();
      case "compare" -> new CompareCommand();
      case "new" -> new NewCommand();
      case "serve" -> new ServeCommand();
      default -> new SchemaCommand();
    };
  }

  private int misuse(CommandLine.ParameterException fault) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    return report(
        new Failure(Failure.INPUT, cause(fault) + " See '" + command + " --help'.", null));
  }

  private static String cause(CommandLine.ParameterException fault) {
    if (fault instanceof CommandLine.UnmatchedArgumentException unknown
        && !unknown.getUnmatched().isEmpty()) {
      String word = unknown.getUnmatched().get(0).replaceFirst("=.*", "");
      CommandLine line = fault.getCommandLine();
      if (word.startsWith("-")) {
        return "Unknown option: '"
            + word
            + "'. "
            + Messages.suggest(
                word,
                line.getCommandSpec().options().stream().map(OptionSpec::longestName).toList());
      }
      if (line.getParent() == null) {
        return "Unknown command: '" + word + "'. " + Messages.suggest(word, COMMANDS);
      }
    }
    return fault.getMessage() + ".";
  }

  private int report(Failure failure) {
    failure.print(err);
    if (failsInJson) {
      out.print(failure.json());
    }
    return failure.status();
  }

  /**
   * Does some work, which may report the share that is done, and shows progress if it takes long.
   */
  <T> T watching(Function<Progress, T> work) {
    try (Progress progress = Progress.on(err)) {
      return work.apply(progress);
    }
  }

  /** Prints all that a result has to say. */
  void show(Result result) {
    print(result.summary());
    print(result.notes());
    warn(result.warnings());
  }

  void warn(List<String> warnings) {
    warnings.stream()
        .distinct()
        .forEach(warning -> err.println("warning: " + Messages.oneLine(warning)));
  }

  void print(Iterable<String> lines) {
    lines.forEach(line -> out.println(Messages.oneLine(line)));
  }
}
