package org.floquetry.circuit.internal.harmonics;

import java.util.Optional;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Which profiles of a pair of screens have imaginary turn ratios, where all others have real ones.
 * That holds for closed forms with a common centre, which are even or odd about it. A moment is
 * then a real sum, at a quarter of the cost, with a power of j on each entry.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Parities(boolean[] first, boolean[] second) {
  /** A direction of no symmetry, in which a spectrum vanishes only if it does in all. */
  private static final Vector2 ASKEW = new Vector2(Math.cos(1), Math.sin(1));

  /** Those of two screens, if they have any, as seen at some |G|. */
  static Optional<Parities> of(TurnRatios first, TurnRatios second, double length) {
    Vector2 harmonic = ASKEW.times(length);
    return imaginary(first.at(harmonic.x(), harmonic.y()))
        .flatMap(
            own ->
                imaginary(second.at(harmonic.x(), harmonic.y()))
                    .map(other -> new Parities(own, other)));
  }

  private static Optional<boolean[]> imaginary(double[] runs) {
    int count = runs.length / 4;
    boolean[] imaginary = new boolean[count];
    for (int p = 0; p < count; p++) {
      boolean real = runs[p] != 0 || runs[p + 2 * count] != 0;
      imaginary[p] = runs[p + count] != 0 || runs[p + 3 * count] != 0;
      if (real == imaginary[p]) {
        return Optional.empty();
      }
    }
    return Optional.of(imaginary);
  }

  /** The layout of the real sums that stand for moments of another. */
  MomentLayout real(MomentLayout layout) {
    return new MomentLayout(layout.rows(), layout.columns(), layout.alike(), true);
  }

  /** The moment that such a real sum stands for. */
  double[] moment(double[] sum, MomentLayout layout) {
    int columns = second.length;
    int width = layout.width();
    double[] moment = new double[first.length * width];
    for (int i = 0; i < first.length; i++) {
      for (int j = 0; j < columns; j++) {
        double value = sum[layout.alike() && j > i ? j * columns + i : i * columns + j];
        if (first[i] == second[j]) {
          moment[i * width + j] = value;
        } else if (!layout.paired()) {
          moment[(i + 1) * width - columns + j] = second[j] ? value : -value;
        }
      }
    }
    return moment;
  }
}
