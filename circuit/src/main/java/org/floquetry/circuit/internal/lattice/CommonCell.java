package org.floquetry.circuit.internal.lattice;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.fft.internal.affine.Vector2;

/** Finds the smallest cell after which two lattices both repeat, and fills it with their cells. */
final class CommonCell {
  /** The most cells of any one screen that a common cell may hold. */
  static final int MOST_COPIES = 36;

  /**
   * Two gratings that cross at a slight angle have a long cell. It may be this many times as long
   * as it is wide, which equal gratings reach at half a degree.
   */
  private static final double LONGEST = 120;

  /** A strip's profiles follow it for at most this many times the longer side of the cell. */
  private static final double LONGEST_STRIP = 8;

  private CommonCell() {}

  /** That cell, unless it would hold too many of either lattice's own. */
  static Optional<Cell> of(Cell one, Cell other) {
    if (one.isGrating() && other.isGrating()) {
      return ofGratings(one, other);
    }
    if (one.isGrating()) {
      return of(other, one);
    }
    // Hermite's normal form: every sublattice has the vectors m a and k a + n b, with k below m.
    Vector2 a = one.shortestPeriods().get(0);
    Vector2 b = one.shortestPeriods().get(1);
    int m = multiple(a, other);
    for (int n = 1; m * n <= MOST_COPIES; n++) {
      for (int k = 0; k < m; k++) {
        Vector2 second = a.times(k).plus(b.times(n));
        if (isPeriod(second, other)) {
          return Optional.of(m * n == 1 ? one : tidied(new Cell(List.of(a.times(m), second))));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Cell> ofGratings(Cell one, Cell other) {
    Vector2 a = one.periods().get(0);
    Vector2 b = other.periods().get(0);
    if (Math.abs(a.cross(b)) <= Cell.ROUNDING * a.length() * b.length()) {
      return Optional.of(multiple(a, other))
          .filter(m -> m <= MOST_COPIES)
          .map(m -> new Cell(List.of(a.times(m))));
    }
    Cell crossed = Cell.withHarmonics(List.of(one.reciprocal().get(0), other.reciprocal().get(0)));
    return Optional.of(crossed)
        .filter(
            cell ->
                cell.longestPeriod() < LONGEST * cell.shortestPeriods().get(0).length()
                    && cell.periods().stream()
                        .allMatch(strip -> strip.length() < LONGEST_STRIP * cell.longestPeriod()))
        .map(CommonCell::tidied);
  }

  /** The same lattice by its shortest vectors: one toward +x, and the next counter-clockwise. */
  private static Cell tidied(Cell cell) {
    List<Vector2> periods = new ArrayList<>(cell.shortestPeriods());
    periods.sort(
        Comparator.comparingDouble(period -> (float) (-Math.abs(period.x()) / period.length())));
    Vector2 first = periods.get(0).times(Math.signum(periods.get(0).x()));
    return new Cell(List.of(first, periods.get(1).times(Math.signum(first.cross(periods.get(1))))));
  }

  /** The least multiple of a shift that is a period of a lattice, or one past the limit. */
  private static int multiple(Vector2 shift, Cell lattice) {
    return IntStream.rangeClosed(1, MOST_COPIES)
        .filter(m -> isPeriod(shift.times(m), lattice))
        .findFirst()
        .orElse(MOST_COPIES + 1);
  }

  private static boolean isPeriod(Vector2 shift, Cell lattice) {
    return new Cell(lattice.shortestPeriods())
        .reciprocal().stream().allMatch(harmonic -> Cell.repeats(harmonic, shift));
  }

  /** The number of a lattice's cells, or of a grating's strips, in a common cell. */
  static long copies(Cell own, Cell common) {
    if (!own.isGrating()) {
      return Math.round(common.area() / own.area());
    }
    Vector2 harmonic = own.reciprocal().get(0);
    return BigInteger.valueOf(common.m(harmonic))
        .gcd(BigInteger.valueOf(common.n(harmonic)))
        .longValue();
  }

  /** A lattice with the rounding of its periods undone, so that it fits a common cell exactly. */
  static Cell fitted(Cell own, Cell common) {
    List<Vector2> steps = common.reciprocal();
    return Cell.withHarmonics(
        own.reciprocal().stream()
            .map(
                harmonic ->
                    steps
                        .get(0)
                        .times(common.m(harmonic))
                        .plus(steps.get(steps.size() - 1).times(common.n(harmonic))))
            .toList());
  }

  /** The vectors of a fitted lattice that bring its cells into a common one, with zero first. */
  static List<Vector2> shifts(Cell own, Cell common) {
    int count = (int) copies(own, common);
    Vector2 a = own.shortestPeriods().get(0);
    // The cells lie in rows along a, each as long as a takes to become a period of the common cell.
    int columns = own.isGrating() ? count : multiple(a, common);
    Vector2 b = own.isGrating() ? Vector2.ZERO : own.shortestPeriods().get(1);
    return IntStream.range(0, count)
        .mapToObj(
            at ->
                at == 0
                    ? Vector2.ZERO
                    : a.times(at % columns).plus(b.times(Math.floorDiv(at, columns))))
        .toList();
  }
}
