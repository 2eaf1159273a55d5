package org.floquetry.profile.internal.dxf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.DisjointSets;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.dxf.Marks.Stroke;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.SegmentIndex;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Makes closed outlines of strokes: of those that close themselves, and of those whose ends meet.
 */
final class Loops {
  /** A stray mark of up to this many snapping tolerances is a speck. */
  private static final double SPECK = 10;

  private final double tolerance;
  private final Remarks remarks;
  private final List<Geometry> outlines = new ArrayList<>();

  private Loops(double tolerance, Remarks remarks) {
    this.tolerance = tolerance;
    this.remarks = remarks;
  }

  /** The area within each outline. */
  static List<Geometry> of(Marks marks, double tolerance, Remarks remarks) {
    Loops loops = new Loops(tolerance, remarks);
    List<Stroke> open = new ArrayList<>();
    List<Stroke> closed = new ArrayList<>();
    for (Stroke stroke : withEndsJoined(marks.strokes, tolerance)) {
      (stroke.points().isEmpty() || first(stroke).equals(last(stroke)) ? closed : open).add(stroke);
    }
    // A line of a chain that is shorter than the tolerance has shrunk into the end of the next.
    Set<Vector2> joints =
        open.stream().flatMap(s -> Stream.of(first(s), last(s))).collect(Collectors.toSet());
    closed.stream()
        .filter(s -> s.points().size() != 2 || !joints.contains(first(s)))
        .forEach(loops::addClosed);
    List<Stroke> tangled = new ArrayList<>();
    for (List<Stroke> chain : chains(open)) {
      if (!loops.addChain(chain)) {
        tangled.addAll(chain);
      }
    }
    if (!tangled.isEmpty()) {
      loops.addTangled(tangled, marks.fills);
    }
    return loops.outlines;
  }

  private static Vector2 first(Stroke stroke) {
    return stroke.points().get(0);
  }

  private static Vector2 last(Stroke stroke) {
    return stroke.points().get(stroke.points().size() - 1);
  }

  /** Moves ends that lie within the tolerance onto one point. */
  private static List<Stroke> withEndsJoined(List<Stroke> strokes, double tolerance) {
    KdTree tree = new KdTree(tolerance);
    Map<Vector2, Vector2> joined = new HashMap<>();
    List<Vector2> ends = new ArrayList<>();
    List<Stroke> result = new ArrayList<>();
    for (Stroke stroke : strokes) {
      if (!stroke.points().isEmpty() && !first(stroke).equals(last(stroke))) {
        ends.addAll(List.of(first(stroke), last(stroke)));
      }
    }
    // Points in their order along a curve would make the tree a list.
    Collections.shuffle(ends, new Random(0));
    ends.forEach(
        end ->
            joined.computeIfAbsent(
                end, e -> Outlines.point(tree.insert(Outlines.coordinate(e)).getCoordinate())));
    for (Stroke stroke : strokes) {
      List<Vector2> points = new ArrayList<>(stroke.points());
      if (!points.isEmpty()) {
        points.set(0, joined.getOrDefault(first(stroke), first(stroke)));
        points.set(points.size() - 1, joined.getOrDefault(last(stroke), last(stroke)));
      }
      result.add(new Stroke(stroke.entity(), points));
    }
    return result;
  }

  private void addClosed(Stroke stroke) {
    List<Segment> sides = Linework.segments(stroke.points());
    refuseCrossing(stroke, sides);
    add(Linework.inside(stroke.points()));
  }

  private void refuseCrossing(Stroke stroke, List<Segment> sides) {
    Optional<Vector2> crossing = Linework.crossing(sides, tolerance);
    if (crossing.isPresent()) {
      throw stroke
          .entity()
          .fault(
              "has an outline that crosses itself at "
                  + Entity.describe(crossing.get())
                  + ". Put its corners in order around it.");
    }
  }

  private void add(Geometry area) {
    if (Outlines.size(area) < SPECK * tolerance || area.isEmpty()) {
      remarks.skip("a speck");
    } else {
      outlines.add(area);
    }
  }

  /** The sets of strokes that are joined by their ends. */
  private static Collection<List<Stroke>> chains(List<Stroke> strokes) {
    DisjointSets sets = new DisjointSets(strokes.size());
    Map<Vector2, Integer> endingAt = new HashMap<>();
    for (int i = 0; i < strokes.size(); i++) {
      for (Vector2 end : List.of(first(strokes.get(i)), last(strokes.get(i)))) {
        endingAt.putIfAbsent(end, i);
        sets.join(i, endingAt.getOrDefault(end, i));
      }
    }
    Map<Integer, List<Stroke>> chains = new TreeMap<>();
    for (int i = 0; i < strokes.size(); i++) {
      chains.computeIfAbsent(sets.find(i), set -> new ArrayList<>()).add(strokes.get(i));
    }
    return chains.values();
  }

  /**
   * Adds a chain if it closes. Where it does so only with its doubled strokes, those are cut lines
   * or the sides of tiles that abut, and cancel.
   */
  private boolean addChain(List<Stroke> chain) {
    List<Stroke> single = withoutDoubles(chain);
    List<Stroke> closing = closes(single) ? single : chain;
    if (!closes(closing)) {
      return false;
    }
    List<Segment> sides = sides(closing);
    refuseCrossing(chain.get(0), sides);
    IntStream.range(closing.size(), chain.size()).forEach(i -> remarks.skip("a doubled line"));
    add(Linework.evenOdd(sides));
    return true;
  }

  private List<Stroke> withoutDoubles(List<Stroke> chain) {
    Map<Set<Vector2>, List<SegmentIndex>> between = new HashMap<>();
    List<Stroke> single = new ArrayList<>();
    for (Stroke stroke : chain) {
      List<SegmentIndex> known =
          between.computeIfAbsent(Set.of(first(stroke), last(stroke)), ends -> new ArrayList<>());
      List<Segment> sides = Linework.segments(stroke.points());
      if (known.stream().noneMatch(other -> liesOn(sides, other, tolerance))) {
        known.add(new SegmentIndex(sides));
        single.add(stroke);
      }
    }
    return single;
  }

  /** Whether some segments run along others. */
  static boolean liesOn(List<Segment> sides, SegmentIndex others, double tolerance) {
    return sides.stream()
        .flatMap(side -> Stream.of(side.from(), side.at(0.5), side.to()))
        .allMatch(point -> others.touches(point, tolerance));
  }

  private static boolean closes(List<Stroke> chain) {
    return chain.stream()
        .flatMap(stroke -> Stream.of(first(stroke), last(stroke)))
        .collect(Collectors.groupingBy(end -> end, Collectors.counting()))
        .values()
        .stream()
        .allMatch(count -> count % 2 == 0);
  }

  private static List<Segment> sides(List<Stroke> strokes) {
    return strokes.stream().flatMap(stroke -> Linework.segments(stroke.points()).stream()).toList();
  }

  /** Adds each face between strokes that overlap in part, branch or have loose ends. */
  private void addTangled(List<Stroke> strokes, List<Geometry> fills) {
    SegmentIndex drawn =
        new SegmentIndex(
            Stream.concat(outlines.stream(), fills.stream())
                .flatMap(area -> Outlines.sides(area).stream())
                .toList());
    Polygonizer polygonizer = Linework.polygonizer(sides(strokes), tolerance);
    LineMerger merger = new LineMerger();
    // A line that is loose at both ends is listed twice.
    Collection<?> dangles = polygonizer.getDangles();
    merger.add(dangles.stream().distinct().toList());
    for (Object merged : merger.getMergedLineStrings()) {
      LineString loose = (LineString) merged;
      if (loose.getLength() < SPECK * tolerance) {
        remarks.skip("a speck");
      } else if (liesOn(Outlines.segments(loose), drawn, tolerance)) {
        remarks.skip("a doubled line");
      } else {
        throw open(strokes, loose);
      }
    }
    List<Polygon> faces = Linework.faces(polygonizer);
    double inner =
        faces.stream().mapToDouble(Polygon::getLength).sum() - Outlines.union(faces).getLength();
    if (inner > SPECK * tolerance) {
      remarks.warnings.add(
          "Its lines branch, so it is unclear which of the areas between them belong to the shape."
              + " Check the result with 'floquetry outline', or close each outline by itself.");
    }
    faces.forEach(face -> add(face.getFactory().createPolygon(face.getExteriorRing())));
  }

  /** The refusal of a loose line, by a stroke that ends on it and meets no other there. */
  private DesignException open(List<Stroke> strokes, LineString loose) {
    Map<Vector2, List<Stroke>> ending = new LinkedHashMap<>();
    for (Stroke stroke : strokes) {
      Stream.of(last(stroke), first(stroke))
          .forEach(end -> ending.computeIfAbsent(end, e -> new ArrayList<>()).add(stroke));
    }
    SegmentIndex line = new SegmentIndex(Outlines.segments(loose));
    Map.Entry<Vector2, List<Stroke>> end =
        ending.entrySet().stream()
            .min(
                Comparator.<Map.Entry<Vector2, List<Stroke>>, Boolean>comparing(
                        e -> !line.touches(e.getKey(), tolerance))
                    .thenComparing(e -> e.getValue().size()))
            .orElseThrow();
    return end.getValue()
        .get(0)
        .entity()
        .fault("leaves its outline open at " + Entity.describe(end.getKey()) + ". Close it there.");
  }
}
