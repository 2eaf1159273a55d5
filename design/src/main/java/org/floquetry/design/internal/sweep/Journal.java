package org.floquetry.design.internal.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.OutputFiles;

/**
 * A file of finished points, which serves both to resume and as a shard. After the {@link
 * JournalHeader} come records in the order of finishing: a length, the point's number, its {@link
 * PointOutcome} and a CRC-32 of them all. Reading stops at a record that is cut short or damaged.
 * Only the place of each record stays in memory.
 */
final class Journal implements AutoCloseable {
  private static final int FRAME = 3 * Integer.BYTES;

  private final Path file;
  private final FileChannel channel;
  private byte[] head = new byte[0];
  private Optional<String> doubt = Optional.empty();
  private int first;
  private long[] places = new long[0];
  private long end;

  private Journal(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static Journal toRead(Path file) {
    try {
      return new Journal(file, FileChannel.open(file));
    } catch (IOException fault) {
      throw unreadable(file, fault);
    }
  }

  /** Opens or creates a journal, and keeps other sweeps from it. */
  static Journal toWrite(Path file) {
    try {
      Journal journal =
          new Journal(
              file,
              FileChannel.open(
                  file,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
      if (journal.isTaken()) {
        journal.close();
        throw new InputException(
            file + ": Another sweep is writing it. Wait for that one, or choose another output.");
      }
      return journal;
    } catch (IOException fault) {
      throw OutputFiles.unwritable(file, fault);
    }
  }

  private boolean isTaken() {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException taken) {
      return true;
    } catch (IOException unsupported) {
      // The file systems of some clusters have no locks.
      return false;
    }
  }

  private static InputException unreadable(Path file, IOException fault) {
    return new InputException(
        file + ": Cannot read it, as " + Text.reason(fault) + ". Check the path.");
  }

  private long length() {
    try {
      return channel.size();
    } catch (IOException fault) {
      throw unreadable(file, fault);
    }
  }

  boolean isBlank() {
    return length() == 0;
  }

  /** Empties the file, and starts it anew. */
  void begin(JournalHeader header) {
    end = 0;
    dropTail();
    write(ByteBuffer.wrap(header.encoded()));
  }

  /** Finds the points, once the header shows that they are of this study, and says whose. */
  Shard load(SweepGrid grid, SweepFingerprint expected, String remedy) {
    JournalHeader header =
        JournalHeader.read(
            file, bytes(0, (int) Math.min(length(), JournalHeader.MOST_BYTES)), remedy);
    Optional<String> difference = expected.difference(header.fingerprint());
    if (difference.isPresent()) {
      throw new InputException(
          file + ": It was made with a different " + difference.get() + ". " + remedy);
    }
    first = header.shard().first(grid);
    places = new long[header.shard().size(grid)];
    head = header.encoded();
    doubt = header.doubt();
    end = head.length;
    for (Optional<ByteBuffer> found = record(end); found.isPresent(); found = record(end)) {
      int slot = found.get().getInt() - first;
      if (slot < 0 || slot >= places.length) {
        break;
      }
      places[slot] = end;
      end += found.get().limit();
    }
    return header.shard();
  }

  /** The record at a place, read as far as its point's number, if it is whole and sound. */
  private Optional<ByteBuffer> record(long place) {
    long room = length() - place - FRAME;
    int size = room < 0 ? -1 : bytes(place, Integer.BYTES).getInt();
    if (size < 0 || size > Math.min(room, Integer.MAX_VALUE - FRAME)) {
      return Optional.empty();
    }
    ByteBuffer record = bytes(place, FRAME + size);
    return record.getInt(record.limit() - Integer.BYTES) == checksum(record)
        ? Optional.of(record.position(Integer.BYTES))
        : Optional.empty();
  }

  private static int checksum(ByteBuffer record) {
    CRC32 sum = new CRC32();
    sum.update(record.slice(0, record.limit() - Integer.BYTES));
    return (int) sum.getValue();
  }

  private ByteBuffer bytes(long place, int count) {
    ByteBuffer bytes = ByteBuffer.allocate(count);
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, place + bytes.position()) < 0) {
          throw new IOException("it shrank while it was read");
        }
      }
    } catch (IOException fault) {
      throw unreadable(file, fault);
    }
    return bytes.flip();
  }

  /** Cuts off whatever follows the last sound record. */
  void dropTail() {
    try {
      channel.truncate(end);
    } catch (IOException fault) {
      throw OutputFiles.unwritable(file, fault);
    }
  }

  /** The points of its shard that it lacks. */
  int[] missing() {
    return IntStream.range(0, places.length)
        .filter(at -> places[at] == 0)
        .map(at -> first + at)
        .toArray();
  }

  /** Hands a point to the system at once, so that it outlives the process. */
  void add(int point, PointOutcome outcome) {
    byte[] content = outcome.encoded();
    ByteBuffer record = ByteBuffer.allocate(FRAME + content.length);
    record.putInt(content.length).putInt(point).put(content).putInt(checksum(record)).flip();
    synchronized (this) {
      long place = end;
      write(record);
      places[point - first] = place;
    }
  }

  private void write(ByteBuffer bytes) {
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes, end + bytes.position());
      }
      end += bytes.limit();
    } catch (IOException fault) {
      throw OutputFiles.unwritable(file, fault);
    }
  }

  PointOutcome outcome(int point) {
    ByteBuffer record =
        record(places[point - first])
            .orElseThrow(() -> unreadable(file, new IOException("it changed while it was read")));
    PointOutcome outcome =
        PointOutcome.decoded(
            record.position(2 * Integer.BYTES).limit(record.limit() - Integer.BYTES));
    return doubt.map(outcome::withWarning).orElse(outcome);
  }

  /** Copies the points in their order, so that the bytes do not depend on the threads. */
  void copyTo(OutputStream out) throws IOException {
    out.write(head);
    for (long place : places) {
      ByteBuffer record =
          record(place).orElseThrow(() -> new IOException("its journal changed meanwhile"));
      byte[] bytes = new byte[record.limit()];
      record.get(0, bytes);
      out.write(bytes);
    }
  }

  /** Closes the file, and removes it. */
  void discard() {
    close();
    try {
      Files.deleteIfExists(file);
    } catch (IOException fault) {
      throw OutputFiles.unwritable(file, fault);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException fault) {
      throw OutputFiles.unwritable(file, fault);
    }
  }
}
