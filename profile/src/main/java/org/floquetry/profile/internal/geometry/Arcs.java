package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Turns arcs into chords. Their points depend on the ellipse alone, not on how it was turned or
 * mirrored or where an arc of it starts, so shapes that share an arc share its chords.
 */
public final class Arcs {
  /** Chords then lie within 0.4 of {@link Copies#TOUCH} times the diameter from their circle. */
  private static final double STEP = 2 * Math.PI / 256;

  /** A point within this share of a step from an end of the arc is left out. */
  private static final double END_MARGIN = 0.1;

  private Arcs() {}

  /** The corners of the image of the unit circle. */
  public static List<Vector2> ellipse(Placement map) {
    List<Vector2> points = points(map, phase(map), 2 * Math.PI);
    return points.subList(0, points.size() - 1);
  }

  /** The image of an arc of the unit circle, with both ends. A negative sweep runs clockwise. */
  public static List<Vector2> points(Placement map, double from, double sweep) {
    List<Vector2> points = new ArrayList<>(List.of(at(map, from)));
    double sense = Math.signum(sweep);
    double first = (sense * (phase(map) - from)) % STEP;
    for (int i = 0; first + i * STEP < Math.abs(sweep) - END_MARGIN * STEP; i++) {
      if (first + i * STEP > END_MARGIN * STEP) {
        points.add(at(map, from + sense * (first + i * STEP)));
      }
    }
    points.add(at(map, from + sweep));
    return points;
  }

  /** The angle that the orthogonal factor of the map's polar decomposition takes to +x. */
  private static double phase(Placement map) {
    return map.determinant() > 0
        ? Math.atan2(map.xy() - map.yx(), map.xx() + map.yy())
        : Math.atan2(map.xy() + map.yx(), map.xx() - map.yy());
  }

  private static Vector2 at(Placement map, double angle) {
    return map.point(new Vector2(Math.cos(angle), Math.sin(angle)));
  }
}
