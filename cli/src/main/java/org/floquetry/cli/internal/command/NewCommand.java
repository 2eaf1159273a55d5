package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.floquetry.design.Design;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description =
        "Writes a commented stack file to start from, and beside it the schema with which editors"
            + " complete it.",
    footer = {"", "Example:", "  floquetry new stack.yaml"})
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "STACK.yaml", description = "The file to write. It must not exist.")
  private Path file = Path.of("");

  @Override
  public void run() {
    Design.writeStarter(file);
    program().print(List.of("Wrote " + file + ". Solve it with 'floquetry run'."));
  }
}
