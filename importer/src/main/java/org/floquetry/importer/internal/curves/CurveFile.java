package org.floquetry.importer.internal.curves;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.floquetry.importer.internal.common.TextFiles;

/**
 * The S-parameters of a file.
 *
 * @param ports what the file calls each port that a trace names
 * @param references the ohms that a Touchstone file gives for each port, or else none
 * @param ownImpedances whether its comments say that the data are referred to the ports' own
 *     impedances instead
 * @param listedOhms those impedances at its first frequency, for the ports whose comments list one
 */
public record CurveFile(
    String name,
    List<Trace> traces,
    Map<String, String> ports,
    Map<String, Double> references,
    boolean ownImpedances,
    Map<String, Double> listedOhms,
    List<String> warnings) {
  private static final long MOST_BYTES = 100_000_000;

  /** Reads a file, whose layout is told from its extension and content. */
  public static CurveFile read(Path file) {
    return read(List.of(file));
  }

  /** Reads one file, or several tables that each hold a part, such as magnitude and phase. */
  public static CurveFile read(List<Path> files) {
    String name = files.stream().map(Path::toString).collect(Collectors.joining(" + "));
    Traces traces = new Traces(name);
    for (Path file : files) {
      List<String> lines = lines(file);
      if (!TouchstoneReader.recognises(file.toString(), lines)) {
        new CurveTable(file.toString(), traces).read(lines);
      } else if (files.size() == 1) {
        return new TouchstoneReader(name).read(lines);
      } else {
        throw new CurveException(
            file.toString(),
            "A Touchstone file is whole, and cannot be joined to others. Give it alone.");
      }
    }
    List<Trace> list = traces.list();
    Map<String, String> ports = new TreeMap<>();
    for (Trace trace : list) {
      ports.put(trace.out(), trace.out());
      ports.put(trace.in(), trace.in());
    }
    return new CurveFile(name, list, ports, Map.of(), false, Map.of(), traces.warnings());
  }

  private static List<String> lines(Path file) {
    String name = file.toString();
    if (!Files.isRegularFile(file)) {
      throw new CurveException(name, "There is no such file. Check the path.");
    }
    try (BufferedReader text = TextFiles.open(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw new CurveException(name, "It is over 100 MB. Export fewer ports or frequencies.");
      }
      // Word processors and web pages leave no-break spaces and typographic minus signs.
      return text.lines().map(line -> line.replace('\u00a0', ' ').replace('\u2212', '-')).toList();
    } catch (IOException | UncheckedIOException failure) {
      throw new CurveException(name, "It cannot be read. Check its permissions.");
    }
  }
}
