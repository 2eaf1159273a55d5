package org.floquetry.profile.internal.shape;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Figures made of points, or of other figures. */
public final class Figures {
  /** The most corners that one outline may have. */
  private static final int MOST_CORNERS = 20_000;

  private Figures() {}

  /** A simple polygon, in either sense. Its last corner may repeat its first. */
  public static Figure polygon(List<Vector2> corners) {
    require(
        corners.size() <= MOST_CORNERS,
        "The polygon has "
            + corners.size()
            + " corners, and the limit is "
            + MOST_CORNERS
            + ". Draw it with fewer.");
    corners.forEach(corner -> Checks.finite("A corner", corner.x() + corner.y()));
    require(
        corners.stream().distinct().count() >= 3,
        "The polygon has fewer than three different corners. Give at least three.");
    Polygon polygon = Outlines.polygon(corners);
    TopologyValidationError fault = new IsValidOp(polygon).getValidationError();
    if (fault != null) {
      throw new DesignException(
          "The polygon crosses or touches itself at "
              + Outlines.describe(Outlines.point(fault.getCoordinate()))
              + ". Put its corners in order around it, and give each hole an outline of its own.");
    }
    Checks.length("The polygon's size", Outlines.size(polygon));
    return periods -> polygon;
  }

  /** A figure scaled, turned or shifted within another. */
  public static Figure moved(Figure figure, Placement placement) {
    return new Moved(figure, placement);
  }

  private record Moved(Figure figure, Placement placement) implements Figure {
    @Override
    public Geometry geometry(List<Vector2> periods) {
      return geometry(periods, Placement.IDENTITY);
    }

    @Override
    public Geometry geometry(List<Vector2> periods, Placement outer) {
      List<Vector2> ownPeriods = periods.stream().map(placement::inOwnFrame).toList();
      if (periods.size() > 1 || !isEndless()) {
        return figure.geometry(ownPeriods, placement.then(outer));
      }
      Geometry own = figure.geometry(ownPeriods);
      // A grating is drawn as one square cell, which no scale or shift along its strips may change.
      double along = periods.get(0).length() / own.getEnvelopeInternal().getWidth();
      return Outlines.moved(
          own,
          new Placement(along, 0, 0, placement.yy(), new Vector2(0, placement.shift().y()))
              .then(outer));
    }

    @Override
    public boolean isEndless() {
      return figure.isEndless();
    }
  }

  public static Figure union(List<Figure> members) {
    return combined("union", members, false);
  }

  /** The first less the others. */
  public static Figure difference(List<Figure> members) {
    return combined("difference", members, true);
  }

  private static Figure combined(String name, List<Figure> members, boolean subtracts) {
    require(!members.isEmpty(), "The " + name + " has no members. List at least one shape.");
    return new Combined(members, subtracts);
  }

  private record Combined(List<Figure> members, boolean subtracts) implements Figure {
    @Override
    public boolean isEndless() {
      return members.stream().allMatch(Figure::isEndless);
    }

    @Override
    public Geometry geometry(List<Vector2> periods) {
      return geometry(periods, Placement.IDENTITY);
    }

    @Override
    public Geometry geometry(List<Vector2> periods, Placement placement) {
      List<Geometry> parts =
          members.stream().map(member -> member.geometry(periods, placement)).toList();
      int points = parts.stream().mapToInt(Geometry::getNumPoints).sum();
      require(
          points <= Outlines.MOST_POINTS,
          "Its members have "
              + points
              + " points, with 256 for a circle, and the limit is "
              + Outlines.MOST_POINTS
              + ". Draw fewer or simpler ones.");
      if (!subtracts) {
        return Outlines.union(parts);
      }
      Geometry first = parts.get(0);
      Geometry result = Outlines.difference(first, Outlines.union(parts.subList(1, parts.size())));
      require(
          result.getArea() > 1e-9 * first.getArea(),
          "The difference is empty: the later shapes cover the first, at "
              + Outlines.describe(Outlines.point(first.getInteriorPoint().getCoordinate()))
              + " and everywhere else. Put the largest shape first.");
      return result;
    }
  }

  /** One period of a square wave along x, high in the middle of the cell. */
  public static Figure meander(double height, double run, double riser) {
    return periods -> {
      double period = Strip.periodAlong(periods);
      require(
          riser < period / 2,
          "The meander's risers are half a period wide or more. Make them narrower.");
      double outer = period / 4 + riser / 2;
      double inner = period / 4 - riser / 2;
      double top = height / 2;
      List<Vector2> right =
          List.of(
              new Vector2(inner, top - run),
              new Vector2(inner, -top),
              new Vector2(period / 2, -top),
              new Vector2(period / 2, run - top),
              new Vector2(outer, run - top),
              new Vector2(outer, top));
      List<Vector2> corners = new ArrayList<>(right);
      for (int i = right.size() - 1; i >= 0; i--) {
        corners.add(new Vector2(-right.get(i).x(), right.get(i).y()));
      }
      return Outlines.polygon(corners);
    };
  }
}
