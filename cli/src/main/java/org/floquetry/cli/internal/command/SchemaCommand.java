package org.floquetry.cli.internal.command;

import org.floquetry.cli.internal.Resources;
import picocli.CommandLine.Command;

@Command(
    name = "schema",
    description = "Prints the JSON Schema of the stack file.",
    footer = {"", "Example:", "  floquetry schema > floquetry.schema.json"})
final class SchemaCommand extends Subcommand {
  static final String FILE = "floquetry.schema.json";

  static String text() {
    return Resources.text("/" + FILE);
  }

  @Override
  public void run() {
    program().out.print(text());
  }
}
