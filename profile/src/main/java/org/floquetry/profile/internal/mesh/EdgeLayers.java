package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.mesh.Triangulation.Edge;

/**
 * Slices the triangles that touch the rim into layers that thin out toward it. Current and charge
 * grow as 1/√distance there, and an even mesh would act as if the edge lay a ninth of a cell
 * further in. Lines where another screen's edge crosses get layers on both sides.
 */
final class EdgeLayers {
  private final Triangulation mesh;
  private final Set<Edge> rimEdges;
  private final Set<Integer> rimPoints;
  private final Function<Edge, double[]> cuts;
  private final List<Triangle> result = new ArrayList<>();

  /**
   * A slicer.
   *
   * @param cuts for an edge that leaves the rim, at least one rising share of its length at which
   *     it is cut. The shares stay under a half if the edge ends on the rim too.
   */
  EdgeLayers(
      Triangulation mesh,
      Set<Edge> rimEdges,
      Set<Integer> rimPoints,
      Function<Edge, double[]> cuts) {
    this.mesh = mesh;
    this.rimEdges = rimEdges;
    this.rimPoints = rimPoints;
    this.cuts = cuts;
  }

  List<Triangle> triangles() {
    // A triangle may have one side on the rim at most.
    for (Edge edge : mesh.edges()) {
      int apex = mesh.apex(edge);
      if (apex >= 0
          && rimEdges.contains(new Edge(edge.to(), apex))
          && rimEdges.contains(new Edge(apex, edge.from()))) {
        if (rimEdges.contains(edge) || mesh.isBoundary(edge)) {
          mesh.splitAtCentroid(edge);
        } else {
          mesh.split(edge, mesh.segment(edge).at(0.5));
        }
      }
    }
    for (Edge edge : mesh.edges()) {
      int apex = mesh.apex(edge);
      if (edge.from() < edge.to() && edge.from() < apex) {
        slice(new int[] {edge.from(), edge.to(), apex});
      }
    }
    return result;
  }

  private void slice(int[] corners) {
    List<Vector2> core = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int here = corners[i];
      int next = corners[(i + 1) % 3];
      int previous = corners[(i + 2) % 3];
      if (rimEdges.contains(new Edge(here, next))) {
        peel(ladder(here, previous), ladder(next, previous), core);
      } else if (!rimPoints.contains(here)) {
        core.add(mesh.point(here));
      } else if (!rimEdges.contains(new Edge(previous, here))) {
        peel(ladder(here, previous), ladder(here, next), core);
      }
    }
    fill(core);
  }

  /** A point of the rim, and then the cuts on its edge toward another point. */
  private List<Vector2> ladder(int from, int toward) {
    Edge edge = new Edge(from, toward);
    List<Vector2> points = new ArrayList<>(List.of(mesh.point(from)));
    Arrays.stream(cuts.apply(edge)).mapToObj(mesh.segment(edge)::at).forEach(points::add);
    return points;
  }

  /** Fills the strip between two ladders, and adds their last points to what is left. */
  private void peel(List<Vector2> left, List<Vector2> right, List<Vector2> core) {
    for (int i = 1; i < Math.max(left.size(), right.size()); i++) {
      fill(
          new ArrayList<>(
              Stream.of(rung(right, i - 1), rung(right, i), rung(left, i), rung(left, i - 1))
                  .distinct()
                  .toList()));
    }
    core.addAll(List.of(rung(left, left.size()), rung(right, right.size())));
  }

  /** A point of a ladder, or its last if it is shorter. */
  private static Vector2 rung(List<Vector2> ladder, int index) {
    return ladder.get(Math.min(index, ladder.size() - 1));
  }

  /** Cuts a convex polygon along its shortest diagonals. */
  private void fill(List<Vector2> polygon) {
    while (polygon.size() >= 3) {
      int size = polygon.size();
      int ear = 0;
      double shortest = Double.POSITIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        double diagonal =
            polygon.get((i + 1) % size).minus(polygon.get((i + size - 1) % size)).length();
        if (diagonal < shortest * (1 - 1e-6)) {
          shortest = diagonal;
          ear = i;
        }
      }
      result.add(
          new Triangle(
              polygon.get((ear + size - 1) % size),
              polygon.get(ear),
              polygon.get((ear + 1) % size)));
      polygon.remove(ear);
    }
  }
}
