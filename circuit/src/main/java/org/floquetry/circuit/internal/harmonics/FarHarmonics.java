package org.floquetry.circuit.internal.harmonics;

import java.util.stream.DoubleStream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The harmonics beyond the near ones, sorted into octaves of |k| and then into narrow bins. At
 * normal incidence one of each pair ±G stands for both.
 */
public final class FarHarmonics {
  /** Interpolates a line over one octave, in log₂ |k|. */
  static final Chebyshev OCTAVE = new Chebyshev(0, 1, 6);

  /** The bins of an octave. A line curves by about 1e-5 within one. */
  private static final int BINS = 32;

  /** The components of G, in turn, by rising bin. */
  private final double[] vectors;

  private final int[] binStarts;
  private final int octaves;

  /** Which harmonics are far, and where their octaves start. */
  public record Range(Cell cell, double nearRadius, double start, Vector2 transverse) {
    /** The same bounds on the harmonics of another lattice. */
    Range in(Cell other) {
      return new Range(other, nearRadius, start, transverse);
    }

    boolean isPaired() {
      return transverse.equals(Vector2.ZERO);
    }

    boolean isNear(Vector2 harmonic) {
      return harmonic.dot(harmonic) < nearRadius * nearRadius;
    }

    double position(double wavenumber) {
      return Math.log(wavenumber / start) / Math.log(2);
    }

    int octaves(double end) {
      return (int) position(end) + 1;
    }

    /** The |k| of an interpolation node, counted over all octaves. */
    double node(int index) {
      int octave = index / OCTAVE.size();
      return start * Math.pow(2, octave + OCTAVE.node(index % OCTAVE.size()));
    }
  }

  FarHarmonics(Range range, double end) {
    double[] found = enumerate(range, end);
    octaves = range.octaves(end);
    binStarts = new int[BINS * octaves + 1];
    int[] bins = new int[found.length / 2];
    for (int h = 0; h < bins.length; h++) {
      double kx = found[2 * h] + range.transverse.x();
      double ky = found[2 * h + 1] + range.transverse.y();
      double position = Math.max(0, range.position(Math.sqrt(kx * kx + ky * ky)));
      bins[h] = (int) (BINS * position);
      binStarts[bins[h] + 1]++;
    }
    for (int bin = 1; bin < binStarts.length; bin++) {
      binStarts[bin] += binStarts[bin - 1];
    }
    int[] next = binStarts.clone();
    vectors = new double[found.length];
    for (int h = 0; h < bins.length; h++) {
      System.arraycopy(found, 2 * h, vectors, 2 * next[bins[h]]++, 2);
    }
  }

  private static double[] enumerate(Range range, double end) {
    DoubleStream.Builder found = DoubleStream.builder();
    int lastSign = range.isPaired() ? 1 : -1;
    range.cell.forHalfOfHarmonics(
        end + range.transverse.length(),
        (gx, gy) -> {
          for (int sign = 1; sign >= lastSign; sign -= 2) {
            double kx = sign * gx + range.transverse.x();
            double ky = sign * gy + range.transverse.y();
            if (gx * gx + gy * gy >= range.nearRadius * range.nearRadius
                && Math.sqrt(kx * kx + ky * ky) < end) {
              found.add(sign * gx).add(sign * gy);
            }
          }
        });
    return found.build().toArray();
  }

  int octaves() {
    return octaves;
  }

  /** The first bin of an octave; past the last octave, the number of bins. */
  int firstBin(int octave) {
    return BINS * octave;
  }

  /** The first harmonic of a bin; past the last bin, the number of harmonics. */
  int first(int bin) {
    return binStarts[bin];
  }

  double gx(int harmonic) {
    return vectors[2 * harmonic];
  }

  double gy(int harmonic) {
    return vectors[2 * harmonic + 1];
  }
}
