package org.floquetry.verification.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;

/**
 * The curves of fixtures/references, which come from other solvers. A point is met if the other
 * curve comes within the tolerance of it inside the allowed shift of frequency. Each curve is held
 * against the other, and one point in a hundred may miss, as very sharp peaks fall between samples.
 */
public final class References {
  public static final Path FOLDER = Program.ROOT.resolve("fixtures/references");
  private static final List<String> KEYS = List.of("frequency_GHz", "mode");

  private References() {}

  /** Holds our curves to a reference, with the shift and tolerance in its header. */
  public static void assertMatches(String name, Table ours) {
    Table reference = Table.read(FOLDER.resolve(name + ".csv"));
    double shift = setting(reference, "shift") / 100;
    // The chords of a reference that marks itself as sparse say nothing of its curve.
    boolean sparse = reference.comments().stream().anyMatch(line -> line.startsWith("# sparse:"));
    for (String column :
        reference.titles().stream()
            .filter(t -> !KEYS.contains(t))
            .map(t -> t.replaceAll("_(re|im)$", ""))
            .distinct()
            .toList()) {
      double error =
          Math.max(
              miss(reference, ours, column, shift),
              sparse ? 0 : miss(ours, reference, column, shift));
      assertTrue(error <= setting(reference, "tolerance"), column + " is off by " + error);
    }
  }

  private static double setting(Table reference, String key) {
    return reference.comments().stream()
        .filter(line -> line.startsWith("# " + key + ":"))
        .mapToDouble(line -> Double.parseDouble(line.replaceAll("[^0-9.]", "")))
        .findFirst()
        .orElseThrow();
  }

  private static double miss(Table points, Table curve, String column, double shift) {
    double[] at = points.column("frequency_GHz");
    double[] x = curve.column("frequency_GHz");
    List<Phasor> wanted = points.values(column);
    List<Phasor> y = curve.values(column);
    double[] misses =
        IntStream.range(0, at.length)
            .filter(i -> at[i] * (1 - shift) >= x[0] && at[i] * (1 + shift) <= x[x.length - 1])
            .mapToDouble(
                i -> distance(wanted.get(i), path(x, y, at[i] * (1 - shift), at[i] * (1 + shift))))
            .sorted()
            .toArray();
    return misses[misses.length - 1 - misses.length / 100];
  }

  private static List<Phasor> path(double[] x, List<Phasor> y, double from, double to) {
    List<Phasor> path = new ArrayList<>(List.of(between(x, y, from)));
    IntStream.range(0, x.length)
        .filter(i -> x[i] > from && x[i] < to)
        .forEach(i -> path.add(y.get(i)));
    path.add(between(x, y, to));
    return path;
  }

  private static Phasor between(double[] x, List<Phasor> y, double at) {
    int found = Arrays.binarySearch(x, at);
    if (found >= 0) {
      return y.get(found);
    }
    int above = -found - 1;
    double share = (at - x[above - 1]) / (x[above] - x[above - 1]);
    return y.get(above - 1).times(1 - share).plus(y.get(above).times(share));
  }

  private static double distance(Phasor point, List<Phasor> path) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < path.size(); i++) {
      Phasor step = path.get(i).minus(path.get(i - 1));
      Phasor offset = point.minus(path.get(i - 1));
      double share = step.abs() == 0 ? 0 : Math.max(0, Math.min(1, offset.over(step).re()));
      least = Math.min(least, offset.minus(step.times(share)).abs());
    }
    return least;
  }
}
