package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.study.Grid;
import org.floquetry.cli.internal.study.Merger;
import org.floquetry.cli.internal.study.Results;
import org.floquetry.cli.internal.study.SweepPlot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = {
      "Joins the shards of a sweep, and refuses missing or mismatched ones.",
      "Writes .csv, .png and .svg, as 'sweep' does."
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
    Grid grid = SweepOutputs.grid(arguments, "csv", "png", "svg");
    OutputFiles.check(arguments.outputs, List.of("csv", "png", "svg"), shards);
    SweepPlot plot = outputs.plot(grid);
    try (Merger merger = new Merger(grid, shards)) {
      Results results = merger.results();
      if (results.refusal().isPresent()) {
        throw results.refusal().get();
      }
      SweepOutputs.write(arguments.outputs, results, plot);
      program().print(results.summary());
      program().warn(results.warnings());
    }
  }
}
