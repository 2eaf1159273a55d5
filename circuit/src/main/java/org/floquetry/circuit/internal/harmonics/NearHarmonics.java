package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Wavenumbers;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * The <em>near</em> harmonics, whose transmission lines are solved at every frequency: the
 * low-order harmonics of Alex-Amor et al., eq. (23). All others are <em>far</em>. These have |k|
 * well above the largest wavenumber in any layer, so they vary smoothly with frequency and with
 * |k|.
 *
 * @param vectors G = 0 first, then the pairs ±G by rising length
 * @param radius the bound on |G|
 * @param farStart a lower bound on |k| for all other harmonics
 */
public record NearHarmonics(List<Vector2> vectors, double radius, double farStart) {
  private static final int MOST = 3000;

  /** Far harmonics start at this multiple of the largest wavenumber. */
  private static final double MARGIN = 2;

  /**
   * Where that gives more than a few near harmonics, their lines take most of the time, and this
   * multiple serves. It nearly halves their number, and the far ones then need two more
   * frequencies.
   */
  private static final double NARROW_MARGIN = 1.5;

  private static final int FEW = 30;

  /** The near harmonics of a band, and at least those within a given |k|. */
  public static NearHarmonics of(Layout layout, Wave wave, double highest, double least) {
    if (layout.sheets().isEmpty()) {
      return new NearHarmonics(List.of(Vector2.ZERO), 0, 0);
    }
    double k0 = Vacuum.wavenumber(highest);
    double transverse = k0 * wave.steepest();
    double densest = k0 * Math.sqrt(layout.densest(highest));
    boolean few = layout.harmonicsWithin(MARGIN * densest + transverse) <= FEW;
    double needed = Math.max(least, (few ? MARGIN : NARROW_MARGIN) * densest);
    double first = layout.cells().stream().mapToDouble(Cell::firstHarmonic).min().orElseThrow();
    double farStart = Wavenumbers.roundUp(Math.max(needed, 0.5 * first), 4);
    double radius = farStart + transverse;
    Checks.require(
        layout.harmonicsWithin(radius) <= MOST,
        () ->
            "At "
                + Words.ghz(highest)
                + " the period is "
                + Words.brief(densest / first)
                + " wavelengths in the densest layer, which needs over "
                + MOST
                + " lines. Check the units of the lattice and the frequencies, or lower the band.");
    return within(layout.cells(), radius, farStart);
  }

  public static NearHarmonics within(Cell cell, double radius, double farStart) {
    return within(List.of(cell), radius, farStart);
  }

  /** The harmonics of all of some cells, each once. */
  private static NearHarmonics within(List<Cell> cells, double radius, double farStart) {
    List<Vector2> half = new ArrayList<>();
    for (int c = 0; c < cells.size(); c++) {
      List<Cell> earlier = cells.subList(0, c);
      cells
          .get(c)
          .forHalfOfHarmonics(
              radius,
              (gx, gy) -> {
                Vector2 harmonic = new Vector2(gx, gy);
                if (earlier.stream().noneMatch(cell -> cell.has(harmonic))) {
                  half.add(harmonic);
                }
              });
    }
    half.sort(Comparator.comparingDouble(Vector2::length));
    List<Vector2> vectors = new ArrayList<>(List.of(Vector2.ZERO));
    for (Vector2 vector : half) {
      vectors.add(vector);
      vectors.add(vector.times(-1));
    }
    return new NearHarmonics(vectors, radius, farStart);
  }

  /**
   * Some of them, by rising index from G = 0, for a network that sums the rest with the far ones.
   */
  public NearHarmonics only(int[] indices) {
    return new NearHarmonics(
        Arrays.stream(indices).mapToObj(vectors::get).toList(), radius, farStart);
  }

  /** All the other harmonics. */
  public FarHarmonics.Range farRange(Cell cell, Vector2 transverse) {
    return new FarHarmonics.Range(cell, radius, farStart, transverse);
  }

  public int size() {
    return vectors.size();
  }

  /** Where the line of a polarisation and a harmonic lies in a complex array over all lines. */
  public int slot(int polarisation, int harmonic) {
    return 2 * (polarisation * size() + harmonic);
  }

  /** For each harmonic, the first with the same |G| and the same part along the incident wave. */
  public int[] twins(Wave wave) {
    int[] twins = new int[size()];
    int[] shells = shells();
    for (int shell = 0; shell + 1 < shells.length; shell++) {
      for (int h = shells[shell]; h < shells[shell + 1]; h++) {
        twins[h] = shells[shell];
        Vector2 own = vectors.get(h);
        while (!wave.isNormal()
            && Math.abs(vectors.get(twins[h]).minus(own).dot(wave.azimuth()))
                > 1e-14 * own.length()) {
          twins[h]++;
        }
      }
    }
    return twins;
  }

  /** The first index of each run of harmonics with the same |G|, and then the size. */
  public int[] shells() {
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int h = 1; h < size(); h++) {
      if (vectors.get(h).length() > vectors.get(h - 1).length() * (1 + 1e-13)) {
        starts.add(h);
      }
    }
    starts.add(size());
    return starts.stream().mapToInt(start -> start).toArray();
  }
}
