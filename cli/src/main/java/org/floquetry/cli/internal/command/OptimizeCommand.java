package org.floquetry.cli.internal.command;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "optimize",
    description =
        "Varies parameters within the bounds under 'optimize' until its goals are met. Says which"
            + " it met, and writes the best stack as .yaml.",
    footer = {
      "",
      "Example:",
      "  floquetry optimize stack.yaml -o best.yaml",
      "where stack.yaml holds:",
      "  optimize:",
      "    vary: {gap: {from: 0.2, to: 2}}",
      "    goals:",
      "      - {quantity: S21_TE_TE_dB, band: {from: 19, to: 21}, above: -1}"
    })
final class OptimizeCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();

  @Override
  public void run() {
    program().show(arguments.work(design -> design.optimize(arguments.outputs())));
  }
}
