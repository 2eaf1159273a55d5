package org.floquetry.fft.internal.space;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The potentials that each kernel of a {@link PiecePair} gives on one piece to sources on the
 * other. Both are in the frame of the pair's work. Immutable.
 */
public final class PairPotentials {
  private final Couplings couplings;
  private final boolean unlike;
  private final int triangles;

  PairPotentials(Couplings couplings, boolean unlike, int trianglesOfFirst) {
    this.couplings = couplings;
    this.unlike = unlike;
    triangles = trianglesOfFirst;
  }

  /** The triangles of the first piece that a kernel joins to any of the second. */
  int[] rowsInReach(int kernel) {
    return couplings.rowsInReach(kernel);
  }

  /** Those on the first piece, of each part of some sources on the second. */
  public PerTriangle onFirst(int kernel, PerTriangle sources) {
    return parted(
        onFirst(sources).on(kernel, IntStream.range(0, triangles).toArray()), sources.cases());
  }

  /** Gives the potentials of one kernel on some triangles, with their three parts side by side. */
  @FunctionalInterface
  interface OnRows {
    double[][] on(int kernel, int[] rows);
  }

  /** The same for any kernel and triangles. */
  OnRows onFirst(PerTriangle sources) {
    if (unlike) {
      return (kernel, rows) -> sideBySide(ofUnlike(kernel, sources, rows), sources.cases());
    }
    double[][] joined = sideBySide(sources, sources.cases());
    return (kernel, rows) -> {
      double[][] potentials = new double[rows.length][3 * sources.cases()];
      couplings.addOnFirst(Couplings.UNIFORM, kernel, joined, rows, potentials);
      return potentials;
    };
  }

  private PerTriangle ofUnlike(int kernel, PerTriangle sources, int[] rows) {
    PerTriangle potentials = PerTriangle.zeros(rows.length, sources.cases());
    couplings.addOnFirst(Couplings.DIVERGENCE_X, kernel, sources.x(), rows, potentials.scalar());
    couplings.addOnFirst(Couplings.DIVERGENCE_Y, kernel, sources.y(), rows, potentials.scalar());
    couplings.addOnFirst(Couplings.UNIFORM, kernel, sources.x(), rows, potentials.x());
    couplings.addOnFirst(Couplings.UNIFORM, kernel, sources.y(), rows, potentials.y());
    return potentials;
  }

  /** Those on the second piece, of each part of some sources on the first. */
  public PerTriangle onSecond(int kernel, PerTriangle sources) {
    return parted(
        couplings.onSecond(Couplings.UNIFORM, kernel, sideBySide(sources, sources.cases())),
        sources.cases());
  }

  /** The field by which an unlike second piece feels charges on the first. */
  public PerTriangle chargesOnSecond(int kernel, double[][] charges) {
    double[][] alongX = couplings.onSecond(Couplings.DIVERGENCE_X, kernel, charges);
    return new PerTriangle(
        new double[alongX.length][charges[0].length],
        alongX,
        couplings.onSecond(Couplings.DIVERGENCE_Y, kernel, charges));
  }

  /** One pass over the couplings with long rows is quicker than three. */
  private static double[][] sideBySide(PerTriangle values, int cases) {
    double[][] rows = new double[values.x().length][3 * cases];
    List<double[][]> parts = values.parts();
    for (int at = 0; at < 3 * rows.length; at++) {
      System.arraycopy(parts.get(at % 3)[at / 3], 0, rows[at / 3], at % 3 * cases, cases);
    }
    return rows;
  }

  private static PerTriangle parted(double[][] rows, int cases) {
    PerTriangle values = PerTriangle.zeros(rows.length, cases);
    List<double[][]> parts = values.parts();
    for (int at = 0; at < 3 * rows.length; at++) {
      System.arraycopy(rows[at / 3], at % 3 * cases, parts.get(at % 3)[at / 3], 0, cases);
    }
    return values;
  }
}
