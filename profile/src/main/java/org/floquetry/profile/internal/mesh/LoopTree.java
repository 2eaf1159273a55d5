package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.DisjointSets;
import org.floquetry.base.internal.numeric.Products;

/**
 * The loop-tree decomposition of a mesh's currents. Flows along a spanning tree of the triangles
 * carry any charge. Loops carry none: there is one around each inner vertex and each hole, and one
 * along each lattice vector that those leave out. Sets of vectors are the columns of a matrix.
 */
public final class LoopTree {
  private final Mesh mesh;

  /** The triangles, parents first. */
  private final int[] order;

  /** For each triangle, its own end of the edge to its parent, or −1 for a root. */
  private final int[] upward;

  /** For each triangle, the root of its tree. Parts that no edge joins have a tree each. */
  private final int[] roots;

  private final List<Loop> loops = new ArrayList<>();

  /** The edges that a loop crosses, and its flow of ±1 through each. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Loop(int[] edges, double[] flows) {
    static Loop of(Map<Integer, Double> flows) {
      int[] edges =
          flows.keySet().stream()
              .filter(e -> flows.getOrDefault(e, 0.0) != 0)
              .mapToInt(e -> e)
              .toArray();
      return new Loop(
          edges, Arrays.stream(edges).mapToDouble(e -> flows.getOrDefault(e, 0.0)).toArray());
    }
  }

  public LoopTree(Mesh mesh) {
    this.mesh = mesh;
    order = new int[mesh.size()];
    upward = new int[mesh.size()];
    roots = new int[mesh.size()];
    addLoops(growTree());
  }

  /** Searches breadth first, and returns whether each edge is in the tree. */
  private boolean[] growTree() {
    List<List<Integer>> endsOf = new ArrayList<>();
    IntStream.range(0, mesh.size()).forEach(t -> endsOf.add(new ArrayList<>()));
    IntStream.range(0, mesh.ends.length).forEach(end -> endsOf.get(mesh.ends[end]).add(end));
    Arrays.fill(roots, -1);
    boolean[] inTree = new boolean[mesh.edges()];
    for (int root = 0, found = 0; root < mesh.size(); root++) {
      if (roots[root] >= 0) {
        continue;
      }
      roots[root] = root;
      upward[root] = -1;
      order[found++] = root;
      for (int next = found - 1; next < found; next++) {
        for (int end : endsOf.get(order[next])) {
          int child = mesh.ends[end ^ 1];
          if (roots[child] < 0) {
            roots[child] = root;
            upward[child] = end ^ 1;
            inTree[end / 2] = true;
            order[found++] = child;
          }
        }
      }
    }
    return inTree;
  }

  /**
   * A loop around a vertex is a stream function that is one there and zero at the others. All
   * vertices of one rim count as one, since nothing flows across it.
   */
  private void addLoops(boolean[] inTree) {
    DisjointSets vertices = new DisjointSets(3 * mesh.size());
    boolean[] shared = new boolean[3 * mesh.size()];
    for (int end = 0; end < mesh.ends.length; end++) {
      shared[mesh.corners[end]] = true;
      vertices.join(mesh.corners[end], nextCorner(mesh.corners[end ^ 1]));
    }
    for (int corner = 0; corner < shared.length; corner++) {
      if (!shared[corner]) {
        vertices.join(corner, nextCorner(corner));
      }
    }
    Map<Integer, Map<Integer, Double>> around = new TreeMap<>();
    for (int end = 0; end < mesh.ends.length; end++) {
      around
          .computeIfAbsent(vertices.find(mesh.corners[end]), vertex -> new TreeMap<>())
          .merge(end / 2, end % 2 == 0 ? -1.0 : 1.0, Double::sum);
    }
    // A constant stream function is no current, so one vertex of each part has no loop.
    Arrays.stream(roots).distinct().forEach(root -> around.remove(vertices.find(3 * root)));
    around.values().forEach(flows -> loops.add(Loop.of(flows)));
    // The edges that neither the tree nor a tree of the vertices needs close the remaining loops.
    for (int edge = 0; edge < inTree.length; edge++) {
      if (!inTree[edge] && !vertices.join(mesh.corners[2 * edge], mesh.corners[2 * edge + 1])) {
        loops.add(closedBy(edge));
      }
    }
  }

  private static int nextCorner(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }

  private Loop closedBy(int edge) {
    Map<Integer, Double> flows = new TreeMap<>(Map.of(edge, 1.0));
    for (int side = 0; side < 2; side++) {
      for (int end = upward[mesh.ends[2 * edge + side]];
          end >= 0;
          end = upward[mesh.ends[end ^ 1]]) {
        flows.merge(end / 2, (end % 2 == 0) == (side == 1) ? 1.0 : -1.0, Double::sum);
      }
    }
    return Loop.of(flows);
  }

  public List<Loop> loops() {
    return loops;
  }

  /** For each separate part, a column that is 1 on its triangles and 0 elsewhere. */
  public double[][] parts() {
    int[] distinct = Arrays.stream(roots).distinct().toArray();
    return Arrays.stream(roots)
        .mapToObj(root -> Arrays.stream(distinct).mapToDouble(r -> r == root ? 1 : 0).toArray())
        .toArray(double[][]::new);
  }

  /** Flows along the tree with these charges, which must add up to zero on each part. */
  public double[][] carrying(double[][] charges) {
    double[][] flows = new double[mesh.edges()][ColumnSets.count(charges)];
    double[][] left = ColumnSets.copy(charges);
    for (int i = order.length - 1; i >= 0; i--) {
      int end = upward[order[i]];
      if (end >= 0) {
        Products.addScaled(flows[end / 2], end % 2 == 0 ? 1 : -1, left[order[i]]);
        Products.addScaled(left[mesh.ends[end ^ 1]], 1, left[order[i]]);
      }
    }
    return flows;
  }

  /** The potentials whose drops along the tree are these reactions: the adjoint of the above. */
  public double[][] potentials(double[][] reactions) {
    double[][] potentials = new double[mesh.size()][];
    for (int triangle : order) {
      int end = upward[triangle];
      if (end < 0) {
        potentials[triangle] = new double[ColumnSets.count(reactions)];
      } else {
        potentials[triangle] = potentials[mesh.ends[end ^ 1]].clone();
        Products.addScaled(potentials[triangle], end % 2 == 0 ? 1 : -1, reactions[end / 2]);
      }
    }
    return potentials;
  }

  /** The flows of the loops, at these amplitudes. */
  public double[][] circling(double[][] amplitudes) {
    double[][] flows = new double[mesh.edges()][ColumnSets.count(amplitudes)];
    for (int l = 0; l < amplitudes.length; l++) {
      Loop loop = loops.get(l);
      for (int n = 0; n < loop.edges.length; n++) {
        Products.addScaled(flows[loop.edges[n]], loop.flows[n], amplitudes[l]);
      }
    }
    return flows;
  }

  /** The sums of these reactions around each loop: the adjoint of the above. */
  public double[][] circulations(double[][] reactions) {
    double[][] sums = new double[loops.size()][ColumnSets.count(reactions)];
    for (int l = 0; l < sums.length; l++) {
      Dense.addRows(sums[l], loops.get(l).flows, loops.get(l).edges, reactions);
    }
    return sums;
  }
}
