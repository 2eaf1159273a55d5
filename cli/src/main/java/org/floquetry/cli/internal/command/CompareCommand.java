package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description =
        "Lays a stack's response over a Touchstone file, a CST or HFSS report or Floquetry's CSV."
            + " Prints the shift of each peak and the largest error. Writes .png, .svg and .csv.",
    footer = {
      "",
      "Example:",
      "  floquetry compare stack.yaml cell.s4p --port 1=front-TE --port 3=back-TE \\",
      "    -o overlay.png"
    })
final class CompareCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();
  @Mixin private DataArguments selection = new DataArguments();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "DATA",
      description = "The file of S-parameters, or several reports that each hold a part.")
  private List<Path> files = new ArrayList<>();

  @Override
  public void run() {
    program()
        .show(arguments.work(design -> design.compare(selection.in(files), arguments.outputs())));
  }
}
