package org.floquetry.cli.internal.command;

import org.floquetry.design.Design;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Prints the JSON Schema of the stack file.",
    footer = {"", "Example:", "  floquetry schema > floquetry.schema.json"})
final class SchemaCommand extends Subcommand {
  @Override
  public void run() {
    program().out.print(Design.schema());
  }
}
