package org.floquetry.design.internal.journal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.OutputFiles;

/**
 * A {@link JournalHeader} and then records, each of them a length, a number, its content and a
 * CRC-32 of them all. Reading stops at a record that is cut short or damaged.
 */
public final class RecordFile implements AutoCloseable {
  /** What to do about a journal that does not suit its study. */
  public static final String RESTART =
      "Resume with what it was made with, or add --restart to discard it.";

  private static final int FRAME = 3 * Integer.BYTES;

  private final Path file;
  private final FileChannel channel;

  /** The end of the last record that was accepted or added. */
  private long end;

  /** A record that is whole and sound, with all its bytes. */
  public record Stored(long place, ByteBuffer bytes) {
    public int number() {
      return bytes.getInt(Integer.BYTES);
    }

    public ByteBuffer content() {
      return bytes.slice(2 * Integer.BYTES, bytes.limit() - FRAME);
    }
  }

  /** Where the journal of a study lies, once that place is known to be free to write. */
  public static Path beside(Path output, Collection<Path> inputs) {
    Path journal = Path.of(output + ".journal");
    OutputFiles.check(List.of(journal), List.of("journal"), inputs);
    return journal;
  }

  private RecordFile(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  public static RecordFile toRead(Path file) {
    try {
      return new RecordFile(file, FileChannel.open(file));
    } catch (IOException fault) {
      throw unreadable(file, fault);
    }
  }

  /** Opens or creates a journal, and keeps other processes from it. */
  public static RecordFile toWrite(Path file) {
    try {
      RecordFile journal =
          new RecordFile(
              file,
              FileChannel.open(
                  file,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
      if (journal.isTaken()) {
        journal.close();
        throw new InputException(
            file + ": Another study is writing it. Wait for that one, or choose another output.");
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

  /** Empties the file and starts it anew, if that is wanted or it has nothing in it. */
  public void begin(JournalHeader header, boolean restart) {
    if (restart || length() == 0) {
      end = 0;
      dropTail();
      write(ByteBuffer.wrap(header.encoded()));
    }
  }

  /**
   * Reads the header, which must be of the expected kind and study. {@link #next} is then the first
   * record.
   */
  public JournalHeader header(JournalHeader expected, String remedy) {
    JournalHeader found =
        expected.read(file, bytes(0, (int) Math.min(length(), JournalHeader.MOST_BYTES)), remedy);
    end = found.encoded().length;
    return found;
  }

  /** The record after the last that was accepted. */
  public Optional<Stored> next() {
    return find(end);
  }

  public void accept(Stored next) {
    end = next.place + next.bytes.limit();
  }

  /** A record that was accepted or added. */
  public Stored at(long place) {
    return find(place)
        .orElseThrow(() -> unreadable(file, new IOException("it changed while it was read")));
  }

  private Optional<Stored> find(long place) {
    long room = length() - place - FRAME;
    int size = room < 0 ? -1 : bytes(place, Integer.BYTES).getInt();
    if (size < 0 || size > Math.min(room, Integer.MAX_VALUE - FRAME)) {
      return Optional.empty();
    }
    ByteBuffer record = bytes(place, FRAME + size);
    return record.getInt(record.limit() - Integer.BYTES) == checksum(record)
        ? Optional.of(new Stored(place, record))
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

  /** Cuts off whatever follows the last accepted record. */
  public void dropTail() {
    try {
      channel.truncate(end);
    } catch (IOException fault) {
      throw OutputFiles.unwritable(file, fault);
    }
  }

  /**
   * Hands a record to the system at once, so that it outlives the process, and returns its place.
   */
  public synchronized long add(int number, byte[] content) {
    ByteBuffer record = ByteBuffer.allocate(FRAME + content.length);
    record.putInt(content.length).putInt(number).put(content).putInt(checksum(record)).flip();
    long place = end;
    write(record);
    return place;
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

  /** Closes the file, and removes it. */
  public void discard() {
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
