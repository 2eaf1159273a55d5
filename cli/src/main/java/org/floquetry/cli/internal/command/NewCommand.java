package org.floquetry.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.Resources;
import org.floquetry.cli.internal.output.OutputFiles;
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
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file + ": It exists already. Choose another name, or remove it.");
    }
    OutputFiles.check(List.of(file), List.of("yaml", "yml"), List.of());
    OutputFiles files = new OutputFiles();
    files.add(file, OutputFiles.text(out -> out.write(Resources.text("starter.yaml"))));
    Path schema = file.resolveSibling(SchemaCommand.FILE);
    if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
      files.add(schema, OutputFiles.text(out -> out.write(SchemaCommand.text())));
    }
    files.write();
    program().print(List.of("Wrote " + file + ". Solve it with 'floquetry run'."));
  }
}
