package org.floquetry.cli.internal.study;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.floquetry.cli.internal.InputException;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.fft.internal.compute.Parallel;

/** Solves the points of a shard that its journal lacks. */
public final class Sweeper implements AutoCloseable {
  private static final String REMEDY =
      "Resume with what it was made with, or add --restart to discard it.";

  private final Grid grid;
  private final Header header;
  private final Journal journal;

  /** Opens a journal, or starts one. One of another study is refused, unless it may be emptied. */
  public Sweeper(Grid grid, Shard shard, Path file, boolean restart) {
    this.grid = grid;
    header = new Header(shard, Fingerprint.of(grid));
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
          journal.add(missing[at], grid.solve(missing[at]));
          progress.accept(finished.incrementAndGet() / all);
        });
    // Each point reads its maps as they then are, so a change would mix two studies.
    if (!Fingerprint.of(grid).equals(header.fingerprint())) {
      journal.discard();
      throw grid.fault("A map changed during the sweep. Run it again.");
    }
  }

  /** The points, once they are solved. */
  public Results results() {
    return new Results(grid, header.shard(), journal::outcome);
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
