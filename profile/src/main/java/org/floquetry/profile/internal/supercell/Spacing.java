package org.floquetry.profile.internal.supercell;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** The distances between the elements of a screen. It refuses two that overlap or touch. */
final class Spacing {
  private final List<Vector2> periods;
  private final List<Area> areas;
  private final Map<Integer, Double> gaps = new HashMap<>();
  private final Map<Integer, Set<Area>> neighbours = new HashMap<>();

  /** An element, or one copy of it, in the screen's frame. */
  record Area(int element, Geometry geometry) {}

  /** Measures some areas in a cell with these periods. */
  Spacing(List<Area> given, List<Vector2> cell) {
    double period = cell.get(0).length();
    periods = cell.size() == 2 ? cell : List.of(cell.get(0), new Vector2(period, 0));
    areas =
        cell.size() == 2
            ? given
            : given.stream()
                .map(area -> new Area(area.element, bands(area.geometry, period)))
                .toList();
    for (int i = 0; i < areas.size(); i++) {
      for (int j = 0; j < i; j++) {
        measure(areas.get(j), areas.get(i));
      }
    }
  }

  /** The strips of a 1-D grating, drawn across one square cell. */
  static Geometry bands(Geometry strips, double period) {
    return Outlines.together(
        Outlines.pieces(strips).stream()
            .map(
                piece ->
                    Outlines.parallelogram(
                        new Vector2(0, Outlines.centre(piece).y()),
                        new Vector2(period, 0),
                        new Vector2(0, piece.getEnvelopeInternal().getHeight())))
            .toList());
  }

  private void measure(Area first, Area second) {
    Envelope box = first.geometry.getEnvelopeInternal();
    double size = Math.max(Outlines.size(first.geometry), Outlines.size(second.geometry));
    double reach =
        (box.getDiameter() + second.geometry.getEnvelopeInternal().getDiameter() + size) / 2;
    for (Vector2 shift :
        Copies.near(
            periods,
            Outlines.centre(first.geometry).minus(Outlines.centre(second.geometry)),
            reach)) {
      Geometry copy = Outlines.shifted(second.geometry, shift);
      if (box.distance(copy.getEnvelopeInternal()) > size / 2) {
        continue;
      }
      double distance =
          first.geometry.intersects(copy) ? 0 : IndexedFacetDistance.distance(first.geometry, copy);
      if (distance > Copies.TOUCH * size) {
        gaps.merge(first.element, distance, Math::min);
        gaps.merge(second.element, distance, Math::min);
        neighbours.computeIfAbsent(first.element, element -> new LinkedHashSet<>()).add(second);
        neighbours.computeIfAbsent(second.element, element -> new LinkedHashSet<>()).add(first);
      } else if (first.element != second.element) {
        throw clash(first, new Area(second.element, copy), shift.length() > 0);
      }
    }
  }

  private static DesignException clash(Area first, Area second, boolean acrossCells) {
    Geometry shared = Outlines.intersection(first.geometry, second.geometry);
    Vector2 place =
        Outlines.point(
            shared.isEmpty()
                ? IndexedFacetDistance.nearestPoints(first.geometry, second.geometry)[0]
                : shared.getInteriorPoint().getCoordinate());
    return new DesignException(
        "Elements "
            + (first.element + 1)
            + " and "
            + (second.element + 1)
            + (shared.isEmpty() ? " touch at " : " overlap at ")
            + Outlines.describe(place)
            + (acrossCells ? ", across the edge of the cell" : "")
            + ". Move them apart, or draw them as one 'union'.");
  }

  /** The distance from an element to the nearest other area, or infinity if none is near. */
  double gap(int element) {
    return gaps.getOrDefault(element, Double.POSITIVE_INFINITY);
  }

  /** The pieces of the other areas near an element, under a map. */
  List<Polygon> beside(int element, Placement map) {
    return neighbours.getOrDefault(element, Set.of()).stream()
        .flatMap(area -> Outlines.pieces(Outlines.moved(area.geometry, map)).stream())
        .toList();
  }
}
