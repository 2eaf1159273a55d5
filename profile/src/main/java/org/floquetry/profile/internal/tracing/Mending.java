package org.floquetry.profile.internal.tracing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.floquetry.base.internal.numeric.Products;

/**
 * Corrects samples that the field puts on the wrong side of the outline: nulls of the field inside
 * it, and specks of noise.
 */
final class Mending {
  /** The most samples across a null. */
  private static final int WIDEST_NULL = 3;

  /** Beside a null the field grows by at least this factor in a step. Beside metal it falls. */
  private static final double GROWTH = 1.2;

  /**
   * How far a sample in a null may lie from the straight line across it, over the field at its
   * ends.
   */
  private static final double CURVATURE = 0.15;

  /** A piece or a hole of fewer samples is noise, unless the map is clean and the piece strong. */
  private static final int FEWEST_SAMPLES = 5;

  private static final double STRONG = 0.05;

  /** In a map that leaks, the field must jump by this factor across a true edge. */
  private static final double LEAST_JUMP = 2.5;

  private static final List<int[]> LINES =
      List.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {1, 1}, new int[] {1, -1});

  private Mending() {}

  /**
   * The evidence with every null filled in, where the field passes through zero within its support.
   */
  static Evidence withoutNulls(MapSamples samples, Evidence evidence) {
    Pixels pixels = Pixels.of(samples.x, samples.y, evidence::isInside);
    double[] filled = evidence.strength().clone();
    for (int start = 0; start < pixels.size(); start++) {
      for (int l = 0; l < LINES.size() && pixels.at(start); l++) {
        int[] line = LINES.get(l);
        int steps = 1;
        while (steps <= WIDEST_NULL
            && !pixels.at(pixels.beside(start, steps * line[0], steps * line[1]))) {
          steps++;
        }
        int end = pixels.beside(start, steps * line[0], steps * line[1]);
        if (steps > 1 && pixels.at(end)) {
          fill(
              samples,
              evidence,
              new Gap(
                  pixels.beside(start, -line[0], -line[1]),
                  start,
                  end,
                  pixels.beside(end, line[0], line[1]),
                  steps),
              filled);
        }
      }
    }
    return new Evidence(filled, evidence.reference(), evidence.leak());
  }

  /** Two samples inside with none between them, and the samples before and after, or −1. */
  private record Gap(int before, int start, int end, int after, int steps) {}

  private static void fill(MapSamples samples, Evidence evidence, Gap gap, double[] filled) {
    double[] size = evidence.strength();
    double agreement = 0;
    for (double[] current : samples.currents) {
      agreement += Products.dot(current, 2 * gap.start, current, 2 * gap.end, 2);
    }
    double ends = Math.min(size[gap.start], size[gap.end]);
    boolean grows =
        gap.before >= 0
            && gap.after >= 0
            && size[gap.before] + size[gap.after] > GROWTH * (size[gap.start] + size[gap.end]);
    for (int step = 1; step < gap.steps && agreement < 0; step++) {
      int point = gap.start + step * (gap.end - gap.start) / gap.steps;
      // A thin strip of metal carries charge, and so has a strong normal field.
      boolean uncharged = samples.normal[point] > 0 && samples.normal[point] < ends;
      double off = 0;
      for (double[] current : samples.currents) {
        for (int axis = 0; axis < 2; axis++) {
          double expected =
              (current[2 * gap.start + axis] * (gap.steps - step)
                      + current[2 * gap.end + axis] * step)
                  / gap.steps;
          off += Math.pow(current[2 * point + axis] - expected, 2);
        }
      }
      if ((grows || uncharged)
          && Math.sqrt(off) < 1.5 * evidence.reference()[point] + CURVATURE * ends) {
        filled[point] = Math.max(filled[point], Math.max(ends, 2 * evidence.reference()[point]));
      }
    }
  }

  /** The pixels without the pieces and holes that are noise. */
  static Pixels withoutSpecks(Pixels pixels, Evidence evidence) {
    boolean[] inside = pixels.inside().clone();
    for (int[] component : pixels.components()) {
      boolean piece = pixels.at(component[0]);
      boolean strong =
          Arrays.stream(component).anyMatch(point -> evidence.strength()[point] > STRONG);
      boolean small = component.length < FEWEST_SAMPLES;
      boolean speck = component.length == 1 || (small && piece && !strong);
      if (!evidence.isClean() && component.length < pixels.size() / 50) {
        boolean thin = piece && Arrays.stream(component).noneMatch(pixels::isInterior);
        speck =
            small
                || (thin && (!strong || component.length < 4 * FEWEST_SAMPLES))
                || jump(pixels, component, evidence.strength()) < LEAST_JUMP;
      }
      for (int at = 0; speck && at < component.length; at++) {
        inside[component[at]] = !piece;
      }
    }
    return new Pixels(pixels.x(), pixels.y(), inside, pixels.onEdge());
  }

  /** The median ratio of the field inside to that outside, around a piece or a hole. */
  private static double jump(Pixels pixels, int[] component, double[] strength) {
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (int point : component) {
      for (int[] side : Pixels.SIDES) {
        int other = pixels.beside(point, side[0], side[1]);
        if (other >= 0 && pixels.at(other) != pixels.at(point)) {
          ratios.add(
              pixels.at(point)
                  ? strength[point] / strength[other]
                  : strength[other] / strength[point]);
        }
      }
    }
    double[] sorted = ratios.build().sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
