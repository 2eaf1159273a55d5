package org.floquetry.circuit.internal.harmonics;

import java.util.stream.DoubleStream;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The harmonics beyond the near ones, sorted into octaves of |k| and then into narrow bins. One
 * stands for its image in a mirror, if there is one, and at normal incidence for −G too.
 */
public final class FarHarmonics {
  /** Interpolates a line over one octave, in log₂ |k|. */
  static final Chebyshev OCTAVE = new Chebyshev(0, 1, 6);

  /** The bins of an octave. A line curves by about 1e-5 within one. */
  private static final int BINS = 32;

  /** The numbers that each harmonic has: the components of G, |k|, and how many it stands for. */
  private static final int STRIDE = 4;

  /** Those numbers, by rising bin. */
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

  /** Those up to a |k|, given the unit normal of a mirror, or zero. */
  FarHarmonics(Range range, double end, Vector2 mirror) {
    double[] found = enumerate(range, end, mirror);
    octaves = range.octaves(end);
    binStarts = new int[BINS * octaves + 1];
    int[] bins = new int[found.length / STRIDE];
    for (int h = 0; h < bins.length; h++) {
      bins[h] = (int) (BINS * Math.max(0, range.position(found[STRIDE * h + 2])));
      binStarts[bins[h] + 1]++;
    }
    for (int bin = 1; bin < binStarts.length; bin++) {
      binStarts[bin] += binStarts[bin - 1];
    }
    int[] next = binStarts.clone();
    vectors = new double[found.length];
    for (int h = 0; h < bins.length; h++) {
      System.arraycopy(found, STRIDE * h, vectors, STRIDE * next[bins[h]]++, STRIDE);
    }
  }

  private static double[] enumerate(Range range, double end, Vector2 mirror) {
    DoubleStream.Builder found = DoubleStream.builder();
    boolean paired = range.isPaired();
    range.cell.forHalfOfHarmonics(
        end + range.transverse.length(),
        (gx, gy) -> {
          for (int sign = 1; sign >= (paired ? 1 : -1); sign -= 2) {
            double kx = sign * gx + range.transverse.x();
            double ky = sign * gy + range.transverse.y();
            double k = Math.sqrt(kx * kx + ky * ky);
            // With −G for G too, a mirror in one axis is as good as one in each.
            double height =
                sign
                    * (gx * mirror.x() + gy * mirror.y())
                    * (paired ? (gx * mirror.y() + gy * mirror.x()) / k : 1);
            int images = Math.abs(height) <= Parities.ROUNDING * k ? 1 : height > 0 ? 2 : 0;
            if (images > 0 && gx * gx + gy * gy >= range.nearRadius * range.nearRadius && k < end) {
              found.add(sign * gx).add(sign * gy).add(k).add(paired ? 2 * images : images);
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
    return vectors[STRIDE * harmonic];
  }

  double gy(int harmonic) {
    return vectors[STRIDE * harmonic + 1];
  }

  /** Its |k|. */
  double length(int harmonic) {
    return vectors[STRIDE * harmonic + 2];
  }

  /** The number of harmonics that it stands for, itself included. */
  double copies(int harmonic) {
    return vectors[STRIDE * harmonic + 3];
  }
}
