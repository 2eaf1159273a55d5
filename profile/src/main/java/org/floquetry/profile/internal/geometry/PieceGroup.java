package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.refusal.Checks;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * The pieces of one screen that are congruent, and so share a mesh and its profiles.
 *
 * @param site the first of them, with the walls that any of them faces
 * @param placements the maps from it to each of them
 */
public record PieceGroup(Site site, List<Placement> placements) {
  /** Each piece needs six profiles at the least. */
  public static final int MOST_PIECES = Basis.MOST_PROFILES / 6;

  /** Refuses a shape of more pieces than can be solved, before each is compared with each. */
  static void requireFew(Geometry shape) {
    Checks.require(
        shape.getNumGeometries() <= MOST_PIECES,
        "It has "
            + shape.getNumGeometries()
            + " separate pieces, and the limit is "
            + MOST_PIECES
            + ", as each needs profiles of its own. Draw one cell alone, or fewer pieces.");
  }

  /** Parts a region into its separate pieces, and groups those. */
  public static List<PieceGroup> of(Region region, List<Inlay> inlays, Surroundings around) {
    return of(region, inlays, around, List.of());
  }

  /** The same among the pieces of other elements, which are given in the region's frame. */
  public static List<PieceGroup> of(
      Region region, List<Inlay> inlays, Surroundings around, List<Polygon> others) {
    List<Polygon> pieces = Outlines.pieces(region.geometry());
    List<Polygon> all = Stream.concat(pieces.stream(), others.stream()).toList();
    List<PieceGroup> groups = new ArrayList<>();
    for (int p = 0; p < pieces.size(); p++) {
      Polygon piece = pieces.get(p);
      List<Segment> crossings = Crossings.over(piece, around);
      Site site =
          new Site(
              pieces.size() == 1 ? region : Region.in(around.periods(), piece, region.slack()),
              walls(all, p, around.periods()),
              crossings,
              crossings.isEmpty() ? Double.POSITIVE_INFINITY : Crossings.gap(piece, around),
              Inlay.on(piece, inlays, around.periods()));
      new PieceGroup(site, List.of(Placement.IDENTITY)).addTo(groups);
    }
    return groups;
  }

  /** These pieces under a further map. */
  public PieceGroup moved(Placement map) {
    return new PieceGroup(site, placements.stream().map(own -> own.then(map)).toList());
  }

  /** Adds these pieces to the group that they are congruent to, or else as a new group. */
  public void addTo(List<PieceGroup> groups) {
    for (int g = 0; g < groups.size(); g++) {
      Optional<Placement> motion = Congruence.between(groups.get(g).site, site);
      if (motion.isPresent()) {
        groups.set(g, groups.get(g).with(this, motion.get()));
        return;
      }
    }
    groups.add(this);
  }

  private PieceGroup with(PieceGroup copies, Placement motion) {
    Placement back = motion.inverse();
    List<Segment> walls = new ArrayList<>(site.walls());
    SegmentIndex known = new SegmentIndex(walls);
    // A turned piece faces its own periodic copies with other sides than the first piece does.
    List<Segment> faced = new ArrayList<>(copies.site.walls());
    for (Vector2 tie : copies.site.region().ties()) {
      if (site.region().ties().stream()
          .noneMatch(own -> motion.direction(own).minus(tie).length() < site.region().touch())) {
        Outlines.sides(copies.site.region().geometry())
            .forEach(side -> faced.add(side.shifted(tie)));
      }
    }
    for (Segment wall : faced) {
      if (!Congruence.covers(List.of(wall), back, known, site.region().touch())) {
        walls.add(wall.moved(back));
      }
    }
    return new PieceGroup(
        new Site(site.region(), walls, site.crossings(), site.gap(), site.inlays()),
        Stream.concat(placements.stream(), copies.placements.stream().map(motion::then)).toList());
  }

  /** The sides of the other pieces, and of their periodic copies, that come near one piece. */
  private static List<Segment> walls(List<Polygon> pieces, int own, List<Vector2> periods) {
    Polygon piece = pieces.get(own);
    double near = Region.NEAR * Outlines.size(piece);
    Envelope box = piece.getEnvelopeInternal().copy();
    box.expandBy(near);
    List<Segment> walls = new ArrayList<>();
    for (int p = 0; p < pieces.size(); p++) {
      Polygon other = pieces.get(p);
      Vector2 offset = Outlines.centre(piece).minus(Outlines.centre(other));
      double reach = (box.getDiameter() + other.getEnvelopeInternal().getDiameter()) / 2;
      for (Vector2 shift : p == own ? List.<Vector2>of() : Copies.near(periods, offset, reach)) {
        Outlines.sides(other).stream()
            .map(side -> side.shifted(shift))
            .filter(side -> box.intersects(side.envelope()))
            .forEach(walls::add);
      }
    }
    return walls;
  }
}
