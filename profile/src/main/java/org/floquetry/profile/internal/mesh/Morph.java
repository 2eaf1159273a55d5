package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.Triangle;

/**
 * The map from one mesh onto another whose triangles are joined alike and have nearly the same
 * shapes. A current keeps its flow through every edge, so it stays continuous, and keeps its
 * singularity at the rim.
 */
public final class Morph {
  /**
   * The factor within which the sizes of two pieces and of their features count as alike. The
   * natural modes of one then still reach twice the top of the other's band.
   */
  private static final double ALIKE = 1.2;

  /**
   * No side may change in length, and no triangle in area, by over this factor. That is about the
   * step between the cells of two accuracies, and only the smallest cells come near it.
   */
  private static final double MOST_DISTORTION = 1.4;

  /** The matrix of the affine map of each triangle. */
  private final List<Placement> matrices;

  private Morph(List<Placement> matrices) {
    this.matrices = matrices;
  }

  /** The map between two meshes, if there is one. */
  public static Optional<Morph> between(Mesh from, Mesh to) {
    if (!Arrays.equals(from.corners, to.corners) || from.size() != to.size()) {
      return Optional.empty();
    }
    List<Placement> matrices = new ArrayList<>();
    for (int t = 0; t < from.size(); t++) {
      Placement old = sides(from.triangles.get(t));
      Placement fresh = sides(to.triangles.get(t));
      for (Vector2 side : List.of(new Vector2(1, 0), new Vector2(0, 1), new Vector2(1, -1))) {
        if (!isWithin(
            MOST_DISTORTION, old.direction(side).length(), fresh.direction(side).length())) {
          return Optional.empty();
        }
      }
      if (!isWithin(MOST_DISTORTION, from.areas[t], to.areas[t])) {
        return Optional.empty();
      }
      matrices.add(old.inverse().then(fresh));
    }
    return Optional.of(new Morph(matrices));
  }

  /** Whether two sizes, which may be zero or infinite, count as alike. */
  static boolean isNear(double one, double other) {
    return isWithin(ALIKE, one, other);
  }

  private static boolean isWithin(double factor, double one, double other) {
    return one <= factor * other && other <= factor * one;
  }

  /** The matrix whose columns are the sides from a triangle's first corner. */
  private static Placement sides(Triangle triangle) {
    Vector2 first = triangle.b().minus(triangle.a());
    Vector2 second = triangle.c().minus(triangle.a());
    return new Placement(first.x(), second.x(), first.y(), second.y(), Vector2.ZERO);
  }

  /** Some currents of the first mesh, on the second. */
  public PerTriangle carried(PerTriangle currents) {
    return currents.turned(matrices::get);
  }

  /** The fields on the first mesh that act on its currents as some fields act on the second's. */
  public PerTriangle pulledBack(PerTriangle fields) {
    return fields.turned(t -> matrices.get(t).transposed());
  }
}
