package org.floquetry.circuit.internal.harmonics;

import org.floquetry.circuit.internal.linalg.BlockMatrix;

/** The contribution to the network's matrix of all harmonics that are not solved as lines. */
public interface FarPart {
  /** Raises the last column of each row to take in the blocks that it adds to. */
  void widen(int[] lastColumns);

  /** At normal incidence, only the blocks on and above the diagonal are needed. */
  void addTo(BlockMatrix matrix, double frequency);
}
