package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.DisjointSets;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Between our lists of points and the polygons of JTS. */
public final class Outlines {
  /** The most points of a drawn shape: enough for as many rings as a screen can have pieces. */
  public static final int MOST_POINTS = 130_000;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Outlines() {}

  /** A polygon with these corners and holes. No ring repeats its first point. */
  public static Polygon polygon(List<Vector2> shell, List<List<Vector2>> holes) {
    return FACTORY.createPolygon(
        ring(shell), holes.stream().map(Outlines::ring).toArray(LinearRing[]::new));
  }

  public static Polygon polygon(List<Vector2> corners) {
    return polygon(corners, List.of());
  }

  /** The parallelogram with these sides about a centre. */
  public static Polygon parallelogram(Vector2 centre, Vector2 first, Vector2 second) {
    Vector2 start = centre.minus(first.plus(second).times(0.5));
    return polygon(
        List.of(start, start.plus(first), start.plus(first).plus(second), start.plus(second)));
  }

  private static LinearRing ring(List<Vector2> points) {
    Coordinate[] closed = new Coordinate[points.size() + 1];
    for (int i = 0; i < closed.length; i++) {
      Vector2 point = points.get(i % points.size());
      closed[i] = new Coordinate(point.x(), point.y());
    }
    return FACTORY.createLinearRing(closed);
  }

  /** The polygons in a geometry, without any lines or points that an overlay left. */
  public static List<Polygon> pieces(Geometry geometry) {
    List<Polygon> pieces = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof Polygon piece && !piece.isEmpty()) {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  /** The area within an odd number of some rings that do not cross. */
  public static Geometry evenOdd(List<List<Vector2>> rings) {
    Geometry area = together(List.of());
    for (Polygon ring :
        rings.stream()
            .map(Outlines::polygon)
            .sorted(Comparator.comparingDouble(p -> -p.getArea()))
            .toList()) {
      Geometry valid = ring.isValid() ? ring : together(pieces(GeometryFixer.fix(ring)));
      boolean hole = area.intersects(valid.getInteriorPoint());
      area = area.isEmpty() ? valid : hole ? difference(area, valid) : union(area, valid);
    }
    return area;
  }

  /** Separate polygons as one geometry. */
  public static Geometry together(List<Polygon> pieces) {
    return FACTORY.createMultiPolygon(pieces.toArray(Polygon[]::new));
  }

  /** Every ring, with the inside on its left. Each shell comes before its holes. */
  public static List<List<Vector2>> rings(Geometry geometry) {
    List<List<Vector2>> rings = new ArrayList<>();
    for (Polygon piece : pieces(geometry)) {
      rings.add(points(piece.getExteriorRing(), true));
      for (int i = 0; i < piece.getNumInteriorRing(); i++) {
        rings.add(points(piece.getInteriorRingN(i), false));
      }
    }
    return rings;
  }

  private static List<Vector2> points(LinearRing ring, boolean counterClockwise) {
    Coordinate[] closed = ring.getCoordinates();
    boolean forward = Orientation.isCCWArea(closed) == counterClockwise;
    List<Vector2> points = new ArrayList<>();
    for (int i = 0; i < closed.length - 1; i++) {
      points.add(point(closed[forward ? i : closed.length - 1 - i]));
    }
    return points;
  }

  public static Vector2 point(Coordinate coordinate) {
    return new Vector2(coordinate.x, coordinate.y);
  }

  public static Coordinate coordinate(Vector2 point) {
    return new Coordinate(point.x(), point.y());
  }

  /** A place for a message. */
  public static String describe(Vector2 point) {
    // What is left of a zero after a turn would be printed with all its digits.
    DoubleFunction<String> mm =
        value -> Words.mm(Math.abs(value) < 1e-12 * point.length() ? 0 : value);
    return "(" + mm.apply(point.x()) + ", " + mm.apply(point.y()) + ")";
  }

  public static Vector2 centre(Geometry geometry) {
    return point(geometry.getEnvelopeInternal().centre());
  }

  /** The longer side of the bounding box. */
  public static double size(Geometry geometry) {
    Envelope box = geometry.getEnvelopeInternal();
    return Math.max(box.getWidth(), box.getHeight());
  }

  public static Geometry moved(Geometry geometry, Placement map) {
    Vector2 shift = map.shift();
    return new AffineTransformation(map.xx(), map.xy(), shift.x(), map.yx(), map.yy(), shift.y())
        .transform(geometry);
  }

  public static Geometry shifted(Geometry geometry, Vector2 shift) {
    return moved(geometry, Placement.IDENTITY.withShift(shift));
  }

  public static Geometry union(Geometry first, Geometry second) {
    return overlay(first, second, OverlayNG.UNION);
  }

  /** The union of many. Only those whose bounding boxes meet are overlaid. */
  public static Geometry union(List<? extends Geometry> parts) {
    STRtree boxes = new STRtree();
    IntStream.range(0, parts.size())
        .forEach(i -> boxes.insert(parts.get(i).getEnvelopeInternal(), i));
    DisjointSets sets = new DisjointSets(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      Envelope box = parts.get(i).getEnvelopeInternal().copy();
      box.expandBy(Copies.TOUCH * box.getDiameter());
      for (Object other : boxes.query(box)) {
        sets.join(i, (Integer) other);
      }
    }
    Map<Integer, List<Geometry>> groups = new TreeMap<>();
    for (int i = 0; i < parts.size(); i++) {
      groups.computeIfAbsent(sets.find(i), set -> new ArrayList<>()).add(parts.get(i));
    }
    return together(
        groups.values().stream().flatMap(group -> pieces(byHalves(group)).stream()).toList());
  }

  /** No part is overlaid more than log n times. */
  private static Geometry byHalves(List<Geometry> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(byHalves(parts.subList(0, half)), byHalves(parts.subList(half, parts.size())));
  }

  public static Geometry difference(Geometry first, Geometry second) {
    return overlay(first, second, OverlayNG.DIFFERENCE);
  }

  public static Geometry intersection(Geometry first, Geometry second) {
    return overlay(first, second, OverlayNG.INTERSECTION);
  }

  /** Snaps first, so that edges which meet but for rounding leave no slivers. */
  private static Geometry overlay(Geometry first, Geometry second, int operation) {
    double tolerance = 1e-9 * Math.max(size(first), size(second));
    try {
      SnappingNoder noder = new SnappingNoder(tolerance);
      return together(pieces(OverlayNG.overlay(first, second, operation, noder)));
    } catch (TopologyException notRobust) {
      return together(pieces(OverlayNGRobust.overlay(first, second, operation)));
    }
  }

  /** An area less a rim of a given width, with its corners kept sharp. */
  static Geometry shrunk(Geometry area, double width) {
    BufferParameters mitred =
        new BufferParameters(2, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2);
    return BufferOp.bufferOp(area, -width, mitred);
  }

  /** Segments as one geometry. */
  public static Geometry lines(List<Segment> segments) {
    return FACTORY.createMultiLineString(
        segments.stream()
            .map(
                s ->
                    new Coordinate[] {
                      new Coordinate(s.from().x(), s.from().y()),
                      new Coordinate(s.to().x(), s.to().y())
                    })
            .map(FACTORY::createLineString)
            .toArray(LineString[]::new));
  }

  /** The segments of the lines in a geometry. */
  public static List<Segment> segments(Geometry geometry) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof LineString line) {
        for (int n = 1; n < line.getNumPoints(); n++) {
          segments.add(
              new Segment(point(line.getCoordinateN(n - 1)), point(line.getCoordinateN(n))));
        }
      }
    }
    segments.removeIf(segment -> segment.length() == 0);
    return segments;
  }

  /** Every side of the rings of an area. */
  public static List<Segment> sides(Geometry area) {
    return rings(area).stream().flatMap(ring -> Rim.segments(ring).stream()).toList();
  }
}
