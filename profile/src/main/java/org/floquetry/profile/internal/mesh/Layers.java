package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.floquetry.fft.internal.TriangleSpectra.Triangle;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.profile.internal.mesh.Triangulation.Edge;

/**
 * Slices the triangles that touch the rim into layers that thin out toward it. Current and charge
 * grow as 1/√distance there, and an even mesh would act as if the edge lay a tenth of a cell
 * further in.
 */
final class Layers {
  private final Triangulation mesh;
  private final Set<Edge> rimEdges;
  private final Set<Integer> rimPoints;
  private final double[] cuts;
  private final List<Triangle> result = new ArrayList<>();

  /** Cuts every edge that leaves the rim at these rising shares of its length. */
  Layers(Triangulation mesh, Set<Edge> rimEdges, Set<Integer> rimPoints, double[] cuts) {
    this.mesh = mesh;
    this.rimEdges = rimEdges;
    this.rimPoints = rimPoints;
    this.cuts = cuts.clone();
  }

  List<Triangle> triangles() {
    // A triangle may have one side on the rim at most.
    for (Edge edge : mesh.edges()) {
      int apex = mesh.apex(edge);
      if (apex >= 0
          && rimEdges.contains(new Edge(edge.to(), apex))
          && rimEdges.contains(new Edge(apex, edge.from()))) {
        mesh.split(edge, mesh.point(edge.from()).plus(mesh.point(edge.to())).times(0.5));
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
    Segment edge = new Segment(mesh.point(from), mesh.point(toward));
    List<Vector2> points = new ArrayList<>(List.of(edge.from()));
    for (double cut : cuts) {
      points.add(edge.at(rimPoints.contains(toward) ? 0.55 * cut : cut));
    }
    return points;
  }

  private void peel(List<Vector2> left, List<Vector2> right, List<Vector2> core) {
    for (int i = 0; i < cuts.length; i++) {
      List<Vector2> layer =
          new ArrayList<>(List.of(right.get(i), right.get(i + 1), left.get(i + 1)));
      if (!left.get(i).equals(right.get(i))) {
        layer.add(left.get(i));
      }
      fill(layer);
    }
    core.addAll(List.of(left.get(cuts.length), right.get(cuts.length)));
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
