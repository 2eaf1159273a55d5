package org.floquetry.profile.internal.dxf;

import static org.floquetry.base.internal.runtime.Words.brief;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.shape.Figures;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The area within the closed outlines of one layer. Entities whose ends meet are chained. An
 * outline inside another is a hole, one inside a hole an island, and those that overlap are joined.
 *
 * @param unit the metres in one unit of the drawing, if it says
 */
public record DxfOutline(Geometry geometry, OptionalDouble unit) {
  private static final int MOST_STROKES = 5000;
  private static final int MOST_OUTLINES = 500;

  /** Ends meet within this share of the drawing's size. */
  private static final double MEETING = 2e-5;

  /** Reads the only layer, or a named one, in the drawing's own unit. */
  public static DxfOutline read(Path file, Optional<String> layer) {
    try {
      DxfFile drawing = DxfFile.read(file);
      return new DxfOutline(nested(chained(strokes(drawing.entities(), layer))), drawing.unit());
    } catch (DesignException refusal) {
      throw new DesignException(file + ": " + refusal.getMessage());
    }
  }

  private static boolean isPart(Entity entity) {
    return List.of("VERTEX", "SEQEND", "ATTRIB").contains(entity.type());
  }

  private static List<Stroke> strokes(List<Entity> entities, Optional<String> wanted) {
    List<String> layers =
        entities.stream().filter(entity -> !isPart(entity)).map(Entity::layer).distinct().toList();
    require(!layers.isEmpty(), "It draws nothing. Put the outline in its model space.");
    require(
        wanted
            .map(name -> layers.stream().anyMatch(name::equalsIgnoreCase))
            .orElse(layers.size() == 1),
        wanted.map(name -> "Nothing is on the layer '" + name + "'. ").orElse("")
            + "It draws on the layers "
            + String.join(", ", layers)
            + ". Choose one with 'layer'.");
    List<Stroke> strokes = new ArrayList<>();
    int points = 0;
    for (int i = 0; i < entities.size(); i++) {
      Entity entity = entities.get(i);
      if (!isPart(entity) && entity.layer().equalsIgnoreCase(wanted.orElse(layers.get(0)))) {
        strokes.add(
            Stroke.of(
                entity,
                entities.subList(i + 1, entities.size()).stream()
                    .takeWhile(next -> next.type().equals("VERTEX"))
                    .toList()));
        points += strokes.get(strokes.size() - 1).points().size();
        require(
            strokes.size() <= MOST_STROKES && points <= 5 * Figures.MOST_CORNERS,
            "It is too detailed for one element. Save one cell alone, in at most "
                + MOST_STROKES
                + " entities.");
      }
    }
    return strokes;
  }

  private static List<Polygon> chained(List<Stroke> strokes) {
    Vector2 first = strokes.get(0).points().get(0);
    double tolerance =
        MEETING
            * strokes.stream()
                .flatMap(s -> s.points().stream())
                .mapToDouble(p -> p.minus(first).length())
                .max()
                .orElse(0);
    List<Polygon> outlines = new ArrayList<>();
    List<Stroke> left = new ArrayList<>(strokes);
    while (!left.isEmpty()) {
      Stroke start = left.remove(0);
      List<Vector2> points = new ArrayList<>(start.points());
      Entity last = start.entity();
      while (points.get(0).minus(points.get(points.size() - 1)).length() > tolerance) {
        last = extend(points, last, left, tolerance);
      }
      List<Vector2> corners = points.subList(0, points.size() - 1);
      if (corners.size() > 1) {
        outlines.add(
            Figures.checkedPolygon(start.entity().describe(), corners, DxfOutline::describe));
      }
    }
    require(
        !outlines.isEmpty() && outlines.size() <= MOST_OUTLINES,
        "It has " + outlines.size() + " outlines. Save one cell, with 1 to " + MOST_OUTLINES + ".");
    return outlines;
  }

  /** Adds the stroke that starts or ends at the last point, and returns its entity. */
  private static Entity extend(
      List<Vector2> points, Entity last, List<Stroke> left, double tolerance) {
    Vector2 end = points.get(points.size() - 1);
    for (int i = 0; i < left.size(); i++) {
      List<Vector2> next = left.get(i).points();
      boolean forward = next.get(0).minus(end).length() <= tolerance;
      boolean backward = next.get(next.size() - 1).minus(end).length() <= tolerance;
      if (forward != backward) {
        next = new ArrayList<>(next);
        if (backward) {
          Collections.reverse(next);
        }
        points.addAll(next.subList(1, next.size()));
        return left.remove(i).entity();
      }
    }
    throw last.fault("leaves its outline open at " + describe(end) + ". Close it there.");
  }

  private static String describe(Vector2 point) {
    return "(" + brief(point.x()) + ", " + brief(point.y()) + ")";
  }

  private static Geometry nested(List<Polygon> outlines) {
    outlines.sort(Comparator.comparingDouble(outline -> -outline.getArea()));
    Geometry area = outlines.get(0);
    for (int i = 1; i < outlines.size(); i++) {
      Polygon outline = outlines.get(i);
      double same = 1e-6 * outline.getArea();
      boolean repeated =
          outlines.subList(0, i).stream()
              .anyMatch(
                  other ->
                      other.getArea() - outline.getArea() < same
                          && Outlines.difference(outline, other).getArea() < same);
      if (!repeated) {
        area =
            Outlines.difference(outline, area).getArea() < same
                ? Outlines.difference(area, outline)
                : Outlines.union(area, outline);
      }
    }
    return area;
  }
}
