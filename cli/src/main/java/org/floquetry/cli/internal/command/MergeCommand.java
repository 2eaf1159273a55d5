package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = {
      "Joins the shards of a sweep, and refuses missing or mismatched ones.",
      "Writes the files that 'sweep' does."
    },
    footer = {
      "",
      "Example:",
      "  floquetry merge stack.yaml part-*.shard -o sweep.csv -o sweep.png"
    })
final class MergeCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();
  @Mixin private SweepOutputs outputs = new SweepOutputs();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE.shard",
      description = "The files that 'sweep --shard' wrote, in any order.")
  private List<Path> shards = new ArrayList<>();

  @Override
  public void run() {
    program().show(arguments.work(design -> design.merge(shards, outputs.of(arguments))));
  }
}
