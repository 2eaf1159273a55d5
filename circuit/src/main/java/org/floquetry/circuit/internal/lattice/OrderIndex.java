package org.floquetry.circuit.internal.lattice;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.model.Board;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.fft.internal.affine.Vector2;

/** The indices of a harmonic, and the lattice that they count in, as {@link Order} has them. */
public record OrderIndex(int lattice, int m, int n) {
  /** Those in the first lattice that has it: the stack's, a screen's own, or a common cell. */
  public static OrderIndex of(Vector2 harmonic, List<Board> boards) {
    if (boards.isEmpty()) {
      return new OrderIndex(0, 0, 0);
    }
    if (boards.get(0).stack().has(harmonic)) {
      return in(boards.get(0).stack(), 0, harmonic);
    }
    for (int s = 0; s < boards.size(); s++) {
      if (boards.get(s).own().has(harmonic)) {
        return in(boards.get(s).own(), s + 1, harmonic);
      }
    }
    int first =
        IntStream.range(0, boards.size())
            .filter(s -> boards.get(s).cell().has(harmonic))
            .findFirst()
            .orElseThrow();
    return in(boards.get(first).cell(), -first - 1, harmonic);
  }

  private static OrderIndex in(Cell cell, int lattice, Vector2 harmonic) {
    return new OrderIndex(lattice, cell.m(harmonic), cell.n(harmonic));
  }
}
