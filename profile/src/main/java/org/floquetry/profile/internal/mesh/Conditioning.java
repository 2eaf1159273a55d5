package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.floquetry.fft.internal.TriangleSpectra.Triangle;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.compute.Products;

/**
 * Turns sampled currents into ones that meet the edge condition.
 *
 * <p>Samples cross the rim and have a false divergence at every stair step, which the harmonic sum
 * would weigh by |k|. So they are projected on the mesh, with their divergence damped over a length
 * ℓ: (I + ℓ² DᵀD) c = c₀. No one ℓ serves every shape, so several are kept for the network to
 * weigh. The damping fades toward the rim as √distance, which lets the charge there grow as it
 * should.
 */
final class Conditioning {
  private static final double DEPENDENT = 2e-3;

  private final Mesh mesh;
  private final DMatrixSparseCSC overlap;
  private final DMatrixSparseCSC damping;
  private final double[] weights;

  Conditioning(Mesh mesh, Rim rim) {
    this.mesh = mesh;
    weights = new double[mesh.size()];
    DMatrixSparseTriplet currents = new DMatrixSparseTriplet(2 * mesh.size(), mesh.edges(), 0);
    DMatrixSparseTriplet divergences = new DMatrixSparseTriplet(mesh.size(), mesh.edges(), 0);
    for (int t = 0; t < weights.length; t++) {
      weights[t] =
          Math.sqrt(Math.min(1, rim.distance(mesh.triangles.get(t).centroid()) / rim.narrowest()));
    }
    for (int end = 0; end < mesh.ends.length; end++) {
      int t = mesh.ends[end];
      double scale = Math.sqrt(weights[t] / mesh.areas[t]);
      currents.addItem(2 * t, end / 2, scale * mesh.arm(end).x());
      currents.addItem(2 * t + 1, end / 2, scale * mesh.arm(end).y());
      divergences.addItem(t, end / 2, end % 2 == 0 ? scale : -scale);
    }
    overlap = gram(currents);
    damping = gram(divergences);
  }

  private static DMatrixSparseCSC gram(DMatrixSparseTriplet rows) {
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(rows, (DMatrixSparseCSC) null);
    return CommonOps_DSCC.mult(CommonOps_DSCC.transpose(matrix, null, null), matrix, null);
  }

  /** Independent flows, for each sampled current and each length. */
  List<double[]> profiles(List<UnaryOperator<Vector2>> sampled, double... lengths) {
    DMatrixRMaj sides = new DMatrixRMaj(mesh.edges(), sampled.size());
    for (int s = 0; s < sampled.size(); s++) {
      double[] x = new double[mesh.size()];
      double[] y = new double[mesh.size()];
      for (int t = 0; t < x.length; t++) {
        Vector2 mean = mean(sampled.get(s), mesh.triangles.get(t)).times(weights[t]);
        x[t] = mean.x();
        y[t] = mean.y();
      }
      double[] reactions = mesh.reactions(x, y);
      for (int edge = 0; edge < reactions.length; edge++) {
        sides.set(edge, s, reactions[edge]);
      }
    }
    List<double[]> profiles = new ArrayList<>();
    double[] scales = new double[sampled.size()];
    for (double length : lengths) {
      LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
          LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
      if (!solver.setA(
          CommonOps_DSCC.add(1, overlap, length * length, damping, null, null, null))) {
        throw new IllegalStateException("A map could not be conditioned.");
      }
      DMatrixRMaj solved = new DMatrixRMaj(mesh.edges(), sampled.size());
      solver.solve(sides, solved);
      List<double[]> columns =
          Products.transposed(new Products.Rows(solved.data, mesh.edges(), sampled.size()))
              .toList();
      for (int s = 0; s < scales.length; s++) {
        scales[s] = Math.max(scales[s], norm(columns.get(s)));
        addIfNew(columns.get(s), scales[s], profiles);
      }
    }
    return profiles;
  }

  private static Vector2 mean(UnaryOperator<Vector2> current, Triangle triangle) {
    Vector2 sum = Vector2.ZERO;
    for (Vector2 corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
      sum = sum.plus(current.apply(corner.plus(triangle.centroid()).times(0.5)));
    }
    return sum.times(1.0 / 3);
  }

  private void addIfNew(double[] flows, double scale, List<double[]> orthonormal) {
    for (int pass = 0; pass < 2; pass++) {
      for (double[] known : orthonormal) {
        Products.addScaled(flows, -inner(flows, known), known);
      }
    }
    if (norm(flows) > DEPENDENT * scale) {
      orthonormal.add(Vectors.times(flows, 1 / norm(flows)));
    }
  }

  private double norm(double[] flows) {
    return Math.sqrt(Math.max(0, inner(flows, flows)));
  }

  private double inner(double[] first, double[] second) {
    DMatrixRMaj product =
        CommonOps_DSCC.mult(overlap, DMatrixRMaj.wrap(second.length, 1, second), null);
    return Products.dot(first, 0, product.data, 0, first.length);
  }
}
