package org.floquetry.circuit.internal.line;

import java.util.Optional;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;

/**
 * The media on both sides of a stack, which give its ports their impedances.
 *
 * @param back empty if the stack ends in a wall
 */
public record HalfSpaces(Medium front, Optional<Medium> back) {
  /** Those of a stack. */
  public static HalfSpaces of(Layout layout) {
    return new HalfSpaces(
        layout.front(),
        layout.back() instanceof Back.Open open ? Optional.of(open.medium()) : Optional.empty());
  }

  /** Whether a (0,0) wave travels on a side. None does behind a wall or past the critical angle. */
  public boolean carriesWave(int side, Incidence incidence) {
    double slope = Math.abs(Wave.of(incidence, front).slope());
    return side == 1
        || back.filter(medium -> slope < Math.sqrt(medium.epsr()) * (1 - 1e-15)).isPresent();
  }

  /** The ratio in ohms of tangential E to H. A port that carries no wave takes the front's. */
  public Phasor impedance(Port port, Incidence incidence, double frequency) {
    Medium medium = port.side() == 2 && carriesWave(2, incidence) ? back.orElseThrow() : front;
    double wavenumber = Wave.of(incidence, front).transverse(frequency).length();
    int line = port.polarisation() == Polarisation.TE ? LayerLine.TE : LayerLine.TM;
    return new Phasor(Vacuum.IMPEDANCE, 0)
        .over(Line.admittance(medium, frequency, wavenumber, line));
  }
}
