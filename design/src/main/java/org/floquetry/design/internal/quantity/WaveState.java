package org.floquetry.design.internal.quantity;

import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;

/** The polarisations that a quantity may name. H and V are those of Ludwig's third definition. */
public enum WaveState {
  TE,
  TM,
  LHCP,
  RHCP,
  H,
  V;

  boolean isTeOrTm() {
    return this == TE || this == TM;
  }

  /** Which of those two it is. */
  Polarisation polarisation() {
    return this == TE ? Polarisation.TE : Polarisation.TM;
  }

  /**
   * The part of a wave of unit power that is TE or TM.
   *
   * @param azimuth the φ that the wave's TE and TM follow
   * @param forward whether the wave travels toward +z
   */
  Phasor part(Polarisation of, double azimuth, boolean forward) {
    boolean te = of == Polarisation.TE;
    return switch (this) {
      case TE -> new Phasor(te ? 1 : 0, 0);
      case TM -> new Phasor(te ? 0 : 1, 0);
      case H -> new Phasor(te ? -Math.sin(azimuth) : Math.cos(azimuth), 0);
      case V -> new Phasor(te ? Math.cos(azimuth) : Math.sin(azimuth), 0);
      case LHCP, RHCP ->
          (te ? new Phasor(0, (this == LHCP) == forward ? 1 : -1) : new Phasor(1, 0))
              .times(Math.sqrt(0.5));
    };
  }
}
