package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * Reduces a traced outline to one cell. A map may show parts of neighbouring cells in its margin,
 * an element cut by the cell's edge, or one that runs on from cell to cell.
 *
 * @param box all that the map covers
 */
public record Folding(Geometry traced, Envelope box, double cell) {

  /** Whether the outline reaches the border of the map. */
  public boolean isCut(Geometry part) {
    Envelope inner = box.copy();
    inner.expandBy(-cell / 10);
    return !inner.contains(part.getEnvelopeInternal());
  }

  /** Whether it reaches one border and not the opposite one, unlike a map cropped to its shape. */
  public boolean isCutOnOneSide() {
    Envelope own = traced.getEnvelopeInternal();
    double near = cell / 10;
    return (own.getMinX() - box.getMinX() < near) != (box.getMaxX() - own.getMaxX() < near)
        || (own.getMinY() - box.getMinY() < near) != (box.getMaxY() - own.getMaxY() < near);
  }

  /** The outline of one cell, if the map shows that it repeats with these periods. */
  public Optional<Geometry> into(List<Vector2> periods) {
    List<Polygon> pieces = Outlines.pieces(traced);
    if (pieces.size() == 1 && !isCut(traced)) {
      return Optional.empty();
    }
    List<Vector2> shifts = Copies.within(periods, box.getDiameter());
    pieces.sort(
        Comparator.<Polygon, Boolean>comparing(this::isCut)
            .thenComparingDouble(piece -> Outlines.centre(piece).length()));
    List<Polygon> kept = new ArrayList<>();
    for (Polygon piece : pieces) {
      if (kept.stream().noneMatch(known -> !isCut(known) && isCopy(piece, known, shifts))) {
        kept.add(piece);
      }
    }
    if (kept.stream().anyMatch(this::isCut)) {
      return clipped(periods);
    }
    return kept.size() < pieces.size() ? Optional.of(Outlines.together(kept)) : Optional.empty();
  }

  private boolean isCopy(Polygon piece, Polygon known, List<Vector2> shifts) {
    for (Vector2 shift : shifts) {
      Geometry copy = Outlines.shifted(known, shift);
      Envelope room = copy.getEnvelopeInternal().copy();
      room.expandBy(1.5 * cell);
      boolean comparable = isCut(piece) || piece.getArea() > known.getArea() / 2;
      if (comparable
          && room.contains(piece.getEnvelopeInternal())
          && copy.buffer(1.5 * cell).covers(piece)) {
        return true;
      }
    }
    return false;
  }

  /** Any brick that is one period long and has the cell's area tiles the plane. */
  private Optional<Geometry> clipped(List<Vector2> periods) {
    double area = Math.abs(periods.get(0).cross(periods.get(1)));
    for (Vector2 side : Copies.within(periods, 1.01 * periods.get(1).length())) {
      Vector2 across = new Vector2(-side.y(), side.x()).times(area / side.dot(side));
      Geometry brick = Outlines.parallelogram(Outlines.point(box.centre()), side, across);
      if (box.covers(brick.getEnvelopeInternal())) {
        Geometry inside = Outlines.intersection(traced, brick);
        List<Vector2> seams = inside.isEmpty() ? List.of() : Region.in(periods, inside, 0).seams();
        return seams.isEmpty()
            ? Optional.empty()
            : Optional.of(Region.whole(periods, inside, 0).geometry());
      }
    }
    return Optional.empty();
  }
}
