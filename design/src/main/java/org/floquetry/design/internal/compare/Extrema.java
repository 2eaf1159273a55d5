package org.floquetry.design.internal.compare;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.design.internal.curves.Series;
import org.floquetry.design.internal.quantity.Features;

/** The peaks or dips of a curve that are worth matching to another's. */
final class Extrema {
  /** The rise or fall that makes a peak, as a share of the curve's largest power. */
  private static final double PROMINENCE = 0.05;

  /** For white noise the median fourth difference is 5.6 σ, so this makes a margin of 8 σ. */
  private static final double NOISE_MARGIN = 1.5;

  /** A smaller ripple in magnitude may be the rounding of a table. */
  private static final double LEAST_RIPPLE = 2e-4;

  private Extrema() {}

  /**
   * The frequencies of the peaks (sign 1) or dips (sign −1). Of two nulls with a low hump between
   * them, only the deeper is prominent, and which that is depends on the sampling. So each extremum
   * that reaches the level of a prominent one counts too, if it stands above the noise.
   */
  static List<Double> of(Series series, int sign) {
    double[] x = series.frequencies().stream().mapToDouble(f -> f).toArray();
    double[] size = series.magnitudes().stream().mapToDouble(m -> sign * m).toArray();
    // Places are found in power, which is a parabola even at a null.
    double[] power = Arrays.stream(size).map(m -> sign * m * m).toArray();
    double strongest = Arrays.stream(power).map(Math::abs).max().orElse(0);
    double prominence = Math.max(PROMINENCE * strongest, SeriesPair.FAINT * SeriesPair.FAINT);
    List<Features.Peak> prominent = Features.peaks(x, power, prominence);
    List<Features.Peak> all = Features.peaks(x, power, 0);
    Stream<Features.Peak> twins =
        Features.peaks(x, size, Math.max(LEAST_RIPPLE, NOISE_MARGIN * roughness(size))).stream()
            .flatMap(
                one ->
                    all.stream()
                        .min(Comparator.comparingDouble(peak -> Math.abs(peak.x() - one.x())))
                        .stream())
            .filter(
                one ->
                    prominent.stream().anyMatch(peak -> Math.abs(peak.y() - one.y()) < prominence));
    return Stream.concat(prominent.stream(), twins)
        .map(Features.Peak::x)
        .distinct()
        .sorted()
        .toList();
  }

  /** The median fourth difference, which noise raises and a smooth curve hardly does. */
  private static double roughness(double[] y) {
    double[] differences =
        IntStream.range(2, y.length - 2)
            .mapToDouble(
                i -> Math.abs(y[i - 2] - 4 * y[i - 1] + 6 * y[i] - 4 * y[i + 1] + y[i + 2]))
            .sorted()
            .toArray();
    return differences.length == 0 ? Double.POSITIVE_INFINITY : differences[differences.length / 2];
  }
}
