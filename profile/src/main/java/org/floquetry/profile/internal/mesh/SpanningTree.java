package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A spanning forest over the triangles of a mesh. Flows on its edges carry any charge, and each
 * other edge closes one loop: around a vertex, around an island, or along the lattice.
 */
final class SpanningTree {
  private final Mesh mesh;

  /** The triangles, parents first. */
  private final int[] order;

  /** For each triangle, its own end of the edge to its parent, or −1 for a root. */
  private final int[] upward;

  private final int[] pieces;
  private final int[] chords;
  private int pieceCount;

  SpanningTree(Mesh mesh) {
    this.mesh = mesh;
    List<List<Integer>> endsOf = new ArrayList<>();
    IntStream.range(0, mesh.size()).forEach(t -> endsOf.add(new ArrayList<>()));
    IntStream.range(0, mesh.ends.length).forEach(end -> endsOf.get(mesh.ends[end]).add(end));
    order = new int[mesh.size()];
    upward = new int[mesh.size()];
    pieces = new int[mesh.size()];
    Arrays.fill(pieces, -1);
    boolean[] inTree = new boolean[mesh.edges()];
    for (int root = 0, found = 0; root < mesh.size(); root++) {
      if (pieces[root] >= 0) {
        continue;
      }
      pieces[root] = pieceCount++;
      upward[root] = -1;
      order[found++] = root;
      for (int next = found - 1; next < found; next++) {
        for (int end : endsOf.get(order[next])) {
          int child = mesh.ends[end ^ 1];
          if (pieces[child] < 0) {
            pieces[child] = pieces[root];
            upward[child] = end ^ 1;
            inTree[end / 2] = true;
            order[found++] = child;
          }
        }
      }
    }
    chords = IntStream.range(0, inTree.length).filter(edge -> !inTree[edge]).toArray();
  }

  int loops() {
    return chords.length;
  }

  /** For each separate piece, 1 on its triangles and 0 elsewhere. */
  List<double[]> pieces() {
    return IntStream.range(0, pieceCount)
        .mapToObj(piece -> Arrays.stream(pieces).mapToDouble(p -> p == piece ? 1 : 0).toArray())
        .toList();
  }

  /** Flows along the tree with these charges, which must add up to zero on each piece. */
  double[] carrying(double[] charges) {
    double[] flows = new double[mesh.edges()];
    double[] left = charges.clone();
    for (int i = order.length - 1; i >= 0; i--) {
      int end = upward[order[i]];
      if (end >= 0) {
        flows[end / 2] = end % 2 == 0 ? left[order[i]] : -left[order[i]];
        left[mesh.ends[end ^ 1]] += left[order[i]];
      }
    }
    return flows;
  }

  /** The flows of loops with these amplitudes. */
  double[] circling(double[] amplitudes) {
    double[] charges = new double[mesh.size()];
    for (int c = 0; c < chords.length; c++) {
      charges[mesh.ends[2 * chords[c]]] -= amplitudes[c];
      charges[mesh.ends[2 * chords[c] + 1]] += amplitudes[c];
    }
    double[] flows = carrying(charges);
    for (int c = 0; c < chords.length; c++) {
      flows[chords[c]] = amplitudes[c];
    }
    return flows;
  }

  /** The potentials whose drops along the tree are these reactions. */
  double[] potentials(double[] reactions) {
    double[] potentials = new double[mesh.size()];
    for (int triangle : order) {
      int end = upward[triangle];
      if (end >= 0) {
        double drop = end % 2 == 0 ? reactions[end / 2] : -reactions[end / 2];
        potentials[triangle] = potentials[mesh.ends[end ^ 1]] + drop;
      }
    }
    return potentials;
  }

  /** The sum of the reactions around each loop. */
  double[] circulations(double[] reactions) {
    double[] potentials = potentials(reactions);
    double[] sums = new double[chords.length];
    for (int c = 0; c < chords.length; c++) {
      int edge = chords[c];
      sums[c] =
          reactions[edge] - potentials[mesh.ends[2 * edge]] + potentials[mesh.ends[2 * edge + 1]];
    }
    return sums;
  }
}
