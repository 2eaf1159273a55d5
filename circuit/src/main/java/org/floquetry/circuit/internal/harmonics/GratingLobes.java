package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.internal.lattice.OrderIndex;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Board;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The frequencies at which harmonics start to propagate.
 *
 * <p>For a square lattice lit in a principal plane, the first is that of Costa et al., eq. (1).
 */
public final class GratingLobes {
  private GratingLobes() {}

  /** For each lattice, the first onsets on each side, and all others up to a frequency. */
  public static List<Onset> onsets(Layout layout, Wave wave, NearHarmonics near, double highest) {
    List<Board> boards = layout.sheets().stream().map(ScreenSpec::board).toList();
    Map<List<Integer>, Onset> onsets = new LinkedHashMap<>();
    for (Cell cell :
        boards.stream()
            .flatMap(board -> Stream.of(board.cell(), board.own()))
            .distinct()
            .toList()) {
      double radius = Math.max(near.radius(), 2.1 * cell.firstHarmonic());
      List<Vector2> harmonics = NearHarmonics.within(cell, radius, radius).vectors();
      List<Onset> own =
          new ArrayList<>(onSide(1, layout.front().epsr(), boards, harmonics, wave, highest));
      if (layout.back() instanceof Back.Open open) {
        own.addAll(onSide(2, open.medium().epsr(), boards, harmonics, wave, highest));
      }
      own.forEach(
          onset ->
              onsets.putIfAbsent(
                  List.of(onset.side(), onset.lattice(), onset.m(), onset.n()), onset));
    }
    return onsets.values().stream()
        .sorted(Comparator.comparingDouble(onset -> (float) onset.frequency()))
        .toList();
  }

  private static List<Onset> onSide(
      int side,
      double epsr,
      List<Board> boards,
      List<Vector2> harmonics,
      Wave wave,
      double highest) {
    List<Onset> all = new ArrayList<>();
    for (Vector2 harmonic : harmonics.subList(1, harmonics.size())) {
      double frequency = cutOff(harmonic, wave, epsr);
      if (Double.isFinite(frequency)) {
        OrderIndex index = OrderIndex.of(harmonic, boards);
        all.add(new Onset(side, index.m(), index.n(), frequency, index.lattice()));
      }
    }
    double first = all.stream().mapToDouble(Onset::frequency).min().orElse(0);
    return all.stream()
        .filter(o -> o.frequency() <= Math.max(highest, first * (1 + 1e-9)))
        .toList();
  }

  /** The lowest frequency with |G + k_t| = k0 √εr, or infinity. */
  public static double cutOff(Vector2 harmonic, Wave wave, double epsr) {
    double along = wave.slope() * harmonic.dot(wave.azimuth());
    double square = harmonic.dot(harmonic);
    double divisor =
        Math.sqrt(along * along + (epsr - wave.slope() * wave.slope()) * square) - along;
    return divisor > 0 ? Vacuum.frequency(square / divisor) : Double.POSITIVE_INFINITY;
  }
}
