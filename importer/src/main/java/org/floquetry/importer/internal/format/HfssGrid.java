package org.floquetry.importer.internal.format;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.PointTable;
import org.floquetry.importer.internal.text.Numbers;
import org.floquetry.importer.internal.text.TableRows;

/** The grid that the first line of a .fld file states, which its rows must bear out. */
final class HfssGrid {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)min:[^\\[]{0,9}\\[([^]]*)].{0,9}max:[^\\[]{0,9}\\[([^]]*)].{0,15}size:[^\\[]{0,9}\\[([^]]*)]");
  private static final Pattern LENGTH =
      Pattern.compile("([-+]?[.]?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)([^\\s,;\"]*)");
  private static final Pattern START = Pattern.compile("(?i)grid[\\s,;]+output[\\s,;]+min");

  /** The share of a step by which the rounded numbers of a header may miss its rows. */
  private static final double SLACK = 0.05;

  private final double[] lowest;
  private final double[] highest;
  private final double[] steps;
  private final int[] counts = new int[3];
  private final int line;

  HfssGrid(String header, int line) {
    this.line = line;
    Matcher parts = HEADER.matcher(header);
    if (!parts.find()) {
      throw damaged();
    }
    lowest = lengths(parts.group(1));
    highest = lengths(parts.group(2));
    steps = lengths(parts.group(3));
    double points = 1;
    for (int axis = 0; axis < 3; axis++) {
      double span = highest[axis] - lowest[axis];
      if (span < 0 || steps[axis] < 0) {
        throw damaged();
      }
      double count = steps[axis] == 0 ? 1 : Math.floor(span / steps[axis] + SLACK) + 1;
      counts[axis] = (int) count;
      points *= count;
    }
    if (points > Limits.ROWS) {
      throw Refusal.atLine(
          line,
          "the grid has " + FileUnits.number(points) + " points, above the limit of " + Limits.ROWS,
          "Export only the screen's plane, or use a coarser step");
    }
  }

  static boolean isStatedIn(String text) {
    return START.matcher(text).find();
  }

  /** Places the next row of a file without coordinates, in which z varies fastest. */
  void locate(TableRows rows, int rowLine) {
    int rest = rows.table().size();
    if (rest == size()) {
      throw Refusal.atLine(
          rowLine,
          "there are more rows than the "
              + size()
              + " points of the header, and no coordinates to place them by",
          "Export again with the points included");
    }
    for (Axis axis : List.of(Axis.Z, Axis.Y, Axis.X)) {
      int index = Axes.index(axis);
      rows.setPosition(axis, lowest[index] + rest % counts[index] * steps[index]);
      rest /= counts[index];
    }
  }

  void requireFilledBy(PointTable table, int lastLine) {
    double size =
        Math.max(highest[0] - lowest[0], Math.max(highest[1] - lowest[1], highest[2] - lowest[2]));
    BitSet seen = new BitSet();
    Axis[] axes = Axis.values();
    for (int row = 0; row < table.size(); row++) {
      int cell = 0;
      boolean beyond = false;
      for (int axis = 0; axis < 3; axis++) {
        double coordinate = table.coordinate(row, axes[axis]);
        double offset = coordinate - lowest[axis];
        double index = steps[axis] == 0 ? 0 : Math.rint(offset / steps[axis]);
        double slack = steps[axis] == 0 ? 1e-3 * size : SLACK * steps[axis];
        // Where the step does not divide the span, the last point may be on or just past Max.
        boolean last = counts[axis] > 1 && offset > (counts[axis] - 1) * steps[axis] + slack;
        boolean ragged = highest[axis] - lowest[axis] > (counts[axis] - 1) * steps[axis] + slack;
        boolean fits =
            last
                ? ragged && offset <= counts[axis] * steps[axis] + slack
                : index >= 0
                    && index < counts[axis]
                    && Math.abs(offset - index * steps[axis]) <= slack;
        if (!fits) {
          throw Refusal.atLine(
              table.line(row),
              Axes.letter(axes[axis])
                  + " = "
                  + FileUnits.millimetres(coordinate)
                  + " contradicts the header on line "
                  + line
                  + ", whose grid runs from "
                  + FileUnits.millimetres(lowest[axis])
                  + " to "
                  + FileUnits.millimetres(highest[axis])
                  + " in steps of "
                  + FileUnits.millimetres(steps[axis]),
              "Rows are in metres unless the header has `Unit:`; give `length_unit` if these are"
                  + " not, or export again");
        }
        beyond |= last;
        cell = cell * counts[axis] + (int) index;
      }
      if (!beyond) {
        seen.set(cell);
      }
    }
    if (seen.cardinality() < size()) {
      throw Refusal.atLine(
          lastLine,
          "the rows end after "
              + seen.cardinality()
              + " of the "
              + counts[0]
              + " x "
              + counts[1]
              + " x "
              + counts[2]
              + " = "
              + size()
              + " points that the header states, so the file is cut off or has lost rows",
          "Export it again");
    }
  }

  private int size() {
    return counts[0] * counts[1] * counts[2];
  }

  private double[] lengths(String text) {
    double[] lengths = new double[3];
    Matcher length = LENGTH.matcher(text);
    for (int axis = 0; axis < 3; axis++) {
      if (!length.find()) {
        throw damaged();
      }
      lengths[axis] =
          new Numbers().real(length.group(1), line)
              * (length.group(2).isEmpty() ? 1 : FileUnits.length(length.group(2)));
      if (Double.isNaN(lengths[axis])) {
        throw damaged();
      }
    }
    return lengths;
  }

  private Refusal damaged() {
    return Refusal.atLine(
        line,
        "the header does not give Min, Max and Grid Size as three ascending lengths each",
        "Export again, with numbers in place of variables");
  }
}
