package org.floquetry.design.internal.sweep;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Version;

/**
 * The first line of a journal or shard: its format, which part it holds, the program that began it,
 * and of what study.
 */
record JournalHeader(Shard shard, String program, SweepFingerprint fingerprint) {
  static final int MOST_BYTES = 1024;

  private static final String KIND = "floquetry-sweep";
  private static final String FORMAT = "1";

  private static final String PROGRAM = Version.TEXT.replaceAll("[^\\w.()-]", "_");

  /** For a file that this program begins. */
  JournalHeader(Shard shard, SweepFingerprint fingerprint) {
    this(shard, PROGRAM, fingerprint);
  }

  /** A warning, if another version began the file. */
  Optional<String> doubt() {
    return program.equals(PROGRAM)
        ? Optional.empty()
        : Optional.of(
            "Stored points come from "
                + program.replace('_', ' ')
                + ", and this is "
                + Version.TEXT
                + ". Run the sweep afresh to get this version's results.");
  }

  byte[] encoded() {
    return (String.join(
                " ",
                KIND,
                FORMAT,
                shard.toString(),
                program,
                String.join(" ", fingerprint.digests()))
            + "\n")
        .getBytes(StandardCharsets.US_ASCII);
  }

  /** Reads the start of a file. A refusal ends in the remedy that is given. */
  static JournalHeader read(Path file, ByteBuffer start, String remedy) {
    String text = StandardCharsets.ISO_8859_1.decode(start).toString();
    List<String> words = List.of(text.substring(0, Math.max(0, text.indexOf('\n'))).split(" ", -1));
    boolean ours = words.size() > 1 && words.get(0).equals(KIND);
    if (ours && !words.get(1).equals(FORMAT)) {
      throw new InputException(
          file + ": This version of Floquetry reads format " + FORMAT + " only. " + remedy);
    }
    Shard shard =
        (ours && words.size() > 3 ? Shard.parse(words.get(2)) : Optional.<Shard>empty())
            .orElseThrow(
                () ->
                    new InputException(
                        file + ": It is not a shard or a journal of a sweep. " + remedy));
    return new JournalHeader(
        shard, words.get(3), new SweepFingerprint(words.subList(4, words.size())));
  }
}
