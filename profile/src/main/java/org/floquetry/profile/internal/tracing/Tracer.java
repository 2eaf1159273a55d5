package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Envelope;

/** Follows the edges of some pixels, and lists where they pass between two samples. */
final class Tracer {
  /** The pixel on the left of each heading, from the corner where a step starts. */
  private static final int[] LEFT_I = {0, -1, -1, 0};

  private static final int[] LEFT_J = {0, 0, -1, -1};

  /** An edge at the border lies this many steps beyond the last sample, to cover a whole cell. */
  private static final double BEYOND = 0.52;

  /**
   * How far, in steps, an edge may lie from a sample that is on it: in a clean map, and in any
   * other.
   */
  private static final double ON_EDGE = 0.05;

  private static final double NEAR_EDGE = 0.65;

  /** How far, in steps, the edge of a map that leaks may lie beyond the two samples beside it. */
  private static final double OVERSHOOT = 0.2;

  private final Pixels pixels;
  private final boolean clean;

  /**
   * The stretch of a grid line that an edge must cross.
   *
   * @param step the distance between the two samples
   * @param border whether it is the border of the map, and no true edge
   */
  record Crossing(Vector2 inner, Vector2 outer, double step, boolean border) {
    Vector2 middle() {
      return inner.plus(outer).times(0.5);
    }
  }

  Tracer(Pixels pixels, boolean clean) {
    this.pixels = pixels;
    this.clean = clean;
  }

  /** All that the map covers. */
  Envelope box() {
    Vector2 low = position(0, 0).times(1 - BEYOND).plus(position(-1, -1).times(BEYOND));
    int i = pixels.x().length;
    int j = pixels.y().length;
    Vector2 high = position(i - 1, j - 1).times(1 - BEYOND).plus(position(i, j).times(BEYOND));
    return new Envelope(low.x(), high.x(), low.y(), high.y());
  }

  private Vector2 position(int i, int j) {
    return new Vector2(line(pixels.x(), i), line(pixels.y(), j));
  }

  private static double line(double[] lines, int index) {
    int last = lines.length - 1;
    return index < 0
        ? 2 * lines[0] - lines[1]
        : index > last ? 2 * lines[last] - lines[last - 1] : lines[index];
  }

  private boolean isEdge(int i, int j, int heading) {
    int right = (heading + 3) % 4;
    return pixels.at(i + LEFT_I[heading], j + LEFT_J[heading])
        && !pixels.at(i + LEFT_I[right], j + LEFT_J[right]);
  }

  /** The crossings of each closed edge in turn, with the inside on its left. */
  List<List<Crossing>> rings() {
    BitSet seen = new BitSet();
    List<List<Crossing>> rings = new ArrayList<>();
    for (int point = 0; point < pixels.size(); point++) {
      int i = point % pixels.x().length;
      int j = point / pixels.x().length;
      if (!seen.get(point) && isEdge(i, j, 0)) {
        rings.add(follow(i, j, seen));
      }
    }
    return rings;
  }

  /** Walks once around, turning left where two pixels meet at a corner only. */
  private List<Crossing> follow(int startI, int startJ, BitSet seen) {
    List<Crossing> ring = new ArrayList<>();
    int i = startI;
    int j = startJ;
    int heading = 0;
    do {
      if (heading == 0) {
        seen.set(j * pixels.x().length + i);
      }
      int right = (heading + 3) % 4;
      ring.add(
          crossing(
              i + LEFT_I[heading],
              j + LEFT_J[heading],
              LEFT_I[right] - LEFT_I[heading],
              LEFT_J[right] - LEFT_J[heading]));
      i += Pixels.SIDES.get(heading)[0];
      j += Pixels.SIDES.get(heading)[1];
      heading =
          isEdge(i, j, (heading + 1) % 4)
              ? (heading + 1) % 4
              : isEdge(i, j, heading) ? heading : right;
    } while (i != startI || j != startJ || heading != 0);
    return ring;
  }

  private boolean isOnEdge(int point) {
    return point >= 0 && pixels.onEdge()[point];
  }

  private Crossing crossing(int i, int j, int di, int dj) {
    int inner = j * pixels.x().length + i;
    int outer = pixels.beside(inner, di, dj);
    double middle = BEYOND;
    double half = ON_EDGE;
    // At a corner, the edge that a sample lies on may be the one that runs along this crossing.
    boolean alongEdge =
        isOnEdge(inner)
            ? isOnEdge(pixels.beside(inner, -di, -dj))
            : isOnEdge(pixels.beside(inner, 2 * di, 2 * dj));
    if (outer >= 0 && isOnEdge(inner) != isOnEdge(outer) && !alongEdge) {
      middle = pixels.onEdge()[inner] ? 0 : 1;
      half = clean ? ON_EDGE : NEAR_EDGE;
    } else if (outer >= 0) {
      middle = 0.5;
      half = clean ? 0.5 : 0.5 + OVERSHOOT;
    }
    Vector2 step = position(i + di, j + dj).minus(position(i, j));
    return new Crossing(
        position(i, j).plus(step.times(middle - half)),
        position(i, j).plus(step.times(middle + half)),
        step.length(),
        outer < 0);
  }
}
