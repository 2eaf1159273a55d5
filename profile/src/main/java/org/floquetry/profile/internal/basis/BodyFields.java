package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.mesh.Mesh;
import org.floquetry.profile.internal.mesh.MeshedPiece;

/**
 * The few electric fields that the body of a load may hold: a Galerkin basis for its sheet.
 *
 * <p>The sheet's law is imposed on the moments of the current under these fields alone. That is of
 * low rank, so profiles that include the response to each field serve every value of the load. Most
 * are gradients of potentials that are constant on the terminals, with the singularity of a gap. No
 * eddy current can short those, so an open load is a true gap.
 */
final class BodyFields {
  /** A field that adds under this share of itself to the others is left out. */
  private static final double DEPENDENT = 1e-3;

  private final Mesh mesh;
  private final Inlay body;
  private final int[] triangles;

  /** The sides on which the body meets the rest of the piece, toward each of its ends. */
  private final List<List<Segment>> terminals = List.of(new ArrayList<>(), new ArrayList<>());

  /** Each has an x and a y for each triangle, times the root of its area. */
  private final List<double[]> orthonormal = new ArrayList<>();

  /** The fields as cases, scaled as {@link Adaptation.Meshed#moments} needs them. */
  static PerTriangle of(MeshedPiece piece, Inlay body) {
    return new BodyFields(piece.mesh(), body).fields();
  }

  private BodyFields(Mesh mesh, Inlay body) {
    this.mesh = mesh;
    this.body = body;
    triangles = mesh.within(body);
    for (Segment side : mesh.contacts(body)) {
      terminals.get(body.local(side.at(0.5)).x() < 0 ? 0 : 1).add(side);
    }
    add(triangle -> body.along());
    addGradient((s, t) -> s);
    addGradient((s, t) -> Math.asin(s));
    addGradient((s, t) -> 1 - s * s);
    for (int power = 0; power < 6; power++) {
      int ofS = power / 3;
      int ofT = power % 3;
      addGradient((s, t) -> Math.sqrt(1 - s * s) * Math.pow(s, ofS) * Math.pow(t, ofT));
    }
    // These have a curl, or a voltage along a terminal. They stop eddy currents.
    add(triangle -> body.along().times(body.local(triangle.centroid()).y()));
    add(triangle -> body.along().times(Math.pow(body.local(triangle.centroid()).y(), 2)));
    add(triangle -> body.across());
    add(triangle -> body.across().times(body.local(triangle.centroid()).x()));
    add(triangle -> body.across().times(body.local(triangle.centroid()).y()));
  }

  /** Runs from −1 on one terminal to 1 on the other, wherever those touch the body. */
  private double between(Vector2 point) {
    double[] distances = new double[2];
    for (int end = 0; end < 2; end++) {
      double distance =
          terminals.get(end).stream()
              .mapToDouble(side -> side.distance(point))
              .min()
              .orElse(Math.abs(body.local(point).x() + 1 - 2 * end) * body.along().length());
      // The roots of the potentials would magnify rounding.
      distances[end] = distance < 1e-6 * body.narrowest() ? 0 : distance;
    }
    double sum = distances[0] + distances[1];
    return sum == 0 ? 0 : (distances[0] - distances[1]) / sum;
  }

  /** The potential is linear on each triangle, so the field has no curl on the mesh. */
  private void addGradient(DoubleBinaryOperator potential) {
    add(
        triangle -> {
          List<Vector2> corners = List.of(triangle.a(), triangle.b(), triangle.c());
          Vector2 sum = Vector2.ZERO;
          for (int i = 0; i < 3; i++) {
            Vector2 opposite = corners.get((i + 2) % 3).minus(corners.get((i + 1) % 3));
            double value =
                potential.applyAsDouble(between(corners.get(i)), body.local(corners.get(i)).y());
            sum = sum.plus(new Vector2(-opposite.y(), opposite.x()).times(value));
          }
          return sum.times(0.5 / triangle.area());
        });
  }

  private void add(Function<Triangle, Vector2> field) {
    double[] values = new double[2 * triangles.length];
    for (int n = 0; n < triangles.length; n++) {
      Vector2 own = field.apply(mesh.triangles.get(triangles[n]));
      values[2 * n] = own.x() * Math.sqrt(mesh.areas[triangles[n]]);
      values[2 * n + 1] = own.y() * Math.sqrt(mesh.areas[triangles[n]]);
    }
    double before = Math.sqrt(Products.dot(values, 0, values, 0, values.length));
    for (double[] known : orthonormal) {
      Products.addScaled(values, -Products.dot(values, 0, known, 0, values.length), known);
    }
    double after = Math.sqrt(Products.dot(values, 0, values, 0, values.length));
    if (after > DEPENDENT * before) {
      Dense.scale(values, 1 / after);
      orthonormal.add(values);
    }
  }

  private PerTriangle fields() {
    PerTriangle fields = PerTriangle.zeros(mesh.size(), orthonormal.size());
    double squares = body.along().length() / body.across().length();
    for (int n = 0; n < triangles.length; n++) {
      double scale = 1 / Math.sqrt(squares * mesh.areas[triangles[n]]);
      for (int k = 0; k < orthonormal.size(); k++) {
        fields.x()[triangles[n]][k] = scale * orthonormal.get(k)[2 * n];
        fields.y()[triangles[n]][k] = scale * orthonormal.get(k)[2 * n + 1];
      }
    }
    return fields;
  }
}
