package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.floquetry.fft.internal.Checks;
import org.floquetry.fft.internal.TriangleSpectra.Triangle;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.profile.internal.mesh.Triangulation.Edge;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Meshes a region, with cells sized by its local features and by the level of accuracy. */
final class Mesher {
  /** The dense solve on this many triangles takes about 0.7 GB. */
  static final int MOST_TRIANGLES = 6000;

  private static final double[] CELLS_ACROSS = {4, 6, 9, 12};
  private static final double[] CELL_PER_FEATURE = {3, 2, 1.4, 1};
  private static final double[][] CUTS = {{0.1}, {0.04, 0.3}, {0.03, 0.28}, {0.02, 0.25}};
  private static final double[] CURVE_SLACK = {0.008, 0.004, 0.002, 0.001};

  private final Region region;
  private final Rim rim;
  private final List<Mirror> mirrors;
  private final int level;
  private final double largest;
  private final double perFeature;

  private Mesher(Region region, Rim rim, Demand demand, double coarsening) {
    this.region = region;
    this.rim = rim;
    level = demand.level();
    mirrors = Mirror.of(region);
    // Close to another conductor, the current is a wave along the surface, which cells must follow.
    double span = demand.distance() < region.size() / 6 ? 0.6 * region.size() : region.size();
    largest = coarsening * Math.min(span, 4 / demand.wavenumber()) / CELLS_ACROSS[level];
    perFeature = coarsening * CELL_PER_FEATURE[level];
  }

  /** The mesh, made coarser where that is needed to stay within the limit. */
  static Mesh mesh(Region region, Rim rim, Demand demand) {
    List<Triangle> triangles = new Mesher(region, rim, demand, 1).triangles();
    for (double coarsening = 1.25;
        triangles.size() > MOST_TRIANGLES && coarsening < 2.5 + demand.level();
        coarsening *= 1.25) {
      triangles = new Mesher(region, rim, demand, coarsening).triangles();
    }
    Checks.require(
        triangles.size() <= MOST_TRIANGLES,
        "The outline is too fine to mesh within "
            + MOST_TRIANGLES
            + " triangles: its narrowest feature, "
            + rim.describeNarrowest()
            + ". Widen or remove the finest features, or set 'accuracy: low'.");
    return new Mesh(triangles, region.seams(), region.touch());
  }

  private List<Triangle> triangles() {
    Geometry sector = region.geometry();
    for (Mirror mirror : mirrors) {
      sector = mirror.half(sector, region.size());
    }
    List<Segment> corners = new ArrayList<>(rim.seams());
    for (List<Vector2> ring : Outlines.rings(sector)) {
      Rim.segments(ring).stream().filter(side -> onSeam(side.at(0.5))).forEach(corners::add);
    }
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      for (Segment side : List.copyOf(corners)) {
        corners.add(
            new Segment(mirrors.get(m).image(side.to()), mirrors.get(m).image(side.from())));
      }
    }
    List<Triangle> triangles = new ArrayList<>();
    for (Polygon piece : Outlines.pieces(sector)) {
      if (piece.getArea() > region.touch() * region.touch()) {
        triangles.addAll(mesh(simplified(piece, corners)));
      }
    }
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      triangles = mirrors.get(m).unfolded(triangles);
    }
    return triangles;
  }

  private List<List<Vector2>> simplified(Polygon piece, List<Segment> seamCorners) {
    List<List<Vector2>> rings = new ArrayList<>();
    for (List<Vector2> ring : Outlines.rings(piece)) {
      rings.add(withoutRepeats(rim.withCopiedCorners(ring, seamCorners)));
    }
    double slack =
        Math.min(CURVE_SLACK[level] * region.size(), 20 * CURVE_SLACK[level] * rim.narrowest());
    slack = Math.max(slack, Math.min(region.slack(), rim.narrowest() / 4));
    for (; slack > region.touch(); slack /= 2) {
      Simplifier simplifier = new Simplifier(slack, this::onSeam, this::onMirror);
      List<List<Vector2>> simple = rings.stream().map(simplifier::simplify).toList();
      if (polygon(simple).isValid()) {
        return simple;
      }
    }
    return rings;
  }

  private List<Vector2> withoutRepeats(List<Vector2> ring) {
    List<Vector2> points = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Vector2 next = ring.get((i + 1) % ring.size());
      if (ring.get(i).minus(next).length() > region.touch() / 5) {
        points.add(ring.get(i));
      }
    }
    return points.size() < 3 ? ring : points;
  }

  private static Polygon polygon(List<List<Vector2>> rings) {
    return Outlines.polygon(rings.get(0), rings.subList(1, rings.size()));
  }

  private boolean onSeam(Vector2 point) {
    return rim.seams().stream().anyMatch(seam -> seam.distance(point) < region.touch());
  }

  private boolean onMirror(Vector2 point) {
    return mirrors.stream().anyMatch(m -> Math.abs(m.height(point)) < region.touch() / 4);
  }

  private boolean isRim(Segment side) {
    return !onSeam(side.at(0.5)) && !(onMirror(side.at(0.3)) && onMirror(side.at(0.7)));
  }

  private List<Triangle> mesh(List<List<Vector2>> rings) {
    Triangulation mesh = new Triangulation(polygon(rings));
    List<Segment> sides = new ArrayList<>();
    rings.forEach(ring -> sides.addAll(Rim.segments(ring)));
    Set<Edge> rimEdges = new HashSet<>();
    List<Segment> cells = new ArrayList<>();
    for (Segment side : sides.stream().filter(this::isRim).toList()) {
      for (Edge edge : divide(mesh, side, p -> Math.min(largest, perFeature * rim.feature(p)))) {
        rimEdges.add(edge);
        cells.add(new Segment(mesh.point(edge.from()), mesh.point(edge.to())));
      }
    }
    ToDoubleFunction<Vector2> size = point -> graded(cells, point);
    // Both sides of a seam must be divided alike, so its cells cannot follow the local features.
    double seamCell = Math.min(largest, perFeature * rim.narrowest());
    for (Segment side : sides.stream().filter(side -> !isRim(side)).toList()) {
      divide(mesh, side, onSeam(side.at(0.5)) ? p -> seamCell : size);
    }
    int firstFree = mesh.pointCount();
    Set<Integer> rimPoints = new HashSet<>();
    rimEdges.forEach(edge -> rimPoints.addAll(List.of(edge.from(), edge.to())));
    for (int i = 0; i < firstFree; i++) {
      if (onSeam(mesh.point(i)) && rim.holds(mesh.point(i))) {
        rimPoints.add(i);
      }
    }
    mesh.refine(size, MOST_TRIANGLES / 2);
    mesh.smooth(firstFree);
    mesh.smooth(firstFree);
    return new Layers(mesh, rimEdges, rimPoints, CUTS[level]).triangles();
  }

  /** The size wanted inside: it grows with the distance from the cells of the rim. */
  private double graded(List<Segment> cells, Vector2 point) {
    double size = largest;
    for (Segment cell : cells) {
      size = Math.min(size, Math.max(cell.length(), rim.narrowest()) + 0.8 * cell.distance(point));
    }
    return size;
  }

  /** Divides a side of the outline into cells of the wanted size, and returns them. */
  private static List<Edge> divide(
      Triangulation mesh, Segment side, ToDoubleFunction<Vector2> size) {
    double[] passed = new double[33];
    for (int i = 1; i < passed.length; i++) {
      passed[i] =
          passed[i - 1] + side.length() / (32 * size.applyAsDouble(side.at((i - 0.5) / 32)));
    }
    int count = (int) Math.min(MOST_TRIANGLES, Math.max(1, Math.ceil(passed[32] - 0.137)));
    List<Edge> edges = new ArrayList<>();
    Edge rest = new Edge(mesh.index(side.from()), mesh.index(side.to()));
    for (int cell = 1, i = 0; cell < count; cell++) {
      double wanted = passed[32] * cell / count;
      while (passed[i + 1] < wanted) {
        i++;
      }
      Vector2 point = side.at((i + (wanted - passed[i]) / (passed[i + 1] - passed[i])) / 32);
      mesh.restoreDelaunay(mesh.split(rest, point));
      edges.add(new Edge(rest.from(), mesh.index(point)));
      rest = new Edge(mesh.index(point), rest.to());
    }
    edges.add(rest);
    return edges;
  }
}
