package org.floquetry.cli.internal.command;

import org.floquetry.design.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = {
      "Solves a stack over the grid under 'sweep' and the angles under 'incidence'. Writes .csv,"
          + " .png, .svg, .html, and Touchstone for each point.",
      "After an interruption, the same command resumes from the journal beside its first output."
    },
    footer = {
      "",
      "Example, with 'sweep: {vary: {turn: {from: 0, to: 90, step: 5}}}':",
      "  floquetry sweep stack.yaml -o sweep.csv -o sweep.png",
      "  floquetry sweep stack.yaml --show phase -o phase.png -o 'turn_{turn}.s4p'",
      "  floquetry sweep stack.yaml --shard 2/4 -o part-2.shard"
    })
final class SweepCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();
  @Mixin private SweepOutputs outputs = new SweepOutputs();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Solves part I of N, counted from 1, and writes a .shard file for 'merge'.")
  private @Nullable String part;

  @Option(names = "--restart", description = "Discards the journal of an interrupted sweep.")
  private boolean restart;

  @Override
  public void run() {
    Outputs chosen = restart ? outputs.of(arguments).restarting() : outputs.of(arguments);
    program()
        .show(
            arguments.work(
                design -> part == null ? design.sweep(chosen) : design.sweepShard(part, chosen)));
  }
}
