package org.floquetry.profile.internal.basis;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Cholesky;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.profile.internal.mesh.ColumnSets;

/**
 * The factored kernel of a mesh that has mirrors. Sources that are even in a mirror do not act on
 * those that are odd, so two mirrors part it into four kernels of a quarter of its size. Those take
 * a sixteenth of the time to factor, and a quarter to apply.
 */
final class MirroredKernel {
  /** By parity, with a bit for each mirror in which the sources are odd. */
  private final List<Cholesky> parts;

  /** Factors the kernel of {@link Potentials#lowerHalves}, in its place. */
  MirroredKernel(List<double[][]> lowerHalves, Supplier<List<double[][]>> again) {
    toParities(lowerHalves);
    parts =
        Parallel.map(
            lowerHalves.size(),
            parity ->
                Cholesky.of(lowerHalves.get(parity), () -> toParities(again.get()).get(parity)));
  }

  /** Sums and differences of images, in their place: Hadamard's transform. */
  private static List<double[][]> toParities(List<double[][]> images) {
    for (int bit = 1; bit < images.size(); bit *= 2) {
      for (int image = 0; image < images.size(); image++) {
        for (int t = 0; (image & bit) == 0 && t < images.get(image).length; t++) {
          sumAndDifference(images.get(image)[t], images.get(image + bit)[t]);
        }
      }
    }
    return images;
  }

  private static void sumAndDifference(double[] first, double[] second) {
    for (int j = 0; j < first.length; j++) {
      double one = first[j];
      double other = second[j];
      first[j] = one + other;
      second[j] = one - other;
    }
  }

  long bytes() {
    return parts.stream().mapToLong(Cholesky::bytes).sum();
  }

  /** As {@link Cholesky#whiten}. */
  double[][] whiten(double[][] columns) {
    return each(mixed(columns), Cholesky::whiten);
  }

  /** As {@link Cholesky#unwhiten}. */
  double[][] unwhiten(double[][] states) {
    return mixed(each(states, Cholesky::unwhiten));
  }

  /** The potentials of some sources. */
  double[][] times(double[][] columns) {
    return mixed(each(mixed(columns), Cholesky::times));
  }

  private List<double[][]> runs(double[][] columns) {
    int run = columns.length / parts.size();
    return IntStream.range(0, parts.size())
        .mapToObj(n -> Arrays.copyOfRange(columns, n * run, (n + 1) * run))
        .toList();
  }

  /** The same transform, scaled to be its own inverse. */
  private double[][] mixed(double[][] columns) {
    if (parts.size() == 1) {
      return columns;
    }
    double[][] scaled = ColumnSets.times(columns, 1 / Math.sqrt(parts.size()));
    toParities(runs(scaled));
    return scaled;
  }

  private double[][] each(double[][] columns, BiFunction<Cholesky, double[][], double[][]> work) {
    List<double[][]> runs = runs(columns);
    return Parallel.map(parts.size(), n -> work.apply(parts.get(n), runs.get(n))).stream()
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }
}
