package org.floquetry.profile.internal.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;

/** The points along a spline, given by control points or by the points that it passes through. */
final class Splines {
  static final int CLOSED = 1;
  private static final int HIGHEST_DEGREE = 25;

  /** How far a curve may lie from its chords, over its size: as far as a circle does. */
  private static final double FLATNESS = 0.4 * Copies.TOUCH;

  /** A span is halved at most this often, which only a cusp needs. */
  private static final int MOST_HALVINGS = 9;

  /** Each Gauss–Seidel sweep at least halves the error, so this many reach rounding. */
  private static final int SWEEPS = 54;

  private Splines() {}

  /** The points of a SPLINE or of a hatch's edge, which differ in the code of their weights. */
  static List<Vector2> points(Entity entity, int degree, boolean closed, int weightCode) {
    List<Vector2> controls = entity.points(10);
    List<Vector2> points =
        controls.isEmpty()
            ? fitted(entity, closed)
            : controlled(entity, controls, degree, closed, entity.numbers(weightCode));
    if (closed) {
      points.add(points.get(0));
    }
    return points;
  }

  /** A rational B-spline, by de Boor's algorithm. */
  private static List<Vector2> controlled(
      Entity entity, List<Vector2> controls, int degree, boolean closed, double[] weights) {
    double[] stated = entity.numbers(40);
    int given = controls.size();
    // A periodic spline may leave out the points and knots that repeat.
    boolean wraps = closed && stated.length == given + 1;
    int count = wraps ? given + degree : given;
    boolean sound =
        degree >= 1
            && degree <= HIGHEST_DEGREE
            && count > degree
            && (wraps || stated.length == count + degree + 1)
            && (weights.length == 0 || weights.length == given)
            && Arrays.stream(weights).allMatch(weight -> weight > 1e-15)
            && IntStream.range(1, stated.length).allMatch(i -> stated[i] >= stated[i - 1]);
    double[] knots = sound && wraps ? unwrapped(stated, degree) : stated;
    if (!sound || knots[count] <= knots[degree]) {
      throw entity.fault(
          "has a degree, knots and weights that do not fit its "
              + given
              + " control points. Convert it to a polyline.");
    }
    List<Vector2> points = new ArrayList<>();
    double flatness = FLATNESS * Linework.size(controls);
    for (int k = degree; k < count; k++) {
      int span = k;
      DoubleFunction<Vector2> curve =
          t -> {
            double[][] work = new double[degree + 1][];
            for (int j = 0; j <= degree; j++) {
              int i = (span - degree + j) % given;
              double weight = weights.length == 0 ? 1 : weights[i];
              work[j] =
                  new double[] {weight * controls.get(i).x(), weight * controls.get(i).y(), weight};
            }
            for (int r = 1; r <= degree; r++) {
              for (int j = degree; j >= r; j--) {
                double left = knots[span - degree + j];
                double share = (t - left) / (knots[span + 1 + j - r] - left);
                for (int c = 0; c < 3; c++) {
                  work[j][c] = (1 - share) * work[j - 1][c] + share * work[j][c];
                }
              }
            }
            return new Vector2(
                work[degree][0] / work[degree][2], work[degree][1] / work[degree][2]);
          };
      if (knots[span + 1] > knots[span]) {
        addSpan(curve, knots[span], knots[span + 1], flatness, points);
      }
    }
    return points;
  }

  private static double[] unwrapped(double[] knots, int degree) {
    int count = knots.length - 1;
    return IntStream.rangeClosed(-degree, count + degree)
        .mapToDouble(
            i ->
                knots[Math.floorMod(i, count)]
                    + Math.floorDiv(i, count) * (knots[count] - knots[0]))
        .toArray();
  }

  /**
   * The cubic through the fit points, with the chord length as its parameter, as in AutoCAD. An end
   * with no stated tangent has no curvature.
   */
  private static List<Vector2> fitted(Entity entity, boolean closed) {
    List<Vector2> through = entity.points(11);
    List<Segment> chords = closed ? Rim.segments(through) : Linework.segments(through);
    if (chords.isEmpty()) {
      throw entity.fault("has fewer than two points. Delete it.");
    }
    int count = chords.size();
    Vector2[] slopes = new Vector2[count + 1];
    Arrays.fill(slopes, Vector2.ZERO);
    Optional<Vector2> start = tangent(entity, 12);
    Optional<Vector2> end = tangent(entity, 13);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = closed ? 0 : 1; i < count; i++) {
        int before = (i + count - 1) % count;
        double share =
            chords.get(i).length() / (chords.get(before).length() + chords.get(i).length());
        slopes[i] =
            straightening(chords.get(before), slopes[before])
                .times(share)
                .plus(straightening(chords.get(i), slopes[i + 1]).times(1 - share));
      }
      if (closed) {
        slopes[count] = slopes[0];
      } else {
        slopes[0] = start.orElse(straightening(chords.get(0), slopes[1]));
        slopes[count] = end.orElse(straightening(chords.get(count - 1), slopes[count - 1]));
      }
    }
    List<Vector2> points = new ArrayList<>();
    double flatness = FLATNESS * Linework.size(through);
    for (int i = 0; i < count; i++) {
      Segment chord = chords.get(i);
      Vector2 first = slopes[i].times(chord.length()).minus(chord.span());
      Vector2 second = slopes[i + 1].times(chord.length()).minus(chord.span());
      addSpan(
          t -> chord.at(t).plus(first.times(1 - t).minus(second.times(t)).times(t * (1 - t))),
          0,
          1,
          flatness,
          points);
    }
    return points;
  }

  /** The slope that leaves a cubic without curvature at one end, given that at the other. */
  private static Vector2 straightening(Segment chord, Vector2 other) {
    return chord.span().times(1.5 / chord.length()).minus(other.times(0.5));
  }

  private static Optional<Vector2> tangent(Entity entity, int code) {
    return entity.points(code).stream()
        .filter(v -> v.length() > 0)
        .map(v -> v.times(1 / v.length()))
        .findFirst();
  }

  private static void addSpan(
      DoubleFunction<Vector2> curve,
      double from,
      double to,
      double flatness,
      List<Vector2> points) {
    if (points.isEmpty()) {
      points.add(curve.apply(from));
    }
    halve(curve, from, to, flatness, 0, points);
    Marks.requireFew(points.size());
  }

  private static void halve(
      DoubleFunction<Vector2> curve,
      double from,
      double to,
      double flatness,
      int depth,
      List<Vector2> points) {
    Segment chord = new Segment(points.get(points.size() - 1), curve.apply(to));
    boolean flat =
        DoubleStream.of(0.25, 0.5, 0.75)
            .noneMatch(
                share -> {
                  Vector2 point = curve.apply(from + share * (to - from));
                  return (chord.length() > 0
                          ? chord.distance(point)
                          : point.minus(chord.to()).length())
                      > flatness;
                });
    if (flat || depth == MOST_HALVINGS) {
      points.add(chord.to());
    } else {
      halve(curve, from, (from + to) / 2, flatness, depth + 1, points);
      halve(curve, (from + to) / 2, to, flatness, depth + 1, points);
    }
  }
}
