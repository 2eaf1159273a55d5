package org.floquetry.importer.internal.curves;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.floquetry.importer.internal.common.TextFiles;

/**
 * The S-parameters of a file.
 *
 * @param ports what the file calls each port that a trace names
 * @param references the ohms that the file states for each port; empty if it states none, or says
 *     that its data are referred to the ports' own impedances
 */
public record CurveFile(
    String name,
    List<Trace> traces,
    Map<String, String> ports,
    Map<String, Double> references,
    List<String> warnings) {
  private static final long MOST_BYTES = 100_000_000;

  /** Reads a file, whose layout is told from its extension and content. */
  public static CurveFile read(Path file) {
    String name = file.toString();
    if (!Files.isRegularFile(file)) {
      throw new CurveException(name, "There is no such file. Check the path.");
    }
    List<String> lines;
    try (BufferedReader text = TextFiles.open(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw new CurveException(name, "It is over 100 MB. Export fewer ports or frequencies.");
      }
      lines = text.lines().toList();
    } catch (IOException | UncheckedIOException failure) {
      throw new CurveException(name, "It cannot be read. Check its permissions.");
    }
    return TouchstoneReader.recognises(name, lines)
        ? new TouchstoneReader(name).read(lines)
        : new CurveTable(name).read(lines);
  }
}
