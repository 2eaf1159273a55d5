package org.floquetry.design.internal.sweep;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Rounds;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.journal.JournalHeader;
import org.floquetry.design.internal.journal.RecordFile;
import org.floquetry.design.internal.write.OutputFiles;

/** Solves the points of a shard that its journal lacks. */
public final class Sweeper implements AutoCloseable {
  /** The designs whose sums stay, so that a short innermost parameter finds them again. */
  private static final int KEPT_FOR_EACH_CORE = 2;

  private final SweepGrid grid;
  private final Shard shard;
  private final JournalHeader header;
  private final RecordFile file;
  private final Journal journal;

  /** Opens a journal, or starts one. One of another study is refused, unless it may be emptied. */
  public Sweeper(SweepGrid grid, Shard shard, Path path, boolean restart) {
    this.grid = grid;
    this.shard = shard;
    header = Journal.header(grid, shard);
    file = RecordFile.toWrite(path);
    journal = new Journal(path, file);
    try {
      file.begin(header, restart);
      Shard found = journal.load(grid, header, RecordFile.RESTART);
      if (!found.equals(shard)) {
        throw new InputException(
            path + ": It was made with --shard " + found + ". " + RecordFile.RESTART);
      }
      file.dropTail();
    } catch (InputException refusal) {
      file.close();
      throw refusal;
    }
  }

  /** The number of points that are finished. */
  public int finished() {
    return shard.size(grid) - journal.missing().length;
  }

  /** Solves the rest, several at a time, and reports the share of the shard that is finished. */
  public void solve(DoubleConsumer progress) {
    AtomicInteger finished = new AtomicInteger(finished());
    Runnable advance =
        () -> progress.accept((double) finished.incrementAndGet() / shard.size(grid));
    List<AngleGroup> groups = unfinished();
    Rounds rounds = new Rounds(KEPT_FOR_EACH_CORE * Runtime.getRuntime().availableProcessors());
    Parallel.forEach(
        groups.size(),
        at -> {
          try {
            keep(groups.get(at), rounds.next(groups.get(at)::solve), advance);
          } catch (OutOfMemoryError exhausted) {
            // Its points stay unfinished.
          }
        });
    // Another group may have taken the memory, so each that ran out gets a second try, alone.
    unfinished().forEach(group -> keep(group, group.solve(), advance));
    // One angle needs less memory than a group.
    for (int point : journal.missing()) {
      journal.add(point, new AngleGroup(grid, point, point + 1).solve().get(0));
      advance.run();
    }
    // Each point reads its maps as they then are, so a change would mix two studies.
    if (!Journal.header(grid, shard).equals(header)) {
      file.discard();
      throw grid.fault("A map changed during the sweep. Run it again.");
    }
  }

  private List<AngleGroup> unfinished() {
    return Arrays.stream(journal.missing())
        .mapToObj(point -> AngleGroup.around(grid, point))
        .distinct()
        .toList();
  }

  /** Keeps those points of a solved group that are wanted. */
  private void keep(AngleGroup group, List<PointOutcome> outcomes, Runnable advance) {
    int point = group.first();
    for (PointOutcome outcome : outcomes) {
      if (journal.lacks(point) && !outcome.equals(PointOutcome.OUT_OF_MEMORY)) {
        journal.add(point, outcome);
        advance.run();
      }
      point++;
    }
  }

  /** The points, once they are solved. */
  public SweepResults results() {
    return new SweepResults(grid, shard, journal::outcome);
  }

  /** The file that {@link Merger} reads. */
  public OutputFiles.Content shard() {
    return journal::copyTo;
  }

  /** Removes the journal, once it has served. */
  public void discard() {
    file.discard();
  }

  @Override
  public void close() {
    file.close();
  }
}
