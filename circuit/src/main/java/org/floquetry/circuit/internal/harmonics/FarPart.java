package org.floquetry.circuit.internal.harmonics;

import org.floquetry.circuit.internal.linalg.BlockMatrix;

/** The contribution to the network's matrix of all harmonics that are not solved as lines. */
public interface FarPart {
  /** Raises the last column of each row to take in the blocks that it adds to. */
  void widen(int[] lastColumns);

  /** At normal incidence, only the blocks on and above the diagonal are needed. */
  void addTo(BlockMatrix matrix, double frequency);

  /**
   * The near lines between two rows that it leaves to be added: all, unless it holds some of them.
   * Those come back as zero.
   */
  default double[] unsummed(int row, int column, double[] lines) {
    return lines;
  }
}
