package org.floquetry.cli.internal.command;

import org.floquetry.design.Design;
import org.floquetry.design.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "optimize",
    description =
        "Varies parameters within the bounds under 'optimize' until its goals are met. Says which"
            + " it met, and keeps the best stack so far as .yaml. After an interruption, the same"
            + " command resumes.",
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

  @Option(names = "--restart", description = "Discards the journal of an interrupted search.")
  private boolean restart;

  @Override
  public void run() {
    Outputs outputs = restart ? arguments.outputs().restarting() : arguments.outputs();
    Design design = arguments.read();
    program()
        .show(
            program()
                .watching(
                    progress -> design.withProgress(progress, progress::remark).optimize(outputs)));
  }
}
