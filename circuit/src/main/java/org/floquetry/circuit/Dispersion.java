package org.floquetry.circuit;

import java.util.List;
import org.floquetry.circuit.internal.bloch.BlochSolver;

/** The Bloch modes of a repeated stack over a sweep. Indices count the frequencies from 0. */
public final class Dispersion {
  private final Incidence incidence;
  private final double[] frequencies;
  private final BlochSolver.Result result;

  Dispersion(Incidence incidence, double[] frequencies, BlochSolver.Result result) {
    this.incidence = incidence;
    this.frequencies = frequencies;
    this.result = result;
  }

  /** The wave in the front medium whose transverse wave vector the modes share. */
  public Incidence incidence() {
    return incidence;
  }

  /** The number of frequencies. */
  public int size() {
    return frequencies.length;
  }

  /** A frequency in hertz. */
  public double frequency(int index) {
    return frequencies[index];
  }

  /** The modes, by rising attenuation and then by rising phase. */
  public List<BlochMode> modes(int index) {
    return result.modes().get(index);
  }

  /** Reasons to doubt these modes. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** Facts about their accuracy. */
  public List<String> notes() {
    return result.notes();
  }
}
