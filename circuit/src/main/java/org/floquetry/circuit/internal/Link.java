package org.floquetry.circuit.internal;

import java.util.List;
import java.util.Optional;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.affine.Placement;

/**
 * One sum over far harmonics that joins two planes, or a plane to itself.
 *
 * <p>An element's own sum is split where it stands clear of its copies. Its outer part comes from
 * fields too short in range to reach them, so by Poisson's formula it is an integral over k that
 * knows nothing of the lattice, the incidence or the element's turn. That part is summed once, in
 * the element's own frame, on the smallest lattice that holds the element.
 *
 * @param apart the harmonics of such an outer part
 * @param scale the size of the screen over its size in the sum
 * @param factor the density of the true harmonics over that of the summed ones
 */
record Link(
    int first,
    int second,
    Moments.Pair pair,
    Optional<FarHarmonics.Range> apart,
    double scale,
    double factor) {
  /** The split's width in k times the gap. Copies then interact by about 1e-5 in the outer part. */
  private static final double CLEARANCE = 16;

  static Link between(int first, int second, Screen a, Screen b, double end) {
    Moments.Pair pair =
        new Moments.Pair(a, b, b.shift().minus(a.shift()), 0, Double.POSITIVE_INFINITY, end);
    return new Link(first, second, pair, Optional.empty(), 1, 1);
  }

  /** The one or two parts of a screen's own sum. */
  static List<Link> own(int plane, Screen screen, FarHarmonics.Range range) {
    Placement placement = screen.key().unshifted();
    double scale = placement.largestScale();
    boolean similar = scale < placement.smallestScale() * (1 + 1e-9);
    Placement frame = similar ? Placement.IDENTITY : placement.scaled(1 / scale, 1 / scale);
    Basis.Room room = screen.basis().room();
    double gap =
        frame.smallestScale() * Math.min(room.gap(), Math.max(room.width(), room.height()) / 2);
    double split = Screens.roundUp(Math.max(CLEARANCE / gap, range.start() * scale), 2);
    // Rounding makes the radius equal for every uniform scale, so that they share the outer part.
    double radius = (float) (screen.radius() * scale);
    if (!(2 * split < 0.7 * radius)) {
      return List.of(between(plane, plane, screen, screen, screen.radius()));
    }
    double width = Math.abs(frame.xx()) * room.width() + Math.abs(frame.xy()) * room.height();
    double height = Math.abs(frame.yx()) * room.width() + Math.abs(frame.yy()) * room.height();
    Cell cell =
        new Cell(
            List.of(
                new Vector2(width + CLEARANCE / split, 0),
                new Vector2(0, height + CLEARANCE / split)));
    Screen alone = screen.placed(frame, radius);
    return List.of(
        new Link(
            plane,
            plane,
            new Moments.Pair(screen, screen, Vector2.ZERO, 0, split / scale, 2 * split / scale),
            Optional.empty(),
            1,
            1),
        new Link(
            plane,
            plane,
            new Moments.Pair(alone, alone, Vector2.ZERO, split, Double.POSITIVE_INFINITY, radius),
            Optional.of(new FarHarmonics.Range(cell, split, split, Vector2.ZERO)),
            scale,
            range.cell().area() / (scale * scale * cell.area())));
  }

  /** The harmonics that it sums, given those of the stack. */
  FarHarmonics.Range range(FarHarmonics.Range ofStack) {
    return apart.orElse(ofStack);
  }

  /** The number of its moments for each polarisation, the remainder not counted. */
  int nodes(FarHarmonics.Range ofStack) {
    return range(ofStack).octaves(pair.end()) * FarHarmonics.OCTAVE.size();
  }

  /** Where its taper ends, in the frame of the sum. */
  double radius() {
    return Math.min(pair.first().radius(), pair.second().radius());
  }

  /** The factor on a line's H that goes with the moments, at a |k| in the frame of the sum. */
  double weight(int polarisation, double k) {
    return factor
        / (Moments.scale(pair.first(), polarisation, k)
            * Moments.scale(pair.second(), polarisation, k));
  }
}
