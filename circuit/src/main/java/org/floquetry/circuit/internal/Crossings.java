package org.floquetry.circuit.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Checks;
import org.floquetry.fft.internal.Vector2;

/**
 * Where the edge of one screen runs over another, the field on that other changes within the gap
 * between them. Profiles are graded toward their own edges only, so they resolve this far less well
 * than a gap to a like screen or a wall.
 */
final class Crossings {
  /**
   * By level, the size of a shape over the gap at which two overlapping squares, discs or rings
   * lose about 2 % of their capacitance, and so 1 % in frequency.
   */
  private static final double[] RESOLVED = {18, 30, 50, 70};

  private Crossings() {}

  /** A warning, if a screen's neighbour is too near for that. Gratings have profiles enough. */
  static Optional<String> doubt(Layout layout, int index, int level) {
    Sheet sheet = layout.sheets().get(index);
    double gap = Double.POSITIVE_INFINITY;
    for (int other = index - 1; other <= index + 1; other += 2) {
      if (other >= 0
          && other < layout.sheets().size()
          && !layout.sheets().get(other).element().equals(sheet.element())) {
        gap = Math.min(gap, Slab.thicknessOf(layout.gaps().get(Math.max(index, other))));
      }
    }
    List<Vector2> periods = layout.cell().shortestPeriods();
    if (layout.cell().isGrating() || gap * RESOLVED[level] > 2 * periods.get(1).length()) {
      return Optional.empty();
    }
    List<Vector2> points = sheet.element().outline(periods).stream().flatMap(List::stream).toList();
    double resolved =
        Math.max(extent(points, Vector2::x), extent(points, Vector2::y)) / RESOLVED[level];
    return gap >= resolved
        ? Optional.empty()
        : Optional.of(
            "A screen with other edges lies "
                + Checks.mm(gap)
                + " from it, and its profiles resolve such edges from "
                + Checks.mm(resolved)
                + ". Where the two overlap, resonances may be several per cent too high. "
                + Basis.Limits.remedy(level));
  }

  private static double extent(List<Vector2> points, ToDoubleFunction<Vector2> axis) {
    DoubleSummaryStatistics span = points.stream().mapToDouble(axis).summaryStatistics();
    return span.getMax() - span.getMin();
  }
}
