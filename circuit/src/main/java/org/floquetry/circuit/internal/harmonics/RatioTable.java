package org.floquetry.circuit.internal.harmonics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The turn ratios of a meshed screen for all the harmonics that its spectral sums take, under one
 * tilt of the wave. Every link of the screen needs them, whatever the layers, so they are kept.
 * Immutable.
 */
final class RatioTable {
  private static final Memo<Key, RatioTable> KEPT = Memo.ofPassing(0.08, RatioTable::bytes);

  /** The harmonics that one thread takes at a time. */
  private static final int BATCH = 128;

  /** G = 0, and then the others by rising length. At normal incidence, one of each pair ±G. */
  final List<Vector2> harmonics;

  /** Four rows for each harmonic, as {@link TurnRatios#at} gives them for the unshifted screen. */
  private final double[][] rows;

  private record Key(Screen.Key screen, Cell cell, double end, Vector2 transverse) {}

  /** The table up to some |G|. */
  static RatioTable of(Screen screen, Cell cell, double end, Vector2 transverse) {
    Key key = new Key(screen.key(), cell, end, transverse);
    return KEPT.get(key, () -> new RatioTable(screen, key));
  }

  private RatioTable(Screen screen, Key key) {
    boolean paired = key.transverse.equals(Vector2.ZERO);
    List<Vector2> all = NearHarmonics.within(key.cell, key.end, key.end).vectors();
    harmonics =
        IntStream.range(0, all.size())
            .filter(h -> !paired || h == 0 || h % 2 == 1)
            .mapToObj(all::get)
            .toList();
    rows = new double[4 * harmonics.size()][];
    Vector2 azimuth =
        paired ? new Vector2(1, 0) : key.transverse.times(1 / key.transverse.length());
    int count = screen.size();
    Parallel.forEach(
        (harmonics.size() + BATCH - 1) / BATCH,
        task -> {
          TurnRatios ratios = new TurnRatios(screen, Vector2.ZERO);
          ratios.illuminate(key.transverse, azimuth);
          for (int h : inRows(task * BATCH, Math.min(harmonics.size(), (task + 1) * BATCH))) {
            double[] values = ratios.at(harmonics.get(h).x(), harmonics.get(h).y());
            for (int run = 0; run < 4; run++) {
              rows[4 * h + run] = Arrays.copyOfRange(values, run * count, (run + 1) * count);
            }
          }
        });
  }

  /** Neighbours in k read the same part of a spectrum, which then stays in the cache. */
  private List<Integer> inRows(int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .sorted(
            Comparator.comparingDouble(h -> Math.atan2(harmonics.get(h).y(), harmonics.get(h).x())))
        .toList();
  }

  private long bytes() {
    return rows.length * (24 + 8L * rows[0].length);
  }

  /** Two rows for each of some harmonics: one polarisation's ratios. They must not be changed. */
  double[][] rows(int from, int to, int pol) {
    double[][] own = new double[2 * (to - from)][];
    for (int row = 0; row < own.length; row++) {
      own[row] = rows[4 * (from + row / 2) + 2 * pol + row % 2];
    }
    return own;
  }
}
