package org.floquetry.circuit.internal.line;

import java.util.Arrays;
import java.util.Optional;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Conduction;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Vacuum;

/**
 * The lossy metal of a screen, as the lines meet it.
 *
 * <p>Around an aperture it is taken as a whole sheet: the T network of its {@link Conduction} in
 * every line, with the opening's field as a source in series with the leg. The equation is still
 * that no current flows in the opening, which is exact for a film.
 *
 * <p>The arms act on the mean of H over both faces, which only the metal should feel. That mean is
 * smooth, so the arms of the (0,0) lines are scaled by the metal's share of the cell. A patch has
 * the resistance of those arms alone, which is its eddy loss, and {@link Proximity} does the rest.
 */
public record LossySheet(Conduction metal, double share, boolean aperture) {
  static Optional<LossySheet> of(ScreenSpec sheet) {
    Conduction metal = sheet.impedance().internal();
    return sheet.leaks() || metal instanceof Conduction.Foil
        ? Optional.of(new LossySheet(metal, 1 - sheet.openShare(), sheet.aperture()))
        : Optional.empty();
  }

  /**
   * The arms at a frequency, over the impedance of free space: of any line, and of a (0,0) line.
   */
  Phasor[] arms(double frequency) {
    Phasor arm = metal.arm(frequency).times(1 / Vacuum.IMPEDANCE);
    return aperture
        ? new Phasor[] {arm, arm.times(share)}
        : new Phasor[] {new Phasor(0, 0), new Phasor(share * arm.re(), 0)};
  }

  /** The same for the leg of an aperture screen. */
  Phasor[] legs(double frequency) {
    Phasor shared = metal.shared(frequency).times(1 / Vacuum.IMPEDANCE);
    return Arrays.stream(arms(frequency))
        .map(arm -> shared.minus(arm.times(0.5)))
        .toArray(Phasor[]::new);
  }
}
