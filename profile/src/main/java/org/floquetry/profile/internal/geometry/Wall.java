package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A side of an outline.
 *
 * @param ring the number of its ring, or −1 for a side of another piece or of a copy
 * @param start where it starts along that ring
 * @param perimeter the length of that ring
 */
record Wall(Segment segment, int ring, double start, double perimeter) {
  static Wall foreign(Segment side) {
    return new Wall(side, -1, 0, 0);
  }

  /** The walls of some rings. */
  static List<Wall> along(List<List<Segment>> rings) {
    List<Wall> walls = new ArrayList<>();
    for (int r = 0; r < rings.size(); r++) {
      double perimeter = rings.get(r).stream().mapToDouble(Segment::length).sum();
      double start = 0;
      for (Segment side : rings.get(r)) {
        walls.add(new Wall(side, r, start, perimeter));
        start += side.length();
      }
    }
    return walls;
  }

  boolean isForeign() {
    return ring < 0;
  }

  /**
   * The way along the outline from a share of this wall to where another is nearest to a point. It
   * is infinite between two rings.
   */
  double way(double share, Wall other, Vector2 point) {
    if (other.ring != ring) {
      return Double.POSITIVE_INFINITY;
    }
    double there = other.start + other.segment.nearest(point) * other.segment.length();
    double way = Math.abs(there - start - share * segment.length());
    return Math.min(way, perimeter - way);
  }
}
