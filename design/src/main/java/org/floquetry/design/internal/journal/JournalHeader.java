package org.floquetry.design.internal.journal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Version;

/**
 * The first line of a journal or shard: its kind and format, which part it holds, the program that
 * began it, and of what study.
 *
 * @param kind of study, such as "sweep"
 * @param part as in "2/4"
 */
public record JournalHeader(
    String kind, String part, String program, StudyFingerprint fingerprint) {
  static final int MOST_BYTES = 1024;
  private static final String PREFIX = "floquetry-";
  private static final String FORMAT = "1";
  private static final String PROGRAM = Version.TEXT.replaceAll("[^\\w.()-]", "_");

  /** For a file that this program begins. */
  public JournalHeader(String kind, String part, StudyFingerprint fingerprint) {
    this(kind, part, PROGRAM, fingerprint);
  }

  /** A warning, if another version began the file. */
  public Optional<String> doubt() {
    return program.equals(PROGRAM)
        ? Optional.empty()
        : Optional.of(
            "Stored points come from "
                + program.replace('_', ' ')
                + ", and this is "
                + Version.TEXT
                + ". Run the "
                + kind
                + " afresh to get this version's results.");
  }

  public byte[] encoded() {
    return (String.join(
                " ", PREFIX + kind, FORMAT, part, program, String.join(" ", fingerprint.digests()))
            + "\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  /**
   * Reads the start of a file, which must be of this kind and study. A refusal ends in the remedy
   * that is given.
   */
  JournalHeader read(Path file, ByteBuffer start, String remedy) {
    String text = StandardCharsets.ISO_8859_1.decode(start).toString();
    List<String> words = List.of(text.substring(0, Math.max(0, text.indexOf('\n'))).split(" ", -1));
    boolean ours = words.size() > 1 && words.get(0).equals(PREFIX + kind);
    if (ours && !words.get(1).equals(FORMAT)) {
      throw new InputException(
          file + ": This version of Floquetry reads format " + FORMAT + " only. " + remedy);
    }
    if (!ours || words.size() < 4) {
      throw foreign(file, remedy);
    }
    StudyFingerprint found = new StudyFingerprint(words.subList(4, words.size()));
    Optional<String> difference = fingerprint.difference(found);
    if (difference.isPresent()) {
      throw new InputException(
          file + ": It was made with a different " + difference.get() + ". " + remedy);
    }
    return new JournalHeader(kind, words.get(2), words.get(3), found);
  }

  /** The refusal of a file that is not of this kind. */
  public InputException foreign(Path file, String remedy) {
    return new InputException(
        file + ": It is not a shard or a journal of a " + kind + ". " + remedy);
  }
}
