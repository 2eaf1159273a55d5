package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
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

  /** The first onsets on each side, and all others up to a frequency. */
  public static List<Onset> onsets(Layout layout, Wave wave, NearHarmonics near, double highest) {
    List<Onset> onsets = new ArrayList<>();
    if (!layout.sheets().isEmpty()) {
      double radius = Math.max(near.radius(), 2.1 * layout.cell().firstHarmonic());
      List<Vector2> harmonics = NearHarmonics.within(layout.cell(), radius, radius).vectors();
      add(onsets, 1, layout.front().epsr(), layout.cell(), harmonics, wave, highest);
      if (layout.back() instanceof Back.Open open) {
        add(onsets, 2, open.medium().epsr(), layout.cell(), harmonics, wave, highest);
      }
    }
    onsets.sort(Comparator.comparingDouble(onset -> (float) onset.frequency()));
    return List.copyOf(onsets);
  }

  private static void add(
      List<Onset> onsets,
      int side,
      double epsr,
      Cell cell,
      List<Vector2> harmonics,
      Wave wave,
      double highest) {
    List<Onset> all = new ArrayList<>();
    for (Vector2 harmonic : harmonics.subList(1, harmonics.size())) {
      double frequency = cutOff(harmonic, wave, epsr);
      if (Double.isFinite(frequency)) {
        all.add(new Onset(side, cell.m(harmonic), cell.n(harmonic), frequency));
      }
    }
    double first = all.stream().mapToDouble(Onset::frequency).min().orElse(0);
    all.stream()
        .filter(o -> o.frequency() <= Math.max(highest, first * (1 + 1e-9)))
        .forEach(onsets::add);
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
