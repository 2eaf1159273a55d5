package org.floquetry.design;

import java.nio.file.Path;
import java.util.List;
import org.floquetry.design.internal.journal.RecordFile;
import org.floquetry.design.internal.sweep.Merger;
import org.floquetry.design.internal.sweep.Shard;
import org.floquetry.design.internal.sweep.SweepFiles;
import org.floquetry.design.internal.sweep.SweepGrid;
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

  private static SweepFiles files(SweepGrid grid, Outputs outputs) {
    return new SweepFiles(
        grid,
        outputs.files,
        new SweepFiles.Options(outputs.against, outputs.held, outputs.shown, outputs.ports));
  }

  static Result whole(Design design, Outputs outputs) {
    SweepGrid grid = grid(design, outputs, SweepFiles.extensions());
    SweepFiles files = files(grid, outputs);
    try (Sweeper sweeper = solved(design, grid, Shard.WHOLE, outputs)) {
      SweepResults results = sweeper.results();
      if (results.refusal().isPresent()) {
        sweeper.discard();
      }
      Result result = written(files, results);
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
    files(grid, outputs);
    try (Sweeper sweeper = solved(design, grid, shard, outputs)) {
      OutputFiles files = new OutputFiles();
      outputs.files.forEach(file -> files.add(file, sweeper.shard()));
      files.write();
      SweepResults results = sweeper.results();
      Result result = new Findings(results.summary(), List.of(), results.warnings());
      sweeper.discard();
      return result;
    }
  }

  /** An open sweeper with all its points solved. */
  private static Sweeper solved(Design design, SweepGrid grid, Shard shard, Outputs outputs) {
    Path journal = RecordFile.beside(outputs.files.get(0), grid.base().inputs());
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
    SweepGrid grid = grid(design, outputs, SweepFiles.extensions());
    outputs.check(shards, SweepFiles.extensions());
    SweepFiles files = files(grid, outputs);
    try (Merger merger = new Merger(grid, shards)) {
      return written(files, merger.results());
    }
  }

  private static Result written(SweepFiles files, SweepResults results) {
    return new Findings(results.summary(), List.of(), files.write(results));
  }
}
