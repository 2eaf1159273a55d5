package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Crossings;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Mirror;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.SegmentIndex;
import org.floquetry.profile.internal.geometry.Simplifier;
import org.floquetry.profile.internal.geometry.Site;
import org.floquetry.profile.internal.geometry.Snapping;
import org.floquetry.profile.internal.mesh.Triangulation.Edge;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Meshes a piece: one sector between its mirrors, which is then unfolded. */
public final class Mesher {
  /** The static kernel of this many triangles takes 400 MB, and some seconds to factor. */
  public static final int MOST_TRIANGLES = 9000;

  /** Cells that are this much too large are about those of the next lower accuracy. */
  public static final double HARMLESS_COARSENING = 1.6;

  /** By level, how far a curve may lie from its chords, over the size of the piece. */
  private static final double[] CURVE_SLACK = {0.008, 0.004, 0.002, 0.001};

  /** The share of the snapping tolerance that stays between a corner and a side in a sector. */
  private static final double CLEARANCE = 0.2;

  private final Site site;
  private final Region region;
  private final Rim rim;
  private final List<Mirror> mirrors;
  private final int level;
  private final double coarsening;
  private final CellSizes sizes;
  private final List<Triangle> sector;

  private Mesher(Site site, Rim rim, Geometry sector, MeshDemand demand, double coarsening) {
    this.site = site;
    this.rim = rim;
    this.coarsening = coarsening;
    region = site.region();
    level = demand.level();
    mirrors = rim.mirrors();
    sizes = new CellSizes(site, rim, demand, coarsening);
    this.sector = triangles(sector);
  }

  /** A mesher whose cells are made larger where that is needed to stay within the limit. */
  static Mesher withinLimit(Site site, Rim rim, MeshDemand demand) {
    Geometry sector = site.region().geometry();
    for (Mirror mirror : rim.mirrors()) {
      sector = mirror.half(sector, site.region().size());
    }
    sector = Snapping.snapped(sector, CLEARANCE * site.region().touch());
    Mesher mesher = new Mesher(site, rim, sector, demand, 1);
    double coarsest = 2.5 + demand.level();
    while (mesher.size() > MOST_TRIANGLES && mesher.coarsening < coarsest) {
      double step = Math.max(1.15, Math.sqrt((double) mesher.size() / MOST_TRIANGLES));
      mesher = new Mesher(site, rim, sector, demand, Math.min(coarsest, mesher.coarsening * step));
    }
    requireFew(mesher.size(), rim);
    return mesher;
  }

  private static void requireFew(int triangles, Rim rim) {
    Checks.require(
        triangles <= MOST_TRIANGLES,
        "The outline is too fine to mesh: a piece needs "
            + triangles
            + " triangles or more, and the limit is "
            + MOST_TRIANGLES
            + ". Its narrowest feature is "
            + rim.describeNarrowest()
            + ". Widen or remove the finest features, lower the band, or set 'accuracy: low'.");
  }

  Mesh mesh() {
    return Mesh.unfolded(sector, mirrors, region);
  }

  double coarsening() {
    return coarsening;
  }

  private List<Triangle> triangles(Geometry sector) {
    List<Segment> corners = new ArrayList<>(rim.seams());
    List<Polygon> pieces = Inlay.cut(sector, site.inlays(), 1.5 * region.touch());
    for (List<Vector2> ring : Outlines.rings(Outlines.together(pieces))) {
      Rim.segments(ring).stream().filter(side -> onSeam(side.at(0.5))).forEach(corners::add);
    }
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      for (Segment side : List.copyOf(corners)) {
        corners.add(mirrors.get(m).image(side));
      }
    }
    SegmentIndex seamCorners = new SegmentIndex(corners);
    List<List<List<Vector2>>> parts =
        pieces.stream()
            .filter(piece -> piece.getArea() > region.touch() * region.touch())
            .map(piece -> simplified(piece, seamCorners))
            .toList();
    if (!site.inlays().isEmpty()) {
      // Two parts must divide the side that they share alike, so all sizes are settled first.
      site.inlays().forEach(sizes::addInlay);
      parts.stream()
          .flatMap(List::stream)
          .flatMap(ring -> Rim.segments(ring).stream())
          .filter(this::isRim)
          .forEach(sizes::addSide);
    }
    List<Triangle> all = new ArrayList<>();
    parts.forEach(rings -> all.addAll(new Sector(rings).triangles()));
    return all;
  }

  /** The number of triangles of the whole piece. */
  private int size() {
    return sector.size() << mirrors.size();
  }

  private List<List<Vector2>> simplified(Polygon piece, SegmentIndex seamCorners) {
    List<List<Vector2>> rings = new ArrayList<>();
    for (List<Vector2> ring : Outlines.rings(piece)) {
      rings.add(rim.withCopiedCorners(ring, seamCorners));
    }
    double slack =
        Math.min(CURVE_SLACK[level] * region.size(), 20 * CURVE_SLACK[level] * rim.narrowest());
    slack = Math.max(slack, Math.min(region.slack(), rim.narrowest() / 4));
    // Where two rings touch they must go on doing so, and no others may come to.
    Set<Vector2> seen = new HashSet<>();
    Set<Vector2> contacts =
        rings.stream()
            .flatMap(List::stream)
            .filter(point -> !seen.add(point))
            .collect(Collectors.toSet());
    for (; slack > region.touch(); slack /= 2) {
      Simplifier simplifier =
          new Simplifier(
              slack,
              point -> onSeam(point) || onInlay(point) || contacts.contains(point),
              this::onMirror);
      List<List<Vector2>> simple =
          rings.stream().map(ring -> simplifier.simplify(ring, coarsening)).toList();
      if (polygon(simple).isValid()
          && Snapping.isClear(polygon(simple), CLEARANCE * region.touch())) {
        return simple;
      }
    }
    return rings;
  }

  private static Polygon polygon(List<List<Vector2>> rings) {
    return Outlines.polygon(rings.get(0), rings.subList(1, rings.size()));
  }

  private boolean onSeam(Vector2 point) {
    return rim.isOnSeam(point);
  }

  private boolean onInlay(Vector2 point) {
    return site.inlays().stream().anyMatch(inlay -> inlay.outside(point) < 2 * region.touch());
  }

  /** Whether a point of a seam lies on an inlay, on this side of the seam or the other. */
  private boolean facesInlay(Vector2 point) {
    return onInlay(point) || region.seams().stream().map(point::plus).anyMatch(this::onInlay);
  }

  private boolean onMirror(Vector2 point) {
    return mirrors.stream().anyMatch(m -> Math.abs(m.height(point)) < region.touch() / 4);
  }

  private boolean isRim(Segment side) {
    return !onSeam(side.at(0.5)) && !(onMirror(side.at(0.3)) && onMirror(side.at(0.7)));
  }

  /** The mesh of one polygon of the sector. */
  private final class Sector {
    private final Triangulation mesh;
    private final Set<Edge> rimEdges = new HashSet<>();

    /**
     * For each point that layers thin out toward, the cells of the rim or crossing that end there.
     */
    private final Map<Integer, List<Segment>> cellsAt = new HashMap<>();

    private final Set<Integer> onCrossings = new HashSet<>();
    private final Map<Integer, Double> features = new HashMap<>();
    private final List<Segment> cells = new ArrayList<>();

    Sector(List<List<Vector2>> rings) {
      Polygon polygon = polygon(rings);
      List<Segment> sides = rings.stream().flatMap(ring -> Rim.segments(ring).stream()).toList();
      List<Segment> rimSides = sides.stream().filter(Mesher.this::isRim).toList();
      // No coarsening removes a side, and each has a triangle and two more in its first layer.
      requireFew((3 * rimSides.size()) << mirrors.size(), rim);
      mesh = new Triangulation(polygon);
      List<Segment> crossings = crossings(polygon);
      rimSides.forEach(sizes::addSide);
      rimSides.forEach(side -> divide(side, sizes::along).forEach(this::addRimEdge));
      List<Segment> rimCells = List.copyOf(cells);
      for (Segment side : sides.stream().filter(side -> !isRim(side)).toList()) {
        divide(side, onSeam(side.at(0.5)) ? p -> sizes.onSeam() : p -> sizes.inside(rimCells, p));
      }
      for (int i = 0; i < mesh.pointCount(); i++) {
        if (onSeam(mesh.point(i)) && (rim.holds(mesh.point(i)) || facesInlay(mesh.point(i)))) {
          cellsAt.putIfAbsent(i, new ArrayList<>());
        }
      }
      crossings.forEach(this::addCrossing);
    }

    /**
     * The crossing edges within a polygon, with their curves thinned out and their junctions found.
     */
    private List<Segment> crossings(Polygon polygon) {
      if (site.crossings().isEmpty()) {
        return List.of();
      }
      double clearance = Crossings.clearance(site.gap(), region.size());
      LineMerger merger = new LineMerger();
      merger.add(Outlines.lines(site.crossings()).union());
      Geometry merged = polygon.getFactory().buildGeometry(merger.getMergedLineStrings());
      Geometry simple = DouglasPeuckerSimplifier.simplify(merged, clearance / 2).union();
      return Crossings.within(polygon, Outlines.segments(simple), site.gap());
    }

    private void addCrossing(Segment line) {
      double tolerance = Crossings.clearance(site.gap(), region.size()) / 4;
      List<Vector2> points = new ArrayList<>(List.of(line.from()));
      points.addAll(cuts(line, sizes::along));
      points.add(line.to());
      int last = -1;
      for (Vector2 point : points) {
        int next = mesh.insert(point, tolerance);
        if (last >= 0 && next >= 0 && last != next && mesh.fix(new Edge(last, next))) {
          Stream.of(last, next).filter(end -> !cellsAt.containsKey(end)).forEach(onCrossings::add);
          addRimEdge(new Edge(last, next));
          rimEdges.add(new Edge(next, last));
        }
        last = next;
      }
    }

    private void addRimEdge(Edge edge) {
      rimEdges.add(edge);
      cells.add(mesh.segment(edge));
      for (int end : new int[] {edge.from(), edge.to()}) {
        cellsAt.computeIfAbsent(end, point -> new ArrayList<>()).add(mesh.segment(edge));
      }
    }

    /** Divides a side of the polygon into cells of the wanted size, and returns them. */
    private List<Edge> divide(Segment side, ToDoubleFunction<Vector2> size) {
      List<Edge> edges = new ArrayList<>();
      Edge rest = new Edge(mesh.index(side.from()), mesh.index(side.to()));
      for (Vector2 point : cuts(side, size)) {
        mesh.restoreDelaunay(mesh.split(rest, point));
        edges.add(new Edge(rest.from(), mesh.index(point)));
        rest = new Edge(mesh.index(point), rest.to());
      }
      edges.add(rest);
      return edges;
    }

    List<Triangle> triangles() {
      int firstFree = mesh.pointCount();
      mesh.restoreDelaunay(mesh.edges());
      mesh.refine(point -> sizes.inside(cells, point), MOST_TRIANGLES);
      mesh.smooth(firstFree);
      mesh.smooth(firstFree);
      return new EdgeLayers(mesh, rimEdges, cellsAt.keySet(), this::layers).triangles();
    }

    private double[] layers(Edge edge) {
      Segment ladder = mesh.segment(edge);
      boolean across = cellsAt.containsKey(edge.to());
      if (mesh.isBoundary(edge) && onSeam(ladder.at(0.5))) {
        // The other side of the seam must be cut at the same points.
        return sizes.rimLayers(ladder.length(), rim.narrowest(), across);
      }
      double height =
          cellsAt.getOrDefault(edge.from(), List.of()).stream()
              .mapToDouble(cell -> Math.abs(cell.inward().dot(ladder.span())))
              .filter(distance -> distance > 1e-3 * ladder.length())
              .max()
              .orElse(ladder.length());
      return onCrossings.contains(edge.from())
          ? sizes.crossingLayers(height, across)
          : sizes.rimLayers(
              height,
              features.computeIfAbsent(edge.from(), i -> rim.feature(mesh.point(i))),
              across);
    }
  }

  /** The points within a segment that divide it into cells of about the wanted size. */
  private static List<Vector2> cuts(Segment side, ToDoubleFunction<Vector2> size) {
    double least = Math.min(size.applyAsDouble(side.from()), size.applyAsDouble(side.to()));
    int steps = (int) Math.min(MOST_TRIANGLES, 8 + 3 * side.length() / least);
    double[] passed = new double[steps + 1];
    for (int i = 1; i <= steps; i++) {
      passed[i] =
          passed[i - 1] + side.length() / (steps * size.applyAsDouble(side.at((i - 0.5) / steps)));
    }
    // A cell may be slightly too long. The odd allowance keeps round dimensions off the threshold.
    int count = (int) Math.min(MOST_TRIANGLES, Math.ceil(passed[steps] - 0.137));
    List<Vector2> points = new ArrayList<>();
    for (int cell = 1, i = 0; cell < count; cell++) {
      double wanted = passed[steps] * cell / count;
      while (passed[i + 1] < wanted) {
        i++;
      }
      points.add(side.at((i + (wanted - passed[i]) / (passed[i + 1] - passed[i])) / steps));
    }
    return points;
  }
}
