package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;

/** Finds the samples of a map that lie on an edge itself, from the field that they hold. */
final class EdgeSamples {
  private static final double AGREEMENT = 0.8;

  /** On an edge, the current across it is under this share of that one step further in. */
  private static final double VANISHING = 0.03;

  /** A current below this share of the peak says nothing. */
  private static final double FAINT = 1e-3;

  /**
   * Smoothing turns the peak at an edge into a ramp outside it. A sample this far down is on it.
   */
  private static final double ON_RAMP = 0.7;

  /**
   * A current that keeps this share of itself over a step needs at least one more step to vanish.
   */
  private static final double STILL_FLOWING = 0.5;

  private final MapSamples samples;
  private final Pixels pixels;

  EdgeSamples(MapSamples samples, Pixels pixels) {
    this.samples = samples;
    this.pixels = pixels;
  }

  /** The last sample inside on the way to an edge, the one before it, and the axis of that way. */
  private record Step(int point, int inner, int axis, boolean straight) {}

  private List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    for (int point = 0; point < pixels.size(); point++) {
      for (int s = 0; s < Pixels.SIDES.size() && pixels.at(point); s++) {
        int di = Pixels.SIDES.get(s)[0];
        int dj = Pixels.SIDES.get(s)[1];
        int outer = pixels.beside(point, di, dj);
        int inner = pixels.beside(point, -di, -dj);
        if (outer >= 0 && !pixels.at(outer) && pixels.at(inner)) {
          boolean straight = true;
          for (int n = -1; n <= 1; n += 2) {
            straight &=
                pixels.at(pixels.beside(point, n * dj, n * di))
                    && !pixels.at(pixels.beside(outer, n * dj, n * di));
          }
          steps.add(new Step(point, inner, s % 2, straight));
        }
      }
    }
    return steps;
  }

  private boolean isTelling(Step step) {
    return along(step.inner, step.axis) > FAINT;
  }

  private boolean vanishes(Step step) {
    return along(step.point, step.axis) < VANISHING * along(step.inner, step.axis);
  }

  /**
   * Whether every edge runs through samples, as in a dump of a finite-difference solver at its own
   * nodes. There the current across an edge is zero, on its stair steps too.
   */
  boolean isNodeDump() {
    List<Step> telling = steps().stream().filter(this::isTelling).toList();
    return hasStraightEdgesOnSamples()
        && telling.stream().filter(this::vanishes).count() > AGREEMENT / 2 * telling.size();
  }

  private boolean hasStraightEdgesOnSamples() {
    List<Step> straight =
        steps().stream().filter(step -> step.straight && isTelling(step)).toList();
    return straight.size() >= 4
        && straight.stream().filter(this::vanishes).count() > AGREEMENT * straight.size();
  }

  /**
   * The pixels of a clean map, with the samples of its straight edges marked if those lie on them.
   */
  Pixels marked() {
    return hasStraightEdgesOnSamples()
        ? marked(step -> step.straight && isTelling(step) && vanishes(step))
        : pixels;
  }

  /**
   * The pixels with the samples of a map that leaks marked that lie near an edge: those past the
   * peak of a current along it, and those just beyond where a current toward it fades into the
   * leak.
   */
  Pixels markedInLeak() {
    Pixels marked = marked(step -> !isHeadOn(step) && isPastPeak(step));
    for (Step step : steps()) {
      if (step.straight
          && isHeadOn(step)
          && along(step.point, step.axis) > STILL_FLOWING * along(step.inner, step.axis)) {
        marked.onEdge()[2 * step.point - step.inner] = true;
      }
    }
    return marked;
  }

  private boolean isPastPeak(Step step) {
    double[] size = samples.magnitude;
    int deeper = Math.max(0, Math.min(size.length - 1, 2 * step.inner - step.point));
    return size[step.point] < ON_RAMP * size[step.inner] && size[step.inner] >= size[deeper];
  }

  private boolean isHeadOn(Step step) {
    return along(step.point, step.axis) > 1.3 * along(step.point, 1 - step.axis);
  }

  private Pixels marked(Predicate<Step> isOnEdge) {
    boolean[] onEdge = pixels.onEdge().clone();
    steps().stream().filter(isOnEdge).forEach(step -> onEdge[step.point] = true);
    return new Pixels(pixels.x(), pixels.y(), pixels.inside(), onEdge);
  }

  /** The squares between the samples of a node dump, as pixels of their own. */
  Pixels squares() {
    int columns = samples.x.length - 1;
    return Pixels.of(
        middles(samples.x), middles(samples.y), square -> holds(square + square / columns));
  }

  private static double[] middles(double[] lines) {
    return IntStream.range(1, lines.length)
        .mapToDouble(i -> (lines[i - 1] + lines[i]) / 2)
        .toArray();
  }

  /**
   * Whether the square with a sample as its lowest corner is inside. A sample at a convex corner is
   * zero, as both its components run along an edge. Such a square still has a side that current
   * crosses, and a square of metal in a concave corner has none.
   */
  private boolean holds(int corner) {
    int above = corner + samples.x.length;
    return (pixels.at(corner) && pixels.at(corner + 1) && pixels.at(above) && pixels.at(above + 1))
        || (crosses(corner, 1) && crosses(corner + 1, 1))
        || (crosses(above, 1) && crosses(above + 1, 1))
        || (crosses(corner, 0) && crosses(above, 0))
        || (crosses(corner + 1, 0) && crosses(above + 1, 0));
  }

  private boolean crosses(int point, int axis) {
    return pixels.at(point)
        && (pixels.isInterior(point) || along(point, axis) > 0.1 * along(point, 1 - axis));
  }

  private double along(int point, int axis) {
    return samples.currents.stream()
        .mapToDouble(current -> Math.abs(current[2 * point + axis]))
        .sum();
  }

  /**
   * The share of the current beside the edges that flows across them. A true current keeps to its
   * edges, and a field of the other kind of screen crosses them.
   */
  double shareAcross() {
    double across = 0;
    double all = Double.MIN_NORMAL;
    for (Step step : steps()) {
      Vector2 outward = Vector2.ZERO;
      for (int at = 0; at < 25; at++) {
        Vector2 offset = new Vector2(at % 5 - 2, Math.floorDiv(at, 5) - 2);
        outward =
            pixels.at(pixels.beside(step.point, (int) offset.x(), (int) offset.y()))
                ? outward
                : outward.plus(offset);
      }
      for (double[] current : samples.currents) {
        Vector2 value = new Vector2(current[2 * step.point], current[2 * step.point + 1]);
        across += Math.pow(value.dot(outward), 2);
        all += value.dot(value) * outward.dot(outward);
      }
    }
    return across / all;
  }
}
