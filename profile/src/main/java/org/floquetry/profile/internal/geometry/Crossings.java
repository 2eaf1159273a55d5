package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Surroundings;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds the edges of other screens that run over a piece across a thin film. The charge on the
 * piece changes within the film's thickness there, so its mesh must follow those edges too.
 */
public final class Crossings {
  /** A conductor within this share of a piece's size makes a transmission line with it. */
  public static final double THIN = 1.0 / 10;

  /**
   * By level, the size of a piece over the gap from which cells or polynomials that ignore a
   * crossing edge lose about half a per cent of the capacitance between two squares.
   */
  private static final double[] UNRESOLVED = {14, 14, 12, 10};

  private Crossings() {}

  /** Whether any such edge runs over a shape. */
  public static boolean exist(Geometry shape, Surroundings around) {
    return !over(shape, around).isEmpty();
  }

  /** The gap to the nearest screen whose edges matter to a piece, in steps, or infinity. */
  static double gap(Geometry piece, Surroundings around) {
    double size = Outlines.size(piece);
    return near(piece, around)
        .mapToDouble(neighbour -> size * Steps.rounded(neighbour.gap() / size, 1, false))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Stream<Surroundings.Neighbour> near(Geometry piece, Surroundings around) {
    double thickest = Outlines.size(piece) / around.byLevel(UNRESOLVED);
    return around.neighbours().stream().filter(neighbour -> neighbour.gap() < thickest);
  }

  /** The parts of such edges that lie over a piece and clear of its own edge. */
  static List<Segment> over(Geometry piece, Surroundings around) {
    List<Segment> sides = new ArrayList<>();
    Envelope box = piece.getEnvelopeInternal();
    for (Surroundings.Neighbour neighbour : near(piece, around).toList()) {
      Geometry outline =
          Outlines.lines(
              neighbour.outline().get().stream().flatMap(r -> Rim.segments(r).stream()).toList());
      Vector2 offset = Outlines.centre(piece).minus(Outlines.centre(outline));
      double reach = (box.getDiameter() + outline.getEnvelopeInternal().getDiameter()) / 2;
      for (Vector2 shift : Copies.near(around.periods(), offset, reach)) {
        for (Segment side : Outlines.segments(outline)) {
          Segment copy = side.shifted(shift);
          if (box.intersects(copy.envelope())) {
            sides.add(copy);
          }
        }
      }
    }
    return sides.isEmpty() ? sides : within(piece, sides, gap(piece, around));
  }

  /** The parts of some lines that lie inside an area, by half a gap or more. */
  public static List<Segment> within(Geometry area, List<Segment> lines, double gap) {
    double clearance = clearance(gap, Outlines.size(area));
    Geometry inside = Outlines.shrunk(area, clearance);
    return inside.isEmpty()
        ? List.of()
        : Outlines.segments(
            OverlayNGRobust.overlay(Outlines.lines(lines), inside, OverlayNG.INTERSECTION));
  }

  /** An edge nearer than this to the piece's own edge is served by the layers there. */
  public static double clearance(double gap, double size) {
    return Math.max(gap / 2, 10 * Copies.TOUCH * size);
  }
}
