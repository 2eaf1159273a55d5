package org.floquetry.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.Run;
import org.floquetry.fft.DesignException;

/**
 * Solves each finite-element map of a folder beside the shape that it was made from, and compares
 * the true error in frequency with the stated one. Run it with {@code benchmarks/maps}.
 */
public final class MapErrors {
  private static final Map<String, String> SHAPES =
      Map.of(
          "jerusalem", "jerusalem: {span: 4, width: 0.4, cap: 1.6}",
          "bowtie", "bowtie: {length: 3, flare: 2, waist: 0.4}",
          "ring", "ring: {inner: 2.2, outer: 2.7}",
          "cross", "cross: {span: 6, width: 0.8}");

  private static final String HEAD =
      "lattice: {px: 8, py: 8}\nfrequency: {from: 10, to: 36, points: 131}\nstack:\n";

  /** Another layer than the one on which the maps were made. */
  private static final String LAYER = "  - layer: {thickness: 1, epsr: 3}\n";

  private final Map<String, Response> drawn = new HashMap<>();

  /** The layer of the calibrating curves, or nothing if maps are taken as they are. */
  private final String simulated;

  private final Map<String, Path> curves = new HashMap<>();

  private MapErrors(boolean calibrated) {
    simulated = calibrated ? "{layer: {thickness: 0.8, epsr: 4.3}}" : "";
  }

  /**
   * Takes the maps, whose names start with that of their shape, after {@code --calibrated} if that
   * is wanted.
   */
  public static void main(String[] arguments) throws IOException {
    String[] files =
        Arrays.stream(arguments)
            .filter(word -> !word.equals("--calibrated"))
            .toArray(String[]::new);
    MapErrors errors = new MapErrors(files.length < arguments.length);
    List<double[]> all = new ArrayList<>();
    for (String file : files) {
      try {
        all.add(errors.examine(Path.of(file)));
      } catch (InputException | DesignException refusal) {
        System.out.println("REFUSED " + refusal.getMessage());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%d of %d maps read. True error: median %.1f %%, largest %.1f %%. Stated: median %.1f %%."
            + " Over the stated: %d.%n",
        all.size(),
        files.length,
        sorted(all, 0)[all.size() / 2],
        sorted(all, 0)[all.size() - 1],
        sorted(all, 1)[all.size() / 2],
        all.stream().filter(pair -> pair[0] > pair[1]).count());
  }

  private static double[] sorted(List<double[]> pairs, int part) {
    return pairs.stream().mapToDouble(pair -> pair[part]).sorted().toArray();
  }

  /** The true and the stated error, in per cent. */
  private double[] examine(Path file) throws IOException {
    String shape = String.valueOf(file.getFileName()).split("_", 2)[0];
    boolean patch = shape.equals("cross");
    String kind = patch ? "  - patch: " : "  - aperture: ";
    Response truth =
        drawn.computeIfAbsent(shape, name -> solve(kind + "{" + SHAPES.get(name) + "}\n"));
    Response found =
        solve(
            kind
                + "{map: {file: '"
                + file
                + "'"
                + (patch ? ", z: 0" : "")
                + calibration(kind, shape)
                + "}}\n");
    double error = 0;
    for (Polarisation wave : Polarisation.values()) {
      double expected = resonance(truth, patch, wave);
      error =
          expected == 0
              ? error
              : Math.max(error, Math.abs(resonance(found, patch, wave) / expected - 1));
    }
    System.out.printf(
        Locale.ROOT,
        "%-34s off by %.2f %%, stated %.1f %% %s%n",
        file.getFileName(),
        100 * error,
        100 * found.frequencyError(),
        found.warnings().stream()
            .filter(text -> !text.contains("steps over"))
            .collect(Collectors.joining(" ")));
    return new double[] {100 * error, 100 * found.frequencyError()};
  }

  /** The key that calibrates a map by the curve of its drawn shape on the simulated layer. */
  private String calibration(String kind, String shape) throws IOException {
    if (simulated.isEmpty()) {
      return "";
    }
    if (!curves.containsKey(shape)) {
      Path curve = Files.createTempFile(shape, ".csv");
      curve.toFile().deleteOnExit();
      ParsedDesign design =
          StackFile.of(
                  "lone",
                  HEAD.replace("to: 36", "to: 30")
                      + kind
                      + "{"
                      + SHAPES.get(shape)
                      + "}\n  - "
                      + simulated)
              .design(Map.of());
      try (Writer out = Files.newBufferedWriter(curve)) {
        Csv.response(out, Run.of(design, done -> {}), List.of());
      }
      curves.put(shape, curve);
    }
    return ", calibration: {file: '" + curves.get(shape) + "', stack: [screen, " + simulated + "]}";
  }

  private static Response solve(String screen) {
    ParsedDesign design = StackFile.of("map", HEAD + screen + LAYER).design(Map.of());
    return design.stack().solve(design.sweep(), Incidence.NORMAL);
  }

  /**
   * The highest peak of what a screen passes or, for a patch, reflects. It is zero if there is
   * none.
   */
  private static double resonance(Response response, boolean patch, Polarisation wave) {
    double[] power =
        IntStream.range(0, response.size())
            .mapToDouble(i -> patch ? response.reflected(i, wave) : response.transmitted(i, wave))
            .toArray();
    return IntStream.range(2, power.length - 2)
        .filter(
            i ->
                power[i] >= power[i - 1]
                    && power[i] > power[i + 1]
                    && Math.min(power[i - 2], power[i + 2]) > 0.4)
        .boxed()
        .max(Comparator.comparingDouble(i -> power[i - 2] + power[i + 2]))
        .map(
            i ->
                response.frequency(i)
                    + (response.frequency(1) - response.frequency(0))
                        * (power[i + 1] - power[i - 1])
                        / (2 * (2 * power[i] - power[i - 1] - power[i + 1])))
        .orElse(0.0);
  }
}
