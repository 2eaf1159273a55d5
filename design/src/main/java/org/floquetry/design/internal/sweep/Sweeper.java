package org.floquetry.design.internal.sweep;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.write.OutputFiles;

/** Solves the points of a shard that its journal lacks. */
public final class Sweeper implements AutoCloseable {
  private static final String REMEDY =
      "Resume with what it was made with, or add --restart to discard it.";

  private final SweepGrid grid;
  private final JournalHeader header;
  private final Journal journal;

  /** Opens a journal, or starts one. One of another study is refused, unless it may be emptied. */
  public Sweeper(SweepGrid grid, Shard shard, Path file, boolean restart) {
    this.grid = grid;
    header = new JournalHeader(shard, SweepFingerprint.of(grid));
    journal = Journal.toWrite(file);
    try {
      if (restart || journal.isBlank()) {
        journal.begin(header);
      }
      Shard found = journal.load(grid, header.fingerprint(), REMEDY);
      if (!found.equals(shard)) {
        throw new InputException(file + ": It was made with --shard " + found + ". " + REMEDY);
      }
      journal.dropTail();
    } catch (InputException refusal) {
      journal.close();
      throw refusal;
    }
  }

  /** The number of points that are finished. */
  public int finished() {
    return header.shard().size(grid) - journal.missing().length;
  }

  /** Solves the rest, several at a time, and reports the share of the shard that is finished. */
  public void solve(DoubleConsumer progress) {
    int[] missing = journal.missing();
    double all = header.shard().size(grid);
    AtomicInteger finished = new AtomicInteger(finished());
    Parallel.forEach(
        missing.length,
        at -> {
          PointOutcome outcome = grid.solve(missing[at]);
          if (!outcome.equals(PointOutcome.OUT_OF_MEMORY)) {
            journal.add(missing[at], outcome);
            progress.accept(finished.incrementAndGet() / all);
          }
        });
    // Another point may have taken the memory, so each that ran out gets a second try, alone.
    for (int point : journal.missing()) {
      journal.add(point, grid.solve(point));
      progress.accept(finished.incrementAndGet() / all);
    }
    // Each point reads its maps as they then are, so a change would mix two studies.
    if (!SweepFingerprint.of(grid).equals(header.fingerprint())) {
      journal.discard();
      throw grid.fault("A map changed during the sweep. Run it again.");
    }
  }

  /** The points, once they are solved. */
  public SweepResults results() {
    return new SweepResults(grid, header.shard(), journal::outcome);
  }

  /** The file that {@link Merger} reads. */
  public OutputFiles.Content shard() {
    return journal::copyTo;
  }

  /** Removes the journal, once it has served. */
  public void discard() {
    journal.discard();
  }

  @Override
  public void close() {
    journal.close();
  }
}
