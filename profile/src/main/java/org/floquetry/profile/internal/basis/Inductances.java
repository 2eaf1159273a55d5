package org.floquetry.profile.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Cholesky;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.profile.internal.mesh.LoopTree;
import org.floquetry.profile.internal.mesh.Mesh;

/** The matrix of inductances between the loops of a mesh. */
final class Inductances {
  /** The loops whose vector potentials are held at one time. */
  private static final int BATCH = 64;

  private final int size;
  private final List<Mesh.Moments> loops;
  private final List<double[][]> means;
  private final double[] local;

  /**
   * Those under a kernel.
   *
   * @param means as {@link Potentials#lowerHalves} gives them, or none
   * @param local what each triangle adds to its own mean
   */
  Inductances(Mesh mesh, LoopTree tree, List<double[][]> means, double[] local) {
    size = mesh.size();
    loops = tree.loops().stream().map(mesh::moments).toList();
    this.means = means;
    this.local = local;
  }

  /** Their factors. */
  Cholesky factored() {
    return Cholesky.of(lowerHalf(), this::lowerHalf);
  }

  /** With the kernel as B + Bᵀ, for its lower halves B, each loop needs whole rows of B only. */
  private double[][] lowerHalf() {
    double[][] matrix = new double[loops.size()][];
    Arrays.setAll(matrix, l -> new double[l + 1]);
    Parallel.forEach(
        (matrix.length + BATCH - 1) / BATCH,
        batch -> {
          int first = batch * BATCH;
          double[][] reactions =
              reactions(loops.subList(first, Math.min(matrix.length, first + BATCH)));
          // Each entry gets exactly two terms, so their order cannot change the sum.
          synchronized (matrix) {
            for (int other = 0; other < reactions.length; other++) {
              for (int n = 0; n < reactions[other].length; n++) {
                int own = first + n;
                matrix[Math.max(own, other)][Math.min(own, other)] +=
                    (other == own ? 2 : 1) * reactions[other][n];
              }
            }
          }
        });
    return matrix;
  }

  /** A row for each loop, of its reactions through B with some. */
  private double[][] reactions(List<Mesh.Moments> some) {
    double[][] reactions = new double[loops.size()][some.size()];
    double[][] potentials = new double[size][some.size()];
    double[][] work = new double[Math.max(1, means.size())][size / Math.max(1, means.size())];
    for (int axis = 0; axis < 2; axis++) {
      for (int n = 0; n < some.size(); n++) {
        addPotential(some.get(n).triangles(), some.get(n).along(axis), work);
        for (int image = 0, t = 0; image < work.length; image++) {
          for (double value : work[image]) {
            potentials[t++][n] = value;
          }
          Arrays.fill(work[image], 0);
        }
      }
      for (int l = 0; l < reactions.length; l++) {
        Dense.addRows(reactions[l], loops.get(l).along(axis), loops.get(l).triangles(), potentials);
      }
    }
    return reactions;
  }

  private void addPotential(int[] triangles, double[] currents, double[][] byImage) {
    int run = byImage[0].length;
    for (int n = 0; n < triangles.length; n++) {
      int own = triangles[n] / run;
      int t = triangles[n] % run;
      byImage[own][t] += currents[n] * local[triangles[n]] / 2;
      for (int image = 0; image < means.size(); image++) {
        double[] row = means.get(image ^ own)[t];
        Dense.addOne(byImage[image], currents[n], row, 0, t);
        byImage[image][t] += currents[n] * row[t] / 2;
      }
    }
  }
}
