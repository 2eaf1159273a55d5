package org.floquetry.design.internal.journal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;

/**
 * Digests of all the inputs of a study. They are of contents and not of paths or dates, so a study
 * may be copied to another machine.
 */
public record StudyFingerprint(List<String> digests) {
  /** What each digest is of. */
  private static final List<String> PARTS = List.of("stack file", "--set", "map");

  /** That of a design, which was read with these settings. */
  public static StudyFingerprint of(ParsedDesign design, Map<String, String> settings) {
    StringBuilder maps = new StringBuilder();
    // The first input is the stack file, whose text counts as it was when it was read.
    design.inputs().stream().skip(1).forEach(file -> maps.append(digest(file)));
    return new StudyFingerprint(
        Stream.of(
                design.file().text().replace("\r\n", "\n"),
                new TreeMap<>(settings).toString(),
                maps.toString())
            .map(
                text ->
                    HexFormat.of().formatHex(sha().digest(text.getBytes(StandardCharsets.UTF_8))))
            .toList());
  }

  private static String digest(Path file) {
    MessageDigest digest = sha();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException fault) {
      throw new InputException(
          file + ": Cannot read it, as " + Text.reason(fault) + ". Check the path.");
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest sha() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("Every Java has SHA-256.", missing);
    }
  }

  /** The first thing that differs in another, if any does. */
  Optional<String> difference(StudyFingerprint other) {
    return IntStream.range(0, PARTS.size())
        .filter(at -> at >= other.digests.size() || !digests.get(at).equals(other.digests.get(at)))
        .mapToObj(PARTS::get)
        .findFirst();
  }
}
