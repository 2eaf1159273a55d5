package org.floquetry.importer.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Box;
import org.floquetry.importer.internal.samples.PlaneSamples;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/**
 * The outline of the nodes of a mesh whose triangles were not exported. It is their Delaunay
 * triangulation less the triangles that are long for the spacing at their corners: an alpha shape
 * that follows a graded mesh.
 */
final class NodeOutline {
  /** Fewer long triangles than this, with none outside, are a flaw of the mesh and not a hole. */
  private static final int SMALLEST_HOLE = 8;

  /**
   * In a field over the whole cell, a void below this share of it is sparse sampling, not metal.
   */
  private static final double LEAST_ISLAND = 0.005;

  private final PlaneSamples nodes;
  private final Box box;
  private final List<int[]> triangles = new ArrayList<>();
  private final BitSet dropped = new BitSet();
  private boolean holed;

  NodeOutline(PlaneSamples nodes) {
    this.nodes = nodes;
    box = Box.around(List.of(nodes));
    triangulate();
    double[] stretches = stretches();
    double[] all = Arrays.stream(stretches).sorted().toArray();
    // Around a thin shape many triangles are outside it, and must not set the standard.
    double[] ascending =
        Arrays.stream(all).filter(stretch -> stretch <= 2.5 * all[all.length / 4]).toArray();
    double median = ascending[ascending.length / 2];
    // The more irregular the points are, the longer a triangle inside them can be.
    double limit =
        Math.max(
            Math.max(1.8, 1.25 * median),
            median + 4 * (ascending[3 * ascending.length / 4] - median));
    for (int triangle = 0; triangle < stretches.length; triangle++) {
      dropped.set(triangle, stretches[triangle] > limit);
    }
    restoreFlaws(stretches, limit);
  }

  boolean fits(PlaneSamples layer) {
    return Arrays.equals(layer.u, nodes.u) && Arrays.equals(layer.v, nodes.v);
  }

  /**
   * Paints a layer on these nodes.
   *
   * @param mayFillBox whether points that all but fill their box are a field over the whole cell
   */
  void paint(PlaneSamples layer, Raster raster, boolean mayFillBox) {
    for (int triangle = dropped.nextClearBit(0);
        triangle < triangles.size();
        triangle = dropped.nextClearBit(triangle + 1)) {
      int[] corners = triangles.get(triangle);
      raster.paint(layer, corners[0], corners[1], corners[2]);
    }
    if (mayFillBox && !holed && raster.covered.cardinality() > 0.93 * raster.size()) {
      raster.spread();
    }
  }

  private void triangulate() {

    List<Coordinate> sites = new ArrayList<>();
    for (int node = 0; node < nodes.size(); node++) {
      // JTS carries the third coordinate through untouched, so it can hold the node's index.
      sites.add(
          new Coordinate(
              (nodes.u[node] - box.left()) / box.longerSide(),
              (nodes.v[node] - box.bottom()) / box.longerSide(),
              node));
    }
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(sites);
    builder.setTolerance(1e-7);
    try {
      Geometry mesh = builder.getTriangles(new GeometryFactory());
      for (int i = 0; i < mesh.getNumGeometries(); i++) {
        Coordinate[] ring = mesh.getGeometryN(i).getCoordinates();
        triangles.add(new int[] {(int) ring[0].getZ(), (int) ring[1].getZ(), (int) ring[2].getZ()});
      }
    } catch (LocateFailureException degenerate) {
      triangles.clear();
    }
    if (triangles.size() < SMALLEST_HOLE) {
      throw Refusal.of(
          "the "
              + nodes.size()
              + " points lie on no grid, and are too few or too nearly coincident to triangulate",
          "Export the field on a grid");
    }
  }

  /** Each triangle's longest side over the largest spacing at its corners. */
  private double[] stretches() {
    // A node on the outline has two true sides at least, so the second shortest is a true one.
    double[] shortest = new double[nodes.size()];
    Arrays.fill(shortest, Double.MAX_VALUE);
    double[] spacing = shortest.clone();
    Set<Long> seen = new HashSet<>();
    for (int[] corners : triangles) {
      for (int side = 0; side < 3; side++) {
        if (seen.add(key(corners, side))) {
          double length = length(corners, side);
          for (int node : new int[] {corners[side], corners[(side + 1) % 3]}) {
            spacing[node] = Math.min(spacing[node], Math.max(shortest[node], length));
            shortest[node] = Math.min(shortest[node], length);
          }
        }
      }
    }
    return triangles.stream()
        .mapToDouble(
            corners ->
                Math.max(length(corners, 0), Math.max(length(corners, 1), length(corners, 2)))
                    / Math.max(
                        spacing[corners[0]], Math.max(spacing[corners[1]], spacing[corners[2]])))
        .toArray();
  }

  private void restoreFlaws(double[] stretches, double limit) {
    Map<Long, List<Integer>> sharing = new HashMap<>();
    for (int triangle = 0; triangle < triangles.size(); triangle++) {
      for (int side = 0; side < 3; side++) {
        sharing
            .computeIfAbsent(key(triangles.get(triangle), side), key -> new ArrayList<>(2))
            .add(triangle);
      }
    }
    BitSet waiting = (BitSet) dropped.clone();
    for (int seed = waiting.nextSetBit(0); seed >= 0; seed = waiting.nextSetBit(seed)) {
      List<Integer> region = new ArrayList<>(List.of(seed));
      waiting.clear(seed);
      boolean outside = false;
      boolean wide = false;
      for (int i = 0; i < region.size(); i++) {
        wide |= stretches[region.get(i)] > 2 * limit;
        for (int side = 0; side < 3; side++) {
          List<Integer> pair =
              sharing.getOrDefault(key(triangles.get(region.get(i)), side), List.of());
          outside |= pair.size() < 2;
          for (int next : pair) {
            if (waiting.get(next)) {
              waiting.clear(next);
              region.add(next);
            }
          }
        }
      }
      if (!outside && !wide && region.size() < SMALLEST_HOLE) {
        region.forEach(dropped::clear);
      } else {
        holed |=
            !outside
                && region.stream().mapToDouble(this::area).sum()
                    > LEAST_ISLAND * box.width() * box.height();
      }
    }
  }

  private double area(int triangle) {
    int[] corners = triangles.get(triangle);
    return Math.abs(nodes.doubleArea(corners[0], corners[1], corners[2])) / 2;
  }

  private long key(int[] corners, int side) {
    int one = corners[side];
    int other = corners[(side + 1) % 3];
    return (long) Math.min(one, other) * nodes.size() + Math.max(one, other);
  }

  private double length(int[] corners, int side) {
    int one = corners[side];
    int other = corners[(side + 1) % 3];
    return Math.hypot(nodes.u[one] - nodes.u[other], nodes.v[one] - nodes.v[other]);
  }
}
