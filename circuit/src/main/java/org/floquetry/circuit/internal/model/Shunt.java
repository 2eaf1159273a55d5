package org.floquetry.circuit.internal.model;

import java.util.List;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;

/**
 * A screen that is a lumped impedance across the (0,0) lines. It has no effect on other harmonics.
 */
public interface Shunt {
  /**
   * Where a shunt stands. Other screens are left out.
   *
   * @param toFront the layers in front of it, nearest first
   * @param toBack those behind it, nearest first
   * @param phi the azimuth of the incident wave
   * @param slope its transverse wavenumber divided by k0
   */
  record Site(
      Cell cell,
      Medium front,
      List<Slab> toFront,
      List<Slab> toBack,
      Back back,
      double phi,
      double slope) {}

  /** The impedance at one site. It must be safe to call from several threads. */
  @FunctionalInterface
  interface Impedance {
    /** In ohms, for polarisation 0 (TE) or 1 (TM). Zero and infinity are allowed. */
    Phasor ohms(double frequency, int polarisation);
  }

  /** Its impedance at a site. */
  Impedance at(Site site);

  /** The reasons to doubt it at a site, up to a frequency, besides the nearness of neighbours. */
  List<String> doubts(Site site, double highest);
}
