package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.fft.internal.TriangleSpectra.Triangle;
import org.floquetry.fft.internal.Vector2;

/**
 * Triangles joined by their shared edges. A current on it is the flow through each such edge, and
 * is linear on each triangle (Rao, Wilton and Glisson, IEEE Trans. Antennas Propag. 30(3), 1982).
 * Nothing flows across the rim.
 */
final class Mesh {
  final List<Triangle> triangles;
  final double[] areas;

  /** For each edge, the triangle that a positive flow leaves and the one that it enters. */
  final int[] ends;

  /** For each end of an edge, the x and y integrals over its triangle of a unit flow. */
  private final double[] arms;

  private final List<Vector2> middles = new ArrayList<>();

  private record Side(Segment segment, int triangle, Vector2 opposite) {}

  /** Joins the triangles, also across the seams to the copies at these lattice vectors. */
  Mesh(List<Triangle> triangles, List<Vector2> seams, double touch) {
    this.triangles = List.copyOf(triangles);
    areas = triangles.stream().mapToDouble(Triangle::area).toArray();
    List<Side> pairs = new ArrayList<>();
    Map<Segment, Side> open = new LinkedHashMap<>();
    for (int t = 0; t < areas.length; t++) {
      List<Vector2> corners =
          List.of(triangles.get(t).a(), triangles.get(t).b(), triangles.get(t).c());
      for (int i = 0; i < 3; i++) {
        Side side =
            new Side(
                new Segment(corners.get(i), corners.get((i + 1) % 3)), t, corners.get((i + 2) % 3));
        Side other = open.remove(new Segment(side.segment.to(), side.segment.from()));
        if (other == null) {
          open.put(side.segment, side);
        } else {
          pairs.addAll(List.of(other, side));
        }
      }
    }
    List<Side> unmatched = new ArrayList<>(open.values());
    pairNearby(unmatched, Vector2.ZERO, touch, pairs);
    seams.forEach(seam -> pairNearby(unmatched, seam, 4 * touch, pairs));
    ends = pairs.stream().mapToInt(Side::triangle).toArray();
    arms = new double[2 * ends.length];
    for (int end = 0; end < ends.length; end++) {
      Side side = pairs.get(end);
      Vector2 arm =
          triangles
              .get(side.triangle)
              .centroid()
              .minus(side.opposite)
              .times(end % 2 == 0 ? 0.5 : -0.5);
      arms[2 * end] = arm.x();
      arms[2 * end + 1] = arm.y();
      if (end % 2 == 0) {
        middles.add(side.segment.at(0.5));
      }
    }
  }

  /** Pairs the sides that meet but for rounding, once one of them is shifted. */
  private static void pairNearby(
      List<Side> sides, Vector2 shift, double tolerance, List<Side> pairs) {
    for (int i = 0; i < sides.size(); i++) {
      Segment moved = sides.get(i).segment.shifted(shift);
      int best = -1;
      double least =
          Math.min(2 * tolerance, shift.length() == 0 ? moved.length() / 2 : 2 * tolerance);
      for (int j = 0; j < sides.size(); j++) {
        Segment other = sides.get(j).segment;
        if (j != i && Math.abs(other.to().x() - moved.from().x()) < least) {
          double miss =
              other.to().minus(moved.from()).length() + other.from().minus(moved.to()).length();
          if (miss < least && other.span().dot(moved.span()) < 0) {
            least = miss;
            best = j;
          }
        }
      }
      if (best >= 0) {
        pairs.addAll(List.of(sides.get(i), sides.get(best)));
        sides.remove(Math.max(i, best));
        sides.remove(Math.min(i, best));
        i -= best < i ? 2 : 1;
      }
    }
  }

  int size() {
    return areas.length;
  }

  int edges() {
    return ends.length / 2;
  }

  Vector2 middle(int edge) {
    return middles.get(edge);
  }

  /** The integral of a unit flow over the triangle at one end of its edge. */
  Vector2 arm(int end) {
    return new Vector2(arms[2 * end], arms[2 * end + 1]);
  }

  /** The net flow out of each triangle. */
  double[] charges(double[] flows) {
    double[] charges = new double[size()];
    for (int edge = 0; edge < flows.length; edge++) {
      charges[ends[2 * edge]] += flows[edge];
      charges[ends[2 * edge + 1]] -= flows[edge];
    }
    return charges;
  }

  /** One component of the current, integrated over each triangle. */
  double[] integrals(double[] flows, int axis) {
    double[] integrals = new double[size()];
    for (int end = 0; end < ends.length; end++) {
      integrals[ends[end]] += flows[end / 2] * arms[2 * end + axis];
    }
    return integrals;
  }

  /** The reaction of each unit flow with a field that is constant on each triangle. */
  double[] reactions(double[] fieldX, double[] fieldY) {
    double[] reactions = new double[edges()];
    for (int end = 0; end < ends.length; end++) {
      reactions[end / 2] +=
          arms[2 * end] * fieldX[ends[end]] + arms[2 * end + 1] * fieldY[ends[end]];
    }
    return reactions;
  }

  /** A current as (ax, ay, b) on each triangle, where it is a + b (r − centroid). */
  double[] linearForm(double[] flows) {
    double[] x = integrals(flows, 0);
    double[] y = integrals(flows, 1);
    double[] charges = charges(flows);
    double[] form = new double[3 * size()];
    for (int t = 0; t < size(); t++) {
      form[3 * t] = x[t] / areas[t];
      form[3 * t + 1] = y[t] / areas[t];
      form[3 * t + 2] = charges[t] / (2 * areas[t]);
    }
    return form;
  }
}
