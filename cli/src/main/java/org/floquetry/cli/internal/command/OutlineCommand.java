package org.floquetry.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.design.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "outline",
    description =
        "Writes the screens of a stack at true size, as .dxf or .svg, to check them and to etch"
            + " them.",
    footer = {
      "",
      "Example:",
      "  floquetry outline stack.yaml --screen=2 --cells=20 -o screen2.dxf"
    })
final class OutlineCommand extends Subcommand {

  @Mixin private StackArguments arguments = new StackArguments();

  @Option(
      names = "--screen",
      paramLabel = "N",
      split = ",",
      description = "Which screens, counted from 1 at the front (default: all).")
  private List<Integer> chosen = new ArrayList<>();

  @Option(
      names = "--cells",
      paramLabel = "N",
      split = "[x,]",
      splitSynopsisLabel = "x",
      description =
          "The number of cells along each lattice vector, as in 20 or 20x30 (default: 1).")
  private List<Integer> cells = new ArrayList<>(List.of(1));

  @Override
  public void run() {
    if (cells.isEmpty() || cells.size() > 2) {
      throw new InputException("Give --cells as one or two numbers, as in 20 or 20x30.");
    }
    program()
        .show(
            arguments.work(
                design ->
                    design.outline(
                        chosen, cells.get(0), cells.get(cells.size() - 1), arguments.outputs())));
  }
}
