package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The periodic copies of a shape. */
public final class Copies {
  /**
   * The snapping tolerance. Sides nearer than this share of a shape's size touch, and a shape may
   * overlap its copies by as much.
   */
  public static final double TOUCH = 1e-4;

  /** No shape that fits its lattice spans more periods than this. */
  private static final int MOST_PERIODS = 60;

  private Copies() {}

  /** Every lattice vector but zero up to a length, shortest first. */
  public static List<Vector2> within(List<Vector2> periods, double length) {
    Vector2 first = periods.get(0);
    Vector2 second = periods.size() > 1 ? periods.get(1) : Vector2.ZERO;
    double area = Math.abs(first.cross(second));
    double mostM = periods.size() > 1 ? length * second.length() / area : length / first.length();
    double mostN = periods.size() > 1 ? length * first.length() / area : 0;
    if (mostM * mostN > 4 * MOST_PERIODS * MOST_PERIODS || Math.max(mostM, mostN) > 1e4) {
      throw overlap(length / 2, first);
    }
    List<Vector2> vectors = new ArrayList<>();
    for (int m = (int) -mostM; m <= mostM; m++) {
      for (int n = (int) -mostN; n <= mostN; n++) {
        Vector2 vector = first.times(m).plus(second.times(n));
        if ((m != 0 || n != 0) && vector.length() <= length) {
          vectors.add(vector);
        }
      }
    }
    vectors.sort(Comparator.comparingDouble(Vector2::length));
    return vectors;
  }

  /** The first of the vectors, and the first that is not parallel to it, if there are such. */
  public static List<Vector2> independent(List<Vector2> vectors) {
    List<Vector2> chosen = new ArrayList<>();
    for (Vector2 vector : vectors) {
      if (chosen.isEmpty()
          || (chosen.size() == 1
              && Math.abs(vector.cross(chosen.get(0))) > 1e-6 * vector.dot(vector))) {
        chosen.add(vector);
      }
    }
    return chosen;
  }

  /** Refuses a lattice in which only strips can stand. */
  public static void requirePlane(List<Vector2> periods) {
    Checks.require(
        periods.size() == 2,
        "This shape needs a 2-D lattice, and the lattice is a 1-D grating. Add px to the lattice,"
            + " or use 'strip'.");
  }

  /** The refusal of a shape that overlaps the copy at a lattice vector. */
  public static DesignException overlap(double size, Vector2 vector) {
    return new DesignException(
        "The shape overlaps its periodic copies once scaled and turned: it spans "
            + Words.brief(size / vector.length())
            + " times the distance to one of them. Check its unit, its scale and the lattice's"
            + " periods.");
  }

  /** Every lattice vector, zero included, that lies within a distance of a point. */
  public static List<Vector2> near(List<Vector2> periods, Vector2 point, double distance) {
    Vector2 first = periods.get(0);
    Vector2 second = periods.get(1);
    double area = first.cross(second);
    Vector2 nearest =
        first
            .times(Math.rint(point.cross(second) / area))
            .plus(second.times(Math.rint(first.cross(point) / area)));
    return Stream.concat(
            Stream.of(Vector2.ZERO),
            within(periods, distance + nearest.minus(point).length()).stream())
        .map(nearest::plus)
        .filter(vector -> vector.minus(point).length() <= distance)
        .toList();
  }

  /** The sides of a shape's copies that come within a distance of its bounding box. */
  static List<Segment> sidesBeside(Geometry shape, List<Vector2> periods, double distance) {
    requireRoom(periods, shape);
    Envelope box = shape.getEnvelopeInternal().copy();
    box.expandBy(distance);
    List<Segment> sides = Outlines.sides(shape);
    return within(periods, box.getDiameter()).stream()
        .filter(v -> Math.abs(v.x()) < box.getWidth() && Math.abs(v.y()) < box.getHeight())
        .flatMap(vector -> sides.stream().map(side -> side.shifted(vector)))
        .filter(side -> box.intersects(side.envelope()))
        .toList();
  }

  /** Refuses a shape with more area than the cell. */
  static void requireRoom(List<Vector2> periods, Geometry shape) {
    requirePlane(periods);
    if (shape.getArea() > 1.01 * Math.abs(periods.get(0).cross(periods.get(1)))) {
      throw overlap(Outlines.size(shape), periods.get(0));
    }
  }
}
