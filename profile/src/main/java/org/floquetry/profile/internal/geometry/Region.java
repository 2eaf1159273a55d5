package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A support among its periodic copies.
 *
 * @param slack how far its outline may be moved to simplify it, beyond the usual
 * @param ties the lattice vectors to copies so near that they shape its charge
 * @param seams those of them to copies with which it shares an edge
 * @param gap the distance to the nearest copy, up to the region's own size
 */
public record Region(
    Geometry geometry, double slack, List<Vector2> ties, List<Vector2> seams, double gap) {
  /** Metal within this share of a piece's size shapes the charge at the edge that faces it. */
  static final double NEAR = 0.1;

  /** A support with no neighbours. */
  public static Region alone(Geometry geometry, double slack) {
    return new Region(geometry, slack, List.of(), List.of(), Outlines.size(geometry));
  }

  /** A support in a lattice. Refuses one that overlaps its copies. */
  public static Region in(List<Vector2> periods, Geometry geometry, double slack) {
    Copies.requireRoom(periods, geometry);
    double size = Outlines.size(geometry);
    double touch = Copies.TOUCH * size;
    Envelope box = geometry.getEnvelopeInternal();
    List<Vector2> ties = new ArrayList<>();
    List<Vector2> seams = new ArrayList<>();
    double gap = size;
    for (Vector2 vector : Copies.within(periods, box.getDiameter() + size / 2)) {
      double apart =
          Math.max(Math.abs(vector.x()) - box.getWidth(), Math.abs(vector.y()) - box.getHeight());
      if (apart > size / 2) {
        continue;
      }
      Geometry copy = Outlines.shifted(geometry, vector);
      double distance = IndexedFacetDistance.distance(geometry, copy);
      if (apart < 0 && !Outlines.intersection(geometry, copy).buffer(-touch / 2).isEmpty()) {
        throw Copies.overlap(size, vector);
      }
      if (distance < NEAR * size) {
        ties.add(vector);
      }
      if (distance < touch && sharedLength(geometry, copy, touch) > 20 * touch) {
        seams.add(vector);
      } else if (distance >= touch) {
        gap = Math.min(gap, distance);
      }
    }
    return new Region(geometry, slack, ties, seams, gap);
  }

  private static double sharedLength(Geometry own, Geometry copy, double touch) {
    return OverlayNGRobust.overlay(own.getBoundary(), copy.buffer(touch), OverlayNG.INTERSECTION)
        .getLength();
  }

  /**
   * The same, with pieces that the cell's edge cut apart moved together again, so that the region
   * runs on from cell to cell only where it truly does.
   */
  public static Region whole(List<Vector2> periods, Geometry geometry, double slack) {
    PieceGroup.requireFew(geometry);
    Region region = in(periods, geometry, slack);
    List<Geometry> pieces = new ArrayList<>(Outlines.pieces(geometry));
    pieces.sort(Comparator.comparingDouble(piece -> -piece.getArea()));
    for (int i = 0; i < pieces.size() && !region.seams.isEmpty(); i++) {
      for (int j = i + 1; j < pieces.size(); j++) {
        // A piece that has grown may reach copies that the drawn shape does not, such as diagonal
        // ones.
        for (Vector2 shift : shiftsToward(pieces.get(i), pieces.get(j), periods)) {
          Geometry copy = Outlines.shifted(pieces.get(j), shift);
          if (copy.getEnvelopeInternal().distance(pieces.get(i).getEnvelopeInternal())
                  > region.touch()
              || IndexedFacetDistance.distance(pieces.get(i), copy) > region.touch()) {
            continue;
          }
          Geometry both = Snapping.snapped(Outlines.union(pieces.get(i), copy), region.touch());
          if (both.getNumGeometries() == 1) {
            pieces.set(i, both);
            pieces.remove(j);
            j = i;
            break;
          }
        }
      }
    }
    return pieces.size() == geometry.getNumGeometries()
        ? region
        : in(periods, Snapping.snapped(Outlines.union(pieces), region.touch()), slack);
  }

  /** The lattice vectors that may bring one piece to touch another. */
  private static List<Vector2> shiftsToward(Geometry fixed, Geometry moved, List<Vector2> periods) {
    double sizes =
        fixed.getEnvelopeInternal().getDiameter() + moved.getEnvelopeInternal().getDiameter();
    return Copies.near(
        periods,
        Outlines.centre(fixed).minus(Outlines.centre(moved)),
        (0.5 + Copies.TOUCH) * sizes);
  }

  /** The longer side of the bounding box. */
  public double size() {
    return Outlines.size(geometry);
  }

  /** Equal for regions with the same mesh and kernel. */
  String key() {
    ContentHash fingerprint = new ContentHash().add(slack).add(ties).add(seams);
    Outlines.rings(geometry).forEach(fingerprint::add);
    return fingerprint.toString();
  }

  public Basis.Room room() {
    Envelope box = geometry.getEnvelopeInternal();
    return ties.isEmpty()
        ? new Basis.Room(box.getWidth(), box.getHeight(), Math.min(gap, size() / 2))
        : Basis.Room.NONE;
  }

  /** The same, without the copies that come near it but do not join it. */
  public Region withoutGaps() {
    return new Region(geometry, slack, seams, seams, size());
  }

  public double touch() {
    return Copies.TOUCH * size();
  }

  /** The independent directions in which the support runs on from cell to cell. */
  public List<Vector2> runs() {
    return Copies.independent(seams);
  }
}
