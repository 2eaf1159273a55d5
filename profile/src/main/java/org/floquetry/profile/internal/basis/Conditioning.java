package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.mesh.Mesh;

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
  /** A current that adds under this share of itself to the others is left out. */
  private static final double DEPENDENT = 2e-3;

  /**
   * Damping over this many sizes of the element leaves only a current's loops, to one part in 10⁵.
   */
  private static final double LOOPS_ONLY = 100;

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

  /**
   * The independent currents that a map gives on a mesh of a given size. Loops are kept apart from
   * the currents with charge, as a loop with a little charge would resonate where the element does
   * not.
   */
  PerTriangle profiles(MeshProfiles.Exported exported, double size) {
    DMatrixRMaj sides = sides(exported.currents());
    List<double[]> loopParts = damped(sides, LOOPS_ONLY * size);
    double[] scales = damped(sides, exported.cell() / 2).stream().mapToDouble(this::norm).toArray();
    List<double[]> flows = new ArrayList<>();
    for (double length : new double[] {exported.cell() / 2, size / 20, size / 4}) {
      List<double[]> whole = damped(sides, length);
      for (int s = 0; s < scales.length; s++) {
        Products.addScaled(whole.get(s), -1, loopParts.get(s));
        addIfNew(whole.get(s), scales[s], flows);
      }
    }
    int charged = flows.size();
    List<double[]> loops = new ArrayList<>();
    for (int s = 0; s < scales.length; s++) {
      addIfNew(loopParts.get(s), scales[s], loops);
    }
    flows.addAll(loops);
    // Profiles of about unit spectrum keep the network's matrix well scaled in any unit of length.
    flows.forEach(
        own -> Dense.scale(own, 1 / (size * Math.sqrt(Products.dot(own, 0, own, 0, own.length)))));
    double[][] columns = Dense.transposed(flows.toArray(double[][]::new), mesh.edges());
    double[][] charges = mesh.charges(columns);
    Arrays.stream(charges).forEach(row -> Arrays.fill(row, charged, row.length, 0));
    return mesh.currents(columns, charges);
  }

  /** The weighted reaction of each unit flow with each sampled current. */
  private DMatrixRMaj sides(List<UnaryOperator<Vector2>> sampled) {
    PerTriangle means = PerTriangle.zeros(mesh.size(), sampled.size());
    for (int s = 0; s < sampled.size(); s++) {
      for (int t = 0; t < mesh.size(); t++) {
        Vector2 mean = mean(sampled.get(s), mesh.triangles.get(t)).times(weights[t]);
        means.x()[t][s] = mean.x();
        means.y()[t][s] = mean.y();
      }
    }
    return new DMatrixRMaj(mesh.reactions(means));
  }

  /** The flows of each sampled current, with its divergence damped over a length. */
  private List<double[]> damped(DMatrixRMaj sides, double length) {
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!solver.setA(CommonOps_DSCC.add(1, overlap, length * length, damping, null, null, null))) {
      throw new IllegalStateException("A map could not be conditioned.");
    }
    DMatrixRMaj solved = new DMatrixRMaj(sides.numRows, sides.numCols);
    solver.solve(sides, solved);
    return Products.transposed(new Products.Rows(solved.data, sides.numRows, sides.numCols))
        .toList();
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
      Dense.scale(flows, 1 / norm(flows));
      orthonormal.add(flows);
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
