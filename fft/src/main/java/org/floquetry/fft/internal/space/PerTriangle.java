package org.floquetry.fft.internal.space;

import java.util.List;
import java.util.function.IntFunction;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A scalar and a vector on each triangle of a mesh, for several cases at once. Each array has a row
 * for each triangle and a column for each case.
 *
 * <p>For currents, the scalar is the net flow out of the triangle and the vector is the integral of
 * the current over it. For fields, they are the mean potential and the mean field. So the reaction
 * of a field on a current is the sum of the products of like entries.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PerTriangle(double[][] scalar, double[][] x, double[][] y) {
  /** All zeros. */
  public static PerTriangle zeros(int triangles, int cases) {
    return new PerTriangle(
        new double[triangles][cases], new double[triangles][cases], new double[triangles][cases]);
  }

  public int cases() {
    return scalar[0].length;
  }

  /** The three arrays, with the scalar first. */
  public List<double[][]> parts() {
    return List.of(scalar, x, y);
  }

  /** The same with each vector multiplied by the matrix of an affine map. */
  public PerTriangle turned(Placement map) {
    return map.withShift(Vector2.ZERO).equals(Placement.IDENTITY) ? this : turned(t -> map);
  }

  /** The same with a map for each triangle. */
  public PerTriangle turned(IntFunction<Placement> maps) {
    double[][] newX = new double[x.length][cases()];
    double[][] newY = new double[x.length][cases()];
    for (int t = 0; t < x.length; t++) {
      Placement map = maps.apply(t);
      Dense.addTwo(newX[t], map.xx(), x[t], map.xy(), y[t]);
      Dense.addTwo(newY[t], map.yx(), x[t], map.yy(), y[t]);
    }
    return new PerTriangle(scalar, newX, newY);
  }

  /** Combinations of the cases, by a matrix with a row for each old case. */
  public PerTriangle times(double[][] weights) {
    return new PerTriangle(
        Dense.product(scalar, weights), Dense.product(x, weights), Dense.product(y, weights));
  }

  /** Adds the entries of another to this one's. */
  public void add(PerTriangle other) {
    for (int t = 0; t < x.length; t++) {
      Products.addScaled(scalar[t], 1, other.scalar[t]);
      Products.addScaled(x[t], 1, other.x[t]);
      Products.addScaled(y[t], 1, other.y[t]);
    }
  }

  /** These cases, and then some more. */
  public PerTriangle joined(PerTriangle more) {
    return new PerTriangle(
        Dense.joined(scalar, more.scalar), Dense.joined(x, more.x), Dense.joined(y, more.y));
  }
}
