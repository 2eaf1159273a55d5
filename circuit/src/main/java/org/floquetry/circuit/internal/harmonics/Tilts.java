package org.floquetry.circuit.internal.harmonics;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The transverse wave vectors of one incident wave at the nodes of a panel, and a few others from
 * which any far sum can be interpolated to them.
 *
 * <p>A far sum depends on the angle and the frequency through k_t alone, and smoothly. The sum at
 * −k_t is the conjugate of that at k_t. So a handful of sums along one azimuth serve every θ and
 * frequency.
 *
 * @param ofStack the far harmonics at normal incidence
 * @param along the part of k_t along the azimuth, at each node
 * @param samples Chebyshev points over ± the largest k_t, if summing at those is the cheaper way
 * @param angles the number of waves that share the samples
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Tilts(
    FarHarmonics.Range ofStack,
    Vector2 azimuth,
    double[] along,
    Optional<Chebyshev> samples,
    int angles) {
  /**
   * The error of interpolating the phase of k_t across one cell. Interactions so far apart are
   * weak.
   */
  private static final double PHASE_TOLERANCE = 1e-4;

  /** With fewer, the nearest singularity of a far line would leave over 1e-4 of that line. */
  private static final int FEWEST_SAMPLES = 8;

  /**
   * Those of a panel.
   *
   * @param nodes the number of nodes of all panels together
   */
  static Tilts of(
      FarHarmonics.Range ofStack, Wave wave, Chebyshev panel, double highest, int nodes) {
    double largest = Vacuum.wavenumber(highest) * wave.steepest();
    int count = FEWEST_SAMPLES;
    while (FrequencyPanel.phaseError(largest * ofStack.cell().longestPeriod(), count)
        > PHASE_TOLERANCE) {
      count += 2;
    }
    return new Tilts(
        ofStack,
        wave.azimuth(),
        IntStream.range(0, panel.size())
            .mapToDouble(n -> wave.transverse(panel.node(n)).dot(wave.azimuth()))
            .toArray(),
        wave.isNormal() || count / 2 >= nodes * wave.angles()
            ? Optional.empty()
            : Optional.of(new Chebyshev(-largest, largest, count)),
        wave.angles());
  }

  /** A sample, and its weight and that of its opposite at each node. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sample(FarHarmonics.Range range, double[] own, double[] opposite) {}

  /** The samples with a positive k_t. Each stands for its opposite too. */
  List<Sample> halfOfSamples() {
    Chebyshev all = samples.orElseThrow();
    double[][] byNode = new double[along.length][all.size()];
    for (int n = 0; n < along.length; n++) {
      all.weights(along[n], byNode[n]);
    }
    double[][] weights = Dense.transposed(byNode, all.size());
    return IntStream.range(all.size() / 2, all.size())
        .mapToObj(s -> new Sample(at(all.node(s)), weights[s], weights[all.size() - 1 - s]))
        .toList();
  }

  /**
   * Whether sums that are redone for each set of lines are cheaper at the samples than at the
   * nodes.
   */
  boolean repaysSamples() {
    // A sample is summed for all lines, which costs about as much as three nodes do.
    return samples.isPresent() && 3 * samples.get().size() / 2 < angles * along.length;
  }

  /** One tilt alone, under which the ratios of every screen are already known. */
  Tilts known() {
    return repaysSamples()
        ? new Tilts(
            ofStack,
            azimuth,
            new double[] {samples.orElseThrow().node(samples.orElseThrow().size() / 2)},
            Optional.empty(),
            1)
        : new Tilts(ofStack, azimuth, new double[] {along[0]}, samples, 1);
  }

  boolean isNormal() {
    return along[0] == 0;
  }

  /** The far harmonics under a wave with this part of k_t along the azimuth. */
  FarHarmonics.Range at(double transverse) {
    return new FarHarmonics.Range(
        ofStack.cell(),
        ofStack.nearRadius(),
        ofStack.start(),
        transverse == 0 ? Vector2.ZERO : azimuth.times(transverse));
  }
}
