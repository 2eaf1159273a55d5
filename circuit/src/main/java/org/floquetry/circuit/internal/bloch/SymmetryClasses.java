package org.floquetry.circuit.internal.bloch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Uncoupled;
import org.floquetry.circuit.internal.network.Assembler;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Reduction;
import org.floquetry.circuit.internal.network.Solvers;

/**
 * Parts the network of a repetition into one for each set of unknowns that a symmetry keeps apart.
 * Those are searched apart, which is far quicker, and keeps a TE mode from mixing with its TM twin.
 */
final class SymmetryClasses {
  private SymmetryClasses() {}

  /** The networks, with no probes, given the number of cells on each side of the middle one. */
  static List<Network> of(Network whole, int reach, double[] frequencies) {
    int rows = whole.rows() / (2 * reach + 1);
    int[][] solved = Arrays.copyOf(whole.solved(), rows);
    // The rows of the middle cell, with the sizes of their entries summed over all cells.
    BlockMatrix folded =
        new BlockMatrix(
            IntStream.range(0, rows).map(whole::size).toArray(),
            IntStream.range(0, rows).map(row -> rows - 1).toArray());
    Assembler assembler = new Assembler(whole);
    for (double frequency : Solvers.showingAllCouplings(whole, frequencies)) {
      BlockMatrix matrix = assembler.fill(frequency);
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < whole.rows(); column++) {
          if (matrix.has(reach * rows + row, column)) {
            Dense.addMagnitudes(
                folded.block(row, column % rows), matrix.block(reach * rows + row, column));
          }
        }
      }
    }
    List<int[][]> sets = Uncoupled.sets(folded, solved);
    return Parallel.map(
        sets.stream().allMatch(set -> isSameForEachKind(whole, set))
            ? sets
            : Collections.singletonList(solved),
        set -> Reduction.onto(whole, bases(whole, set)));
  }

  /** Rows of one kind share their profiles. */
  private static boolean isSameForEachKind(Network whole, int[][] set) {
    Map<Integer, int[]> byKind = new HashMap<>();
    return IntStream.range(0, whole.rows())
        .allMatch(
            row ->
                Arrays.equals(
                    set[row % set.length],
                    byKind.computeIfAbsent(whole.kinds[row], kind -> set[row % set.length])));
  }

  /** Equal choices share one basis, so that like blocks are projected once. */
  private static List<Rows> bases(Network whole, int[][] set) {
    List<Rows> ofCell =
        IntStream.range(0, set.length).mapToObj(row -> chosen(set[row], whole.size(row))).toList();
    List<Rows> bases = new ArrayList<>();
    for (int row = 0; row < whole.rows(); row++) {
      if (whole.kinds[row] == bases.size()) {
        bases.add(ofCell.get(row % set.length));
      }
    }
    return bases;
  }

  private static Rows chosen(int[] profiles, int size) {
    Rows basis = Rows.zeros(profiles.length, size);
    for (int p = 0; p < profiles.length; p++) {
      basis.data()[p * size + profiles[p]] = 1;
    }
    return basis;
  }
}
