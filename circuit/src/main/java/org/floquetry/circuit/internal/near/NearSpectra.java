package org.floquetry.circuit.internal.near;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.numeric.Chebyshev;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.harmonics.FrequencyPanel;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.jspecify.annotations.Nullable;

/**
 * The spectra of each kind of screen at the near harmonics of an oblique wave, tabulated over a
 * band. They change with frequency only as fast as the wave's phase across one element does, so
 * about ten frequencies serve all others. Immutable.
 */
public final class NearSpectra {
  /** The error of interpolating that phase. The spectra themselves hold to 1e-7. */
  private static final double TOLERANCE = 1e-7;

  /**
   * Over a wider band, the error would show as a false charge of loop currents at its lower end.
   */
  private static final double WIDEST_BAND = 64;

  private final Chebyshev nodes;

  /** By kind and node: for each harmonic, the four runs of its spectra. */
  private final List<List<Rows>> tables;

  private NearSpectra(Chebyshev nodes, List<List<Rows>> tables) {
    this.nodes = nodes;
    this.tables = tables;
  }

  /** The table of a sweep, if it has enough frequencies to repay one. */
  public static Optional<NearSpectra> of(
      List<Chain.Plane> kinds, Cell cell, NearHarmonics near, Wave wave, double[] frequencies) {
    double low = frequencies[0];
    double high = frequencies[frequencies.length - 1];
    int count = 4;
    while (FrequencyPanel.phaseError(
            wave.transverse(high - low).length() * cell.longestPeriod() / 2, count)
        > TOLERANCE) {
      count++;
    }
    if (wave.isNormal() || frequencies.length < 2 * count || high > WIDEST_BAND * low) {
      return Optional.empty();
    }
    Chebyshev nodes = new Chebyshev(low, high, count);
    return Optional.of(
        new NearSpectra(
            nodes, kinds.stream().map(kind -> table(kind.screen(), near, wave, nodes)).toList()));
  }

  private static List<Rows> table(
      @Nullable Screen screen, NearHarmonics near, Wave wave, Chebyshev nodes) {
    if (screen == null) {
      return List.of();
    }
    return Parallel.map(
        nodes.size(),
        n -> {
          TurnRatios ratios = new TurnRatios(screen, screen.shift());
          ratios.illuminate(wave.transverse(nodes.node(n)), wave.azimuth());
          Rows runs = Rows.zeros(4 * near.size(), screen.size());
          for (int h = 0; h < near.size(); h++) {
            double[] values = ratios.spectrum(near.vectors().get(h).x(), near.vectors().get(h).y());
            System.arraycopy(values, 0, runs.data(), h * values.length, values.length);
          }
          return runs;
        });
  }

  /** The same for some combinations of each kind's profiles. */
  public NearSpectra projected(List<Rows> bases) {
    return new NearSpectra(
        nodes, Parallel.map(tables.size(), kind -> projected(tables.get(kind), bases.get(kind))));
  }

  private static List<Rows> projected(List<Rows> table, Rows basis) {
    double[][] columns = Products.transposed(basis).toArrays();
    return table.stream()
        .map(runs -> Rows.of(Arrays.asList(Dense.product(runs.toArrays(), columns)), basis.count()))
        .toList();
  }

  /** The same for some of the harmonics, as {@link NearHarmonics#only} takes them. */
  public NearSpectra only(int[] harmonics) {
    return new NearSpectra(
        nodes,
        tables.stream()
            .map(own -> own.stream().map(runs -> only(runs, harmonics)).toList())
            .toList());
  }

  private static Rows only(Rows runs, int[] harmonics) {
    int length = 4 * runs.stride();
    Rows some = Rows.zeros(4 * harmonics.length, runs.stride());
    for (int n = 0; n < harmonics.length; n++) {
      System.arraycopy(runs.data(), harmonics[n] * length, some.data(), n * length, length);
    }
    return some;
  }

  /** Writes the runs of one kind at a frequency. */
  void at(int kind, double frequency, double[] runs) {
    double[] weights = new double[nodes.size()];
    nodes.weights(frequency, weights);
    double[][] byNode = new double[weights.length][];
    Arrays.setAll(byNode, n -> tables.get(kind).get(n).data());
    Arrays.fill(runs, 0);
    Dense.addRows(runs, weights, byNode);
  }
}
