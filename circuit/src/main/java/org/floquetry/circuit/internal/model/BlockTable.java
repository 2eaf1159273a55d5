package org.floquetry.circuit.internal.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Sweep;
import org.floquetry.fft.internal.refusal.Checks;

/** The scattering matrix of a full-wave block at one angle, against frequency. Immutable. */
public final class BlockTable {
  /** A cubic through the nearest samples. */
  private static final int POINTS = 4;

  /** A file gives its frequencies to about this share. */
  private static final double ROUNDING = 1e-6;

  final Incidence incidence;
  private final double[] hertz;

  /** By frequency, the complex matrix row by row. */
  private final double[][] values;

  public BlockTable(Incidence incidence, double[] hertz, Phasor[][][] matrices) {
    Checks.require(
        hertz.length > 0
            && Arrays.equals(hertz, Sweep.of(hertz).frequencies())
            && matrices.length == hertz.length
            && Arrays.stream(matrices)
                .allMatch(
                    matrix ->
                        matrix.length == 4
                            && Arrays.stream(matrix).allMatch(row -> row.length == 4)),
        "A block takes rising frequencies, and a matrix of 4 by 4 for each. Check its data.");
    this.incidence = incidence;
    this.hertz = hertz.clone();
    values =
        Arrays.stream(matrices)
            .map(
                matrix ->
                    Arrays.stream(matrix)
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(s -> DoubleStream.of(s.re(), s.im()))
                        .map(part -> Checks.finite("An S-parameter", part))
                        .toArray())
            .toArray(double[][]::new);
  }

  /** Refuses a band that it does not cover. */
  void requireBand(String name, double lowest, double highest) {
    double last = hertz[hertz.length - 1];
    Checks.require(
        lowest >= hertz[0] * (1 - ROUNDING) && highest <= last * (1 + ROUNDING),
        name
            + ": Its data run from "
            + Words.exactGhz(hertz[0])
            + " to "
            + Words.exactGhz(last)
            + ", and the band from "
            + Words.exactGhz(lowest)
            + " to "
            + Words.exactGhz(highest)
            + ". Export a wider band, or narrow 'frequency'.");
  }

  /** Whether nothing passes it at any frequency. */
  public boolean isOpaque() {
    return Arrays.stream(values)
        .allMatch(
            s -> IntStream.range(0, s.length).allMatch(at -> at / 16 == at % 8 / 4 || s[at] == 0));
  }

  /** The matrix at a frequency. */
  public ZMatrixRMaj at(double frequency) {
    return through(Math.min(POINTS, hertz.length), frequency);
  }

  /** An estimate of the error of that matrix: how much the furthest of its samples adds. */
  public double error(double frequency) {
    ZMatrixRMaj change = at(frequency);
    CommonOps_ZDRM.subtract(
        change, through(Math.max(1, Math.min(POINTS, hertz.length) - 1), frequency), change);
    return CommonOps_ZDRM.elementMaxAbs(change);
  }

  /** The most power that the nearest sample gives out for a unit of power in. */
  public double gain(double frequency) {
    double[] s = through(1, frequency).data;
    // The real matrix [re, −im; im, re] has the singular values of the complex one.
    DMatrixRMaj real = new DMatrixRMaj(8, 8);
    for (int entry = 0; entry < 16; entry++) {
      real.set(entry / 4, entry % 4, s[2 * entry]);
      real.set(entry / 4 + 4, entry % 4 + 4, s[2 * entry]);
      real.set(entry / 4, entry % 4 + 4, -s[2 * entry + 1]);
      real.set(entry / 4 + 4, entry % 4, s[2 * entry + 1]);
    }
    return Math.pow(NormOps_DDRM.inducedP2(real), 2);
  }

  /** Lagrange's polynomial through some samples around a frequency. */
  private ZMatrixRMaj through(int count, double frequency) {
    int found = Arrays.binarySearch(hertz, frequency);
    int above = Math.min(hertz.length - 1, found < 0 ? -found - 1 : found);
    boolean nearerBelow = above > 0 && frequency - hertz[above - 1] < hertz[above] - frequency;
    int first =
        Math.max(0, Math.min(hertz.length - count, above - (count + (nearerBelow ? 1 : 0)) / 2));
    ZMatrixRMaj matrix = new ZMatrixRMaj(4, 4);
    for (int i = first; i < first + count; i++) {
      double weight = 1;
      for (int j = first; j < first + count; j++) {
        weight *= i == j ? 1 : (frequency - hertz[j]) / (hertz[i] - hertz[j]);
      }
      Products.addScaled(matrix.data, weight, values[i]);
    }
    return matrix;
  }
}
