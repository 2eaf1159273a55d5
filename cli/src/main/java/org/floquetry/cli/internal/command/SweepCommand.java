package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.study.Grid;
import org.floquetry.cli.internal.study.Results;
import org.floquetry.cli.internal.study.Shard;
import org.floquetry.cli.internal.study.SweepPlot;
import org.floquetry.cli.internal.study.Sweeper;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description = {
      "Solves a stack over the grid under 'sweep' and the angles under 'incidence'. Writes .csv,"
          + " .png and .svg.",
      "After an interruption, the same command resumes from the journal beside its first output."
    },
    footer = {
      "",
      "Example, with 'sweep: {vary: {turn: {from: 0, to: 90, step: 5}}}':",
      "  floquetry sweep stack.yaml -o sweep.csv -o sweep.png",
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
    Shard shard = part == null ? Shard.WHOLE : shard(part);
    Grid grid =
        part == null
            ? SweepOutputs.grid(arguments, "csv", "png", "svg")
            : SweepOutputs.grid(arguments, "shard");
    SweepPlot plot = outputs.plot(grid);
    Path journal = Path.of(arguments.outputs.get(0) + ".journal");
    OutputFiles.check(List.of(journal), List.of("journal"), grid.base().inputs());
    try (Sweeper sweeper = new Sweeper(grid, shard, journal, restart)) {
      if (sweeper.finished() > 0) {
        program().out.println("Resuming after " + sweeper.finished() + " finished points.");
        program().out.flush();
      }
      try (ProgressLog progress = new ProgressLog(program().err)) {
        sweeper.solve(progress);
      }
      Results results = sweeper.results();
      if (part != null) {
        OutputFiles files = new OutputFiles();
        arguments.outputs.forEach(file -> files.add(file, sweeper.shard()));
        files.write();
      } else if (results.refusal().isPresent()) {
        sweeper.discard();
        throw results.refusal().get();
      } else {
        SweepOutputs.write(arguments.outputs, results, plot);
      }
      program().print(results.summary());
      program().warn(results.warnings());
      sweeper.discard();
    }
  }

  private static Shard shard(String text) {
    return Shard.parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "--shard: '"
                        + text
                        + "' is not a part of a sweep. Give I/N with I from 1 to N, as in 2/4."));
  }
}
