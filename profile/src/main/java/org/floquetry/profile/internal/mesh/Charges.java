package org.floquetry.profile.internal.mesh;

import java.util.List;
import org.floquetry.fft.internal.compute.Parallel;
import org.floquetry.fft.internal.compute.Products;
import org.floquetry.fft.internal.compute.Products.Rows;

/**
 * The electrostatics of a mesh. A distribution of charge is held as a state: a vector whose squared
 * length is its energy.
 */
final class Charges {
  private static final int VECTORS_PER_TASK = 16;

  private final Rows kernel;
  private final Cholesky factor;

  /** The states that would put a net charge on a piece, orthonormal. */
  private final List<double[]> charged;

  Charges(Rows kernel, SpanningTree tree) {
    this.kernel = kernel;
    factor = new Cholesky(kernel);
    List<double[]> pieces = Vectors.eachScaledTo(1, factor.whiten(tree.pieces()));
    charged = Vectors.eachScaledTo(1, Vectors.principal(pieces, 1e-7, pieces.size()));
  }

  Rows kernel() {
    return kernel;
  }

  /** The potentials of some charges. */
  List<double[]> potentials(List<double[]> charges) {
    int tasks = (charges.size() + VECTORS_PER_TASK - 1) / VECTORS_PER_TASK;
    return Parallel.map(
            tasks,
            task -> {
              int end = Math.min(charges.size(), (task + 1) * VECTORS_PER_TASK);
              Rows some = Rows.of(charges.subList(task * VECTORS_PER_TASK, end), kernel.count());
              return Products.transposed(Products.dots(kernel, some)).toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** The states that have these potentials, but for a constant that leaves each piece neutral. */
  List<double[]> induced(List<double[]> potentials) {
    List<double[]> states = factor.whiten(potentials);
    for (double[] state : states) {
      for (double[] net : charged) {
        Products.addScaled(state, -Products.dot(state, 0, net, 0, net.length), net);
      }
    }
    return states;
  }

  /** The states of some charges, made neutral. */
  List<double[]> statesOf(List<double[]> charges) {
    return induced(potentials(charges));
  }

  /** The charge on each triangle. */
  List<double[]> of(List<double[]> states) {
    return factor.unwhiten(states);
  }
}
