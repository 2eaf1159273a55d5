package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Mirror;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.Site;

/**
 * Moves the points of a mesh with its outline, and with the edges that cross it. A point on a side
 * stays on it, and any other moves as the sides near it do (Shepard's interpolation).
 */
final class Warp {
  /** A corner that moves by more than this share of the piece, against its centre, is another. */
  private static final double FURTHEST = 0.1;

  private final List<Segment> before = new ArrayList<>();
  private final List<Segment> after = new ArrayList<>();
  private final Vector2 shift;
  private final double size;

  private Warp(Region from, Region to) {
    shift = Outlines.centre(to.geometry()).minus(Outlines.centre(from.geometry()));
    size = from.size();
  }

  /** The warp between two sites, if their sides correspond one to one. */
  static Optional<Warp> between(Site from, Site to) {
    Warp warp = new Warp(from.region(), to.region());
    List<List<Vector2>> rings = Outlines.rings(from.region().geometry());
    List<List<Vector2>> moved = Outlines.rings(to.region().geometry());
    boolean alike =
        rings.size() == moved.size()
            && IntStream.range(0, rings.size())
                .allMatch(r -> warp.addRing(rings.get(r), moved.get(r)))
            && warp.addLines(from.crossings(), to.crossings());
    return alike ? Optional.of(warp) : Optional.empty();
  }

  private double miss(Vector2 old, Vector2 moved) {
    return moved.minus(old).minus(shift).length();
  }

  /** A ring may start at another of its corners than before. */
  private boolean addRing(List<Vector2> ring, List<Vector2> moved) {
    List<Segment> sides = Rim.segments(ring);
    List<Segment> others = new ArrayList<>(Rim.segments(moved));
    if (sides.size() != others.size()) {
      return false;
    }
    Segment first =
        Collections.min(others, Comparator.comparingDouble(other -> miss(sides.get(0), other)));
    Collections.rotate(others, -others.indexOf(first));
    return IntStream.range(0, sides.size()).allMatch(n -> add(sides.get(n), others.get(n)));
  }

  /** Lines may come in any order, and either way round. */
  private boolean addLines(List<Segment> lines, List<Segment> moved) {
    List<Segment> left = new ArrayList<>(moved);
    for (Segment line : lines) {
      Segment reversed = new Segment(line.to(), line.from());
      Optional<Segment> nearest =
          left.stream()
              .min(
                  Comparator.comparingDouble(
                      other -> Math.min(miss(line, other), miss(reversed, other))));
      if (nearest.isEmpty()
          || !add(
              miss(line, nearest.get()) <= miss(reversed, nearest.get()) ? line : reversed,
              nearest.get())) {
        return false;
      }
      left.remove(nearest.get());
    }
    return left.isEmpty();
  }

  private double miss(Segment old, Segment moved) {
    return Math.max(miss(old.from(), moved.from()), miss(old.to(), moved.to()));
  }

  private boolean add(Segment old, Segment moved) {
    before.add(old);
    after.add(moved);
    return miss(old, moved) < FURTHEST * size;
  }

  /**
   * Whether a test holds for the middle of each side, before and after. Of the short sides of a
   * curve, only those about a spacing apart are tested.
   */
  boolean holdsOnSides(double spacing, BiPredicate<Vector2, Vector2> test) {
    double untested = 0;
    for (int n = 0; n < before.size(); n++) {
      untested += before.get(n).length();
      if (untested >= spacing) {
        untested = 0;
        if (!test.test(before.get(n).at(0.5), after.get(n).at(0.5))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Where a point goes. Each side weighs about as the integral of 1/r³ along it. */
  Vector2 moved(Vector2 point) {
    double total = 0;
    double x = 0;
    double y = 0;
    for (int n = 0; n < before.size(); n++) {
      Vector2 from = before.get(n).from();
      double spanX = before.get(n).to().x() - from.x();
      double spanY = before.get(n).to().y() - from.y();
      double square = spanX * spanX + spanY * spanY;
      double along = ((point.x() - from.x()) * spanX + (point.y() - from.y()) * spanY) / square;
      double share = along < 0 ? 0 : along > 1 ? 1 : along;
      double footX = from.x() + share * spanX;
      double footY = from.y() + share * spanY;
      double gapX = footX - point.x();
      double gapY = footY - point.y();
      double distance = Math.sqrt(gapX * gapX + gapY * gapY) + 1e-12 * size;
      double weight = 1 / (distance * distance * (1 + 2 * distance / Math.sqrt(square)));
      Segment moved = after.get(n);
      total += weight;
      x += weight * ((1 - share) * moved.from().x() + share * moved.to().x() - footX);
      y += weight * ((1 - share) * moved.from().y() + share * moved.to().y() - footY);
    }
    return point.plus(new Vector2(x / total, y / total));
  }

  /** The triangles of a sector between some mirrors. Points on a mirror stay on its like. */
  List<Triangle> moved(List<Triangle> sector, List<Mirror> mirrors, List<Mirror> movedMirrors) {
    Map<Vector2, Vector2> known = new HashMap<>();
    UnaryOperator<Vector2> move =
        point -> {
          int[] on =
              IntStream.range(0, mirrors.size())
                  .filter(m -> Math.abs(mirrors.get(m).height(point)) < 1e-9 * size)
                  .toArray();
          Vector2 moved = on.length > 1 ? movedMirrors.get(0).point() : moved(point);
          return on.length == 1
              ? moved.minus(
                  movedMirrors.get(on[0]).normal().times(movedMirrors.get(on[0]).height(moved)))
              : moved;
        };
    return sector.stream()
        .map(
            t ->
                new Triangle(
                    known.computeIfAbsent(t.a(), move),
                    known.computeIfAbsent(t.b(), move),
                    known.computeIfAbsent(t.c(), move)))
        .toList();
  }
}
