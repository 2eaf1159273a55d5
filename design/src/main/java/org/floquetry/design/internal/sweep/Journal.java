package org.floquetry.design.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.design.internal.journal.JournalHeader;
import org.floquetry.design.internal.journal.RecordFile;
import org.floquetry.design.internal.journal.StudyFingerprint;

/**
 * A file of finished points, which serves both to resume and as a shard. Each record has a point's
 * number and its {@link PointOutcome}, in the order of finishing. Only the place of each stays in
 * memory.
 */
final class Journal implements AutoCloseable {
  private final Path path;
  private final RecordFile file;
  private byte[] head = new byte[0];
  private Optional<String> doubt = Optional.empty();
  private int first;
  private long[] places = new long[0];

  Journal(Path path, RecordFile file) {
    this.path = path;
    this.file = file;
  }

  static Journal toRead(Path path) {
    return new Journal(path, RecordFile.toRead(path));
  }

  /** The header that this program gives a shard of a sweep. */
  static JournalHeader header(SweepGrid grid, Shard shard) {
    return new JournalHeader(
        "sweep", shard.toString(), StudyFingerprint.of(grid.base(), grid.settings()));
  }

  /** Finds the points, once the header shows that they are of this study, and says whose. */
  Shard load(SweepGrid grid, JournalHeader expected, String remedy) {
    JournalHeader header = file.header(expected, remedy);
    Shard shard = Shard.parse(header.part()).orElseThrow(() -> header.foreign(path, remedy));
    first = shard.first(grid);
    places = new long[shard.size(grid)];
    head = header.encoded();
    doubt = header.doubt();
    for (Optional<RecordFile.Stored> found = file.next();
        found.isPresent() && lacks(found.get().number());
        found = file.next()) {
      places[found.get().number() - first] = found.get().place();
      file.accept(found.get());
    }
    return shard;
  }

  /** Whether a point is of its shard, and still to come. */
  boolean lacks(int point) {
    return point >= first && point - first < places.length && places[point - first] == 0;
  }

  /** All such points. */
  int[] missing() {
    return IntStream.range(first, first + places.length).filter(this::lacks).toArray();
  }

  void add(int point, PointOutcome outcome) {
    places[point - first] = file.add(point, outcome.encoded());
  }

  PointOutcome outcome(int point) {
    PointOutcome outcome = PointOutcome.decoded(file.at(places[point - first]).content());
    return doubt.map(outcome::withWarning).orElse(outcome);
  }

  /** Copies the points in their order, so that the bytes do not depend on the threads. */
  void copyTo(OutputStream out) throws IOException {
    out.write(head);
    for (long place : places) {
      ByteBuffer record = file.at(place).bytes();
      byte[] bytes = new byte[record.limit()];
      record.get(0, bytes);
      out.write(bytes);
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
