package org.floquetry.circuit;

/**
 * The frequency, in hertz, from which the grating lobe (m, n) propagates on side 1 or 2. The
 * indices and their lattice are those of {@link Order}.
 */
public record Onset(int side, int m, int n, double frequency, int lattice) {
  /** A lobe of the stack's lattice. */
  public Onset(int side, int m, int n, double frequency) {
    this(side, m, n, frequency, 0);
  }
}
