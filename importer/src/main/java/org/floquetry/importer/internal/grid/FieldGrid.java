package org.floquetry.importer.internal.grid;

import java.util.Arrays;
import java.util.List;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.samples.GridLines;

/**
 * Fields on one rectilinear grid, each with {@link PlaneSamples#PARTS} values a point and x
 * fastest.
 */
public final class FieldGrid {
  public final double[] x;
  public final double[] y;
  public final List<double[]> fields;

  /** Whether the points that are zero were absent from the file, or NaN in it. */
  public final boolean outlined;

  /** How the points came onto this grid, or empty if they were exported on it. */
  final String origin;

  FieldGrid(double[] x, double[] y, List<double[]> fields, boolean outlined, String origin) {
    this.x = x;
    this.y = y;
    this.fields = fields;
    this.outlined = outlined;
    this.origin = origin;
  }

  public FieldGrid withFields(List<double[]> others) {
    return new FieldGrid(x, y, others, outlined, origin);
  }

  public boolean hasLinesOf(FieldGrid other) {
    return same(x, other.x) && same(y, other.y);
  }

  public String describe(Axis normal) {
    return x.length
        + " x "
        + y.length
        + " points; "
        + describe(Axes.first(normal), x)
        + "; "
        + describe(Axes.second(normal), y)
        + (origin.isEmpty() ? "" : "; " + origin);
  }

  private static String describe(Axis axis, double[] lines) {
    double[] gaps = GridLines.gaps(lines);
    Arrays.sort(gaps);
    double widest = gaps[gaps.length - 1];
    double span = lines[lines.length - 1] - lines[0];
    String steps =
        widest < 1.01 * gaps[0]
            ? FileUnits.millimetres(span / gaps.length)
            : FileUnits.number(gaps[0] * 1e3) + " to " + FileUnits.millimetres(widest);
    return Axes.letter(axis)
        + " from "
        + FileUnits.number(lines[0] * 1e3)
        + " to "
        + FileUnits.millimetres(lines[lines.length - 1])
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
