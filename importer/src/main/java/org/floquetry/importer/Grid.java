package org.floquetry.importer;

import java.util.Arrays;
import java.util.List;

/** Fields on one rectilinear grid, each with {@link Layer#PARTS} values a point and x fastest. */
final class Grid {
  final double[] x;
  final double[] y;
  final List<double[]> fields;

  /** Whether the points that are zero were absent from the file, or NaN in it. */
  final boolean outlined;

  /** How the points came onto this grid, or empty if they were exported on it. */
  final String origin;

  Grid(double[] x, double[] y, List<double[]> fields, boolean outlined, String origin) {
    this.x = x;
    this.y = y;
    this.fields = fields;
    this.outlined = outlined;
    this.origin = origin;
  }

  Grid withFields(List<double[]> others) {
    return new Grid(x, y, others, outlined, origin);
  }

  boolean hasLinesOf(Grid other) {
    return same(x, other.x) && same(y, other.y);
  }

  String describe(Axis normal) {
    return x.length
        + " x "
        + y.length
        + " points; "
        + describe(normal.first(), x)
        + "; "
        + describe(normal.second(), y)
        + (origin.isEmpty() ? "" : "; " + origin);
  }

  private static String describe(Axis axis, double[] lines) {
    double[] gaps = GridLines.gaps(lines);
    Arrays.sort(gaps);
    double widest = gaps[gaps.length - 1];
    double span = lines[lines.length - 1] - lines[0];
    String steps =
        widest < 1.01 * gaps[0]
            ? Units.millimetres(span / gaps.length)
            : Units.number(gaps[0] * 1e3) + " to " + Units.millimetres(widest);
    return axis.letter()
        + " from "
        + Units.number(lines[0] * 1e3)
        + " to "
        + Units.millimetres(lines[lines.length - 1])
        + " in steps of "
        + steps;
  }

  private static boolean same(double[] these, double[] those) {
    boolean same = these.length == those.length;
    for (int i = 0; same && i < these.length; i++) {
      same = Math.abs(these[i] - those[i]) <= 1e-4 * (these[these.length - 1] - these[0]);
    }
    return same;
  }
}
