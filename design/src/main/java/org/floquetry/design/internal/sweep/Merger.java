package org.floquetry.design.internal.sweep;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.journal.JournalHeader;
import org.jspecify.annotations.Nullable;

/** Joins the shards of a sweep, once each is there, once, whole, and of this study. */
public final class Merger implements AutoCloseable {
  private static final String REMEDY =
      "Give the shards of this stack file, with the --set that they had, or run that shard again.";
  private static final int MOST_LISTED = 50;

  private final SweepGrid grid;
  private final JournalHeader header;

  /** The files that hold points, by the first point of each. */
  private final TreeMap<Integer, Path> files = new TreeMap<>();

  /** Only one is open at a time, as a large array has more shards than a process may open. */
  private @Nullable Journal open;

  private int openFirst;

  /** Checks these files. */
  public Merger(SweepGrid grid, List<Path> shards) {
    this.grid = grid;
    header = Journal.header(grid, Shard.WHOLE);
    Map<Integer, Path> seen = new HashMap<>();
    int count = 0;
    for (Path file : shards) {
      Shard shard;
      try (Journal journal = Journal.toRead(file)) {
        shard = loadWhole(journal, file);
      }
      if (count != 0 && shard.count() != count) {
        throw new InputException(
            file
                + ": It is shard "
                + shard
                + ", but "
                + shards.get(0)
                + " is one of "
                + count
                + ". Give the shards of one split.");
      }
      count = shard.count();
      Path twin = seen.put(shard.index(), file);
      if (twin != null) {
        throw new InputException(
            file + ": It is shard " + shard + ", and so is " + twin + ". Give each once.");
      }
      if (shard.size(grid) > 0) {
        files.put(shard.first(grid), file);
      }
    }
    if (seen.size() < count) {
      throw grid.fault(
          "Of "
              + count
              + " shards, these are missing: "
              + IntStream.rangeClosed(1, count)
                  .filter(index -> !seen.containsKey(index))
                  .limit(MOST_LISTED)
                  .mapToObj(Integer::toString)
                  .collect(Collectors.joining(","))
              + (count - seen.size() > MOST_LISTED ? " and more" : "")
              + ". Run each with --shard I/"
              + count
              + ", and name its file here.");
    }
  }

  private Shard loadWhole(Journal journal, Path file) {
    Shard shard = journal.load(grid, header, REMEDY);
    if (journal.missing().length > 0) {
      throw new InputException(
          file
              + ": It is unfinished or damaged, and lacks "
              + journal.missing().length
              + " of its "
              + shard.size(grid)
              + " points. Copy it again, or run --shard "
              + shard
              + " again.");
    }
    return shard;
  }

  /** All the points of the sweep. */
  public SweepResults results() {
    return new SweepResults(grid, Shard.WHOLE, this::outcome);
  }

  private PointOutcome outcome(int point) {
    Map.Entry<Integer, Path> holder = Objects.requireNonNull(files.floorEntry(point));
    Journal journal = open;
    if (journal == null || openFirst != holder.getKey()) {
      close();
      journal = Journal.toRead(holder.getValue());
      open = journal;
      openFirst = holder.getKey();
      loadWhole(journal, holder.getValue());
    }
    return journal.outcome(point);
  }

  @Override
  public void close() {
    if (open != null) {
      open.close();
      open = null;
    }
  }
}
