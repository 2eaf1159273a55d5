package org.floquetry.cli.internal.command;

import java.util.Optional;
import java.util.function.Supplier;
import org.floquetry.cli.internal.console.Failure;
import org.floquetry.cli.internal.console.Request;
import org.floquetry.cli.internal.console.StandardInput;
import org.floquetry.design.DesignSeries;
import org.floquetry.design.InputException;
import org.floquetry.design.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "Solves one stack for each line of JSON on standard input, and answers each with a line of"
            + " JSON. Maps and profiles are kept between them. It opens no port.",
    footer = {
      "",
      "Example:",
      "  echo '{\"file\": \"stack.yaml\", \"set\": {\"gap\": 0.6}}' | floquetry serve"
    })
final class ServeCommand extends Subcommand {
  @Option(
      names = "--independent",
      description =
          "Gives each answer exactly as 'run' would. Without it, a shape that has changed a little"
              + " starts from an earlier one.")
  private boolean independent;

  private final DesignSeries series = new DesignSeries();

  @Override
  public void run() {
    StandardInput input = new StandardInput(program().in);
    // checkError flushes the last answer, and tells whether anyone still reads.
    for (long number = 1; !program().out.checkError(); number++) {
      try {
        Optional<String> line = input.line();
        if (line.isEmpty()) {
          return;
        }
        if (!line.get().isBlank()) {
          program().out.print(answer("request " + number, line.get()));
        }
      } catch (InputException tooLong) {
        program().out.print(Failure.of(tooLong).json());
      }
    }
  }

  private String answer(String name, String line) {
    try {
      Supplier<Solution> solve = () -> Request.solve(name, line);
      return (independent ? solve.get() : series.next(solve)).json();
    } catch (RuntimeException | OutOfMemoryError fault) {
      Failure failure = Failure.of(fault);
      if (failure.status() == Failure.PROGRAM) {
        failure.print(program().err);
      }
      return failure.json();
    }
  }
}
