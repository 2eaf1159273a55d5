package org.floquetry.circuit;

/**
 * A propagating diffraction order of a wave that arrives from the front. Its transverse wave vector
 * is that of the incident wave plus m b1 + n b2, where b1 and b2 are reciprocal to the lattice
 * vectors. A 1-D grating has m = 0.
 *
 * @param side 1 if it is reflected, 2 if transmitted
 * @param theta its angle to the normal in its own medium, in radians
 * @param phi the azimuth of its transverse wave vector, in radians
 * @param powerForTe its share of the power of an incident TE wave, over both polarisations
 * @param powerForTm the same for an incident TM wave
 * @param lattice the one that m and n count in. It is 0 for the stack's. An order that this lacks
 *     has s for the own lattice of screen s, or else −s for the common cell that screen s is solved
 *     in.
 */
public record Order(
    int side,
    int m,
    int n,
    double theta,
    double phi,
    double powerForTe,
    double powerForTm,
    int lattice) {
  /** An order of the stack's lattice. */
  public Order(
      int side, int m, int n, double theta, double phi, double powerForTe, double powerForTm) {
    this(side, m, n, theta, phi, powerForTe, powerForTm, 0);
  }

  /** The share of the incident power that this order carries. */
  public double power(Polarisation incident) {
    return incident == Polarisation.TE ? powerForTe : powerForTm;
  }
}
