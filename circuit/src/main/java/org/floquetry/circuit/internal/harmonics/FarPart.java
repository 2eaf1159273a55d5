package org.floquetry.circuit.internal.harmonics;

import org.floquetry.circuit.internal.linalg.BlockMatrix;

/** What the harmonics that are not lines add to a matrix whose rows are a chain's inner planes. */
public interface FarPart {
  /** Raises the last column of each row to take in the blocks that it adds to. */
  void widen(int[] lastColumns);

  /** At normal incidence, only the blocks on and above the diagonal are needed. */
  void addTo(BlockMatrix matrix, double frequency);
}
