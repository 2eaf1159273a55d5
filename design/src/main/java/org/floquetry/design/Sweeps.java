package org.floquetry.design;

import java.nio.file.Path;
import java.util.List;
import org.floquetry.design.internal.sweep.Merger;
import org.floquetry.design.internal.sweep.Shard;
import org.floquetry.design.internal.sweep.Slice;
import org.floquetry.design.internal.sweep.SweepGrid;
import org.floquetry.design.internal.sweep.SweepPlot;
import org.floquetry.design.internal.sweep.SweepResults;
import org.floquetry.design.internal.sweep.Sweeper;
import org.floquetry.design.internal.write.OutputFiles;

/** Runs and merges the sweeps of a {@link Design}. */
final class Sweeps {
  private Sweeps() {}

  private static SweepGrid grid(Design design, Outputs outputs, String... extensions) {
    if (outputs.files.isEmpty()) {
      throw new InputException(
          "There is no output. Name one, as with -o sweep." + extensions[0] + ".");
    }
    return new SweepGrid(design.parsed(outputs, extensions), design.settings);
  }

  private static SweepPlot plot(SweepGrid grid, Outputs outputs) {
    return new SweepPlot(grid, new Slice(grid, outputs.against, outputs.held), outputs.shown);
  }

  static Result whole(Design design, Outputs outputs) {
    SweepGrid grid = grid(design, outputs, "csv", "png", "svg");
    SweepPlot plot = plot(grid, outputs);
    try (Sweeper sweeper = solved(design, grid, Shard.WHOLE, outputs)) {
      SweepResults results = sweeper.results();
      if (results.refusal().isPresent()) {
        sweeper.discard();
      }
      Result result = write(outputs, results, plot);
      sweeper.discard();
      return result;
    }
  }

  static Result shard(Design design, String part, Outputs outputs) {
    Shard shard =
        Shard.parse(part)
            .orElseThrow(
                () ->
                    new InputException(
                        "--shard: '"
                            + part
                            + "' is not a part of a sweep. Give I/N with I from 1 to N, as in"
                            + " 2/4."));
    SweepGrid grid = grid(design, outputs, "shard");
    // Options that the merge would refuse are refused now.
    plot(grid, outputs);
    try (Sweeper sweeper = solved(design, grid, shard, outputs)) {
      OutputFiles files = new OutputFiles();
      outputs.files.forEach(file -> files.add(file, sweeper.shard()));
      files.write();
      Result result = findings(sweeper.results());
      sweeper.discard();
      return result;
    }
  }

  /** An open sweeper with all its points solved. */
  private static Sweeper solved(Design design, SweepGrid grid, Shard shard, Outputs outputs) {
    Path journal = Path.of(outputs.files.get(0) + ".journal");
    OutputFiles.check(List.of(journal), List.of("journal"), grid.base().inputs());
    Sweeper sweeper = new Sweeper(grid, shard, journal, outputs.restart);
    try {
      if (sweeper.finished() > 0) {
        design.remarks.accept("Resuming after " + sweeper.finished() + " finished points.");
      }
      sweeper.solve(design.progress);
      return sweeper;
    } catch (RuntimeException | Error fault) {
      sweeper.close();
      throw fault;
    }
  }

  static Result merge(Design design, List<Path> shards, Outputs outputs) {
    SweepGrid grid = grid(design, outputs, "csv", "png", "svg");
    outputs.check(shards, "csv", "png", "svg");
    SweepPlot plot = plot(grid, outputs);
    try (Merger merger = new Merger(grid, shards)) {
      return write(outputs, merger.results(), plot);
    }
  }

  private static Result write(Outputs outputs, SweepResults results, SweepPlot plot) {
    if (results.refusal().isPresent()) {
      throw results.refusal().get();
    }
    OutputFiles files = new OutputFiles();
    for (Path file : outputs.files) {
      files.add(
          file,
          OutputFiles.extension(file).equals("csv")
              ? OutputFiles.text(results::writeCsv)
              : OutputFiles.picture(file, () -> plot.picture(results)));
    }
    files.write();
    return findings(results);
  }

  private static Result findings(SweepResults results) {
    return new Findings(results.summary(), List.of(), results.warnings());
  }
}
