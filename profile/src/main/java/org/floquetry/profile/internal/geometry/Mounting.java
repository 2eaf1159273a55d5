package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.refusal.Checks;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Puts parts on the shape of a screen, and refuses those that cannot work there.
 *
 * <p>The body of a load replaces the metal under it. A straight body never quite fits a curved or a
 * traced outline, and a hairline would open it or short it. So a hairline gap at its ends is
 * filled, and a sliver of metal along its sides is removed.
 */
public final class Mounting {
  /** A gap or a sliver is a hairline if it narrows to this share of the body's shorter side. */
  private static final double HAIRLINE = 0.02;

  /** Elsewhere it may be this share of the side that it lies along, as beside an arc. */
  private static final double DEEPEST = 0.15;

  /** The points at which each side is examined, and the steps outward from each. */
  private static final int POINTS = 9;

  private static final int STEPS = 40;

  /** The corners of the polygon that stands for the circle of a via. */
  private static final int CORNERS = 12;

  private final Geometry drawn;
  private final List<Vector2> periods;
  private final boolean aperture;
  private final double uncertainty;
  private final IndexedPointInAreaLocator locator;
  private final List<Inlay> inlays = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Geometry shape;

  /**
   * Mounts parts on a shape.
   *
   * @param uncertainty how far the shape's edges may be off, if they were traced in a map
   */
  public Mounting(
      Geometry drawn,
      List<Vector2> periods,
      boolean aperture,
      double uncertainty,
      Fittings fittings) {
    Region.in(periods, drawn, 0); // A shape that overlaps its copies is refused for that first.
    this.drawn = drawn;
    this.periods = periods;
    this.aperture = aperture;
    this.uncertainty = uncertainty;
    locator = new IndexedPointInAreaLocator(drawn);
    shape = drawn;
    requireApart(fittings);
    fittings.bodies().forEach(this::seat);
    for (Fittings.Foot foot : fittings.feet()) {
      if (!Outlines.rings(circle(foot, 0.98)).get(0).stream().allMatch(this::isMetal)) {
        add(circle(foot, 1));
      }
    }
    for (int b = 0; b < fittings.bodies().size(); b++) {
      inlays.add(Inlay.of(fittings.bodies().get(b), b, aperture));
    }
    for (int f = 0; f < fittings.feet().size(); f++) {
      inlays.add(Inlay.of(fittings.feet().get(f), f));
    }
    inlays.forEach(inlay -> add(inlay.polygon()));
    shape = Snapping.snapped(shape);
  }

  /** The metal or the opening, with the bodies as part of it. */
  public Geometry shape() {
    return shape;
  }

  /** The rings of a shape with no metal in the place of some bodies: what is to be etched. */
  public static List<List<Vector2>> artwork(
      List<List<Vector2>> rings,
      List<List<Vector2>> bodies,
      List<Vector2> periods,
      boolean aperture) {
    Mounting mounting =
        new Mounting(
            Outlines.evenOdd(rings), periods, aperture, 0, new Fittings(List.of(), List.of()));
    for (List<Vector2> body : bodies) {
      if (aperture) {
        mounting.add(Outlines.polygon(body));
      } else {
        mounting.shape = mounting.without(mounting.shape, Outlines.polygon(body));
      }
    }
    return Outlines.rings(mounting.shape);
  }

  public List<Inlay> inlays() {
    return inlays;
  }

  public List<String> warnings() {
    return warnings;
  }

  private static Polygon circle(Fittings.Foot foot, double share) {
    // The square's corners fall in the middle of sides, which lie outside the circle.
    double radius = share * foot.radius() / (share < 1 ? 1 : 0.97 * Math.cos(Math.PI / CORNERS));
    return Outlines.polygon(
        IntStream.range(0, CORNERS)
            .mapToDouble(n -> 2 * Math.PI * n / CORNERS)
            .mapToObj(a -> foot.centre().plus(new Vector2(Math.cos(a), Math.sin(a)).times(radius)))
            .toList());
  }

  private void requireApart(Fittings fittings) {
    List<String> names = new ArrayList<>();
    List<Polygon> areas = new ArrayList<>();
    for (Fittings.Body body : fittings.bodies()) {
      names.add(body.name());
      areas.add(Outlines.polygon(body.corners()));
    }
    for (Fittings.Foot foot : fittings.feet()) {
      names.add(foot.name());
      areas.add(circle(foot, 0.98));
    }
    for (int i = 0; i < areas.size(); i++) {
      Checks.require(
          Outlines.size(areas.get(i)) < periods.get(1).length(),
          names.get(i) + " is larger than the cell. Check its size and its unit.");
      for (int j = 0; j <= i; j++) {
        for (Vector2 shift : shifts(areas.get(j), areas.get(i))) {
          Geometry shared =
              Outlines.intersection(areas.get(i), Outlines.shifted(areas.get(j), shift));
          Checks.require(
              (i == j && shift.length() == 0) || shared.getArea() < 1e-6 * areas.get(i).getArea(),
              names.get(i)
                  + " overlaps "
                  + (i == j ? "its own periodic copy" : names.get(j))
                  + ". Move them apart.");
        }
      }
    }
  }

  /** The lattice vectors that may bring one area onto another. */
  private List<Vector2> shifts(Geometry moved, Geometry fixed) {
    return Copies.near(
        periods,
        Outlines.centre(fixed).minus(Outlines.centre(moved)),
        0.75 * (Outlines.size(fixed) + Outlines.size(moved)));
  }

  private Geometry without(Geometry area, Polygon part) {
    Geometry rest = area;
    for (Vector2 shift : area.isEmpty() ? List.<Vector2>of() : shifts(part, area)) {
      Geometry copy = Outlines.shifted(part, shift);
      rest = rest.intersects(copy) ? Outlines.difference(rest, copy) : rest;
    }
    return rest;
  }

  /** Adds an area in one piece, though the edge of the cell may run through it. */
  private void add(Polygon part) {
    if (!shape.covers(part)) {
      Geometry rest = without(shape, part);
      shape = rest.isEmpty() ? part : Outlines.union(rest, part);
    }
  }

  private boolean isMetal(Vector2 point) {
    for (Vector2 shift :
        Copies.near(periods, Outlines.centre(drawn).minus(point), 0.75 * Outlines.size(drawn))) {
      Vector2 copy = point.plus(shift);
      if (locator.locate(new Coordinate(copy.x(), copy.y())) != Location.EXTERIOR) {
        return !aperture;
      }
    }
    return aperture;
  }

  private void seat(Fittings.Body body) {
    Checks.require(
        !aperture
            || IntStream.rangeClosed(-POINTS, POINTS)
                .mapToObj(
                    n ->
                        body.centre()
                            .plus(body.along().times(body.length() * n / (2 * POINTS + 1))))
                .anyMatch(point -> !isMetal(point)),
        body.name()
            + " lies outside the opening. Correct 'at', which is in the screen's own frame.");
    List<Segment> sides = Rim.segments(body.corners());
    double hairline = Math.max(uncertainty, HAIRLINE * Math.min(body.length(), body.width()));
    int touched = 0;
    for (int s = 0; s < sides.size(); s++) {
      boolean end = s % 2 == 0;
      int met = mend(sides.get(s), end, hairline);
      Checks.require(
          !end || met > 0,
          body.name() + " touches no metal at one end. Check 'at' and 'along', or make it longer.");
      touched = end ? touched : Math.max(touched, POINTS - met);
    }
    if (touched == POINTS) {
      warnings.add(
          body.name()
              + " is bypassed by metal along its side. Make it as wide as the metal, or cut a"
              + " gap.");
    } else if (touched > POINTS / 3) {
      warnings.add(
          body.name()
              + " has metal along much of its side, which bypasses that part of it and lowers its"
              + " impedance. Make it as long as the gap that it bridges.");
    }
  }

  /**
   * Closes a hairline between one side of a body and the metal, or the air, that it ought to meet.
   * Returns the number of points at which it then meets that.
   */
  private int mend(Segment side, boolean metal, double hairline) {
    double deepest = Math.max(2 * hairline, DEEPEST * side.length());
    Vector2 step = side.inward().times(-deepest / STEPS);
    int[] depths = new int[POINTS];
    for (int n = 0; n < POINTS; n++) {
      Vector2 start = side.at((n + 0.5) / POINTS);
      while (depths[n] < STEPS && isMetal(start.plus(step.times(depths[n] + 0.05))) != metal) {
        depths[n]++;
      }
    }
    int[] met = IntStream.range(0, POINTS).filter(n -> depths[n] < STEPS).toArray();
    int least = Arrays.stream(depths).min().orElseThrow();
    if ((least - 1) * step.length() > hairline || met.length == 0) {
      return 0;
    }
    int most = Arrays.stream(met).map(n -> depths[n]).max().orElseThrow();
    // Where the whole side is to be cleared, a sliver too thin for the steps goes too.
    if (most > 0 || (metal == aperture && met.length == POINTS)) {
      Vector2 from = side.at((double) met[0] / POINTS);
      Vector2 to = side.at((met[met.length - 1] + 1.0) / POINTS);
      Vector2 depth = step.times(1.4 * most + 1);
      Polygon strip = Outlines.polygon(List.of(from, from.plus(depth), to.plus(depth), to));
      if (metal == aperture) {
        shape = without(shape, strip);
      } else {
        add(strip);
      }
    }
    return met.length;
  }
}
