package org.floquetry.design.internal.bloch;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Dispersion;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.internal.quantity.Features;

/**
 * The bands, in gigahertz, in which every mode that a plane wave excites is stopped. A mode counts
 * as stopped when α > min(β, π − β), with α in nepers and β in radians per cell.
 */
final class StopBands {
  /** A mode belongs to a polarisation that has this share of its (0,0) waves. */
  private static final double BELONGS = 0.01;

  /**
   * In a lossy cell, that rule also stops a mode wherever its phase crosses 0 or π, even with no
   * band gap there. So a band counts only if its attenuation rises to this many times that at its
   * edges, as it does when the gap adds as much attenuation as the loss.
   */
  private static final double DEEPER = Math.pow(2, 0.25);

  private StopBands() {}

  /** For every polarisation at once. */
  static List<Features.Band> of(Dispersion dispersion) {
    return of(dispersion, mode -> true);
  }

  static List<Features.Band> of(Dispersion dispersion, Polarisation incident) {
    return of(
        dispersion,
        mode ->
            (incident == Polarisation.TE ? mode.shareTe() : mode.shareTm())
                > BELONGS * (mode.shareTe() + mode.shareTm()));
  }

  private static List<Features.Band> of(Dispersion dispersion, Predicate<BlochMode> wanted) {
    int size = dispersion.size();
    double[] ghz =
        IntStream.range(0, size).mapToDouble(i -> dispersion.frequency(i) / 1e9).toArray();
    double[] decay = new double[size];
    double[] stopped = new double[size];
    for (int i = 0; i < size; i++) {
      List<BlochMode> modes =
          dispersion.modes(i).stream().filter(Modes::isExcited).filter(wanted).toList();
      decay[i] = modes.stream().mapToDouble(BlochMode::attenuation).min().orElse(Double.MAX_VALUE);
      stopped[i] = modes.stream().anyMatch(StopBands::passes) ? 0 : 1;
    }
    return Features.above(ghz, stopped, 0.5).stream()
        .filter(band -> isGap(band, ghz, decay))
        .toList();
  }

  private static boolean passes(BlochMode mode) {
    return mode.attenuation() <= Math.min(mode.phase(), Math.PI - mode.phase());
  }

  private static boolean isGap(Features.Band band, double[] ghz, double[] decay) {
    int[] inside =
        IntStream.range(0, ghz.length)
            .filter(i -> ghz[i] >= band.from() && ghz[i] <= band.to())
            .toArray();
    double beside =
        IntStream.of(inside[0] - 1, inside[inside.length - 1] + 1)
            .filter(i -> i >= 0 && i < ghz.length)
            .mapToDouble(i -> decay[i])
            .average()
            .orElse(0);
    return IntStream.of(inside).anyMatch(i -> decay[i] > DEEPER * beside);
  }
}
