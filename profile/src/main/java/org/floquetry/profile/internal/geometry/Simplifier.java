package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * Thins out the points of curves and of traced outlines. Douglas and Peucker's method picks the
 * points. Its chords cut inside every bend, which would move a resonance, so each chord is then
 * moved onto the line that best fits the curve it replaces, which keeps the area.
 */
public final class Simplifier {
  private static final double CORNER = Math.cos(Math.toRadians(60));

  private final double tolerance;
  private final Predicate<Vector2> fixed;
  private final Predicate<Vector2> kept;

  /**
   * A simplifier.
   *
   * @param fixed points that must stay where they are
   * @param kept points that must stay, but may move along a straight side
   */
  public Simplifier(double tolerance, Predicate<Vector2> fixed, Predicate<Vector2> kept) {
    this.tolerance = tolerance;
    this.fixed = fixed;
    this.kept = kept;
  }

  /** Simplifies a ring, to some factor times the tolerance. */
  public List<Vector2> simplify(List<Vector2> ring, double coarsening) {
    int size = ring.size();
    TreeSet<Integer> chosen = new TreeSet<>();
    for (int i = 0; i < size; i++) {
      Vector2 before = ring.get(i).minus(ring.get((i + size - 1) % size));
      Vector2 after = ring.get((i + 1) % size).minus(ring.get(i));
      boolean corner = before.dot(after) < CORNER * before.length() * after.length();
      if (corner || fixed.test(ring.get(i)) || kept.test(ring.get(i))) {
        chosen.add(i);
      }
    }
    if (chosen.size() < 2) {
      int start = chosen.isEmpty() ? 0 : chosen.first();
      chosen.addAll(List.of(start, (start + size / 2) % size));
    }
    // A ring smaller than the tolerance must not collapse.
    double own =
        Math.min(tolerance, Rim.segments(ring).stream().mapToDouble(Segment::length).sum() / 100);
    List<Integer> anchors = new ArrayList<>(chosen);
    for (int a = 0; a < anchors.size(); a++) {
      int next = a + 1 < anchors.size() ? anchors.get(a + 1) : anchors.get(0) + size;
      split(ring, anchors.get(a), next, coarsening * own, chosen);
    }
    return chosen.size() < 3 ? ring : restoreArea(ring, new ArrayList<>(chosen));
  }

  private static void split(
      List<Vector2> ring, int from, int to, double limit, Set<Integer> chosen) {
    Segment chord = new Segment(ring.get(from % ring.size()), ring.get(to % ring.size()));
    int worst = -1;
    double largest = limit;
    for (int i = from + 1; i < to; i++) {
      double distance = chord.distance(ring.get(i % ring.size()));
      if (distance > largest) {
        largest = distance * (1 + 1e-6);
        worst = i;
      }
    }
    if (worst >= 0) {
      chosen.add(worst % ring.size());
      split(ring, from, worst, limit, chosen);
      split(ring, worst, to, limit, chosen);
    }
  }

  private List<Vector2> restoreArea(List<Vector2> ring, List<Integer> chosen) {
    int count = chosen.size();
    List<Segment> chords = Rim.segments(chosen.stream().map(ring::get).toList());
    if (chords.size() < count) {
      return ring;
    }
    double[][] offsets = new double[count][];
    for (int c = 0; c < count; c++) {
      offsets[c] = fit(ring, chosen.get(c), chosen.get((c + 1) % count), chords.get(c));
    }
    List<Vector2> result = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      int before = (c + count - 1) % count;
      Vector2 point = chords.get(c).from();
      Vector2 step = step(chords.get(before), offsets[before][1], chords.get(c), offsets[c][0]);
      boolean tooFar = step.length() > 3 * tolerance;
      result.add(fixed.test(point) || tooFar ? point : point.plus(step));
    }
    return result;
  }

  /**
   * How far inward the line that best fits a curve lies from the start and the end of its chord.
   */
  private static double[] fit(List<Vector2> ring, int from, int to, Segment chord) {
    Vector2 along = chord.span().times(1 / chord.span().dot(chord.span()));
    double mean = 0;
    double moment = 0;
    for (int i = from; i != to; i = (i + 1) % ring.size()) {
      Vector2 a = ring.get(i).minus(chord.at(0.5));
      Vector2 b = ring.get((i + 1) % ring.size()).minus(chord.at(0.5));
      double start = a.dot(along);
      double end = b.dot(along);
      double first = a.dot(chord.inward());
      double second = b.dot(chord.inward());
      mean += (end - start) * (first + second) / 2;
      moment += (end - start) * (first * (2 * start + end) + second * (start + 2 * end)) / 6;
    }
    return new double[] {mean - 6 * moment, mean + 6 * moment};
  }

  /** How the point between two chords moves when each moves inward by its offset. */
  private Vector2 step(Segment first, double firstOffset, Segment second, double secondOffset) {
    Vector2 a = first.inward();
    Vector2 b = second.inward();
    double sine = a.cross(b);
    if (Math.abs(sine) > 0.4 || (kept.test(second.from()) && Math.abs(sine) > 1e-3)) {
      return new Vector2(
              firstOffset * b.y() - secondOffset * a.y(),
              secondOffset * a.x() - firstOffset * b.x())
          .times(1 / sine);
    }
    double total = first.length() + second.length();
    return a.times(firstOffset * first.length() / total)
        .plus(b.times(secondOffset * second.length() / total));
  }
}
