package org.floquetry.importer.internal.text;

import java.util.List;
import java.util.Optional;
import org.floquetry.importer.Axis;
import org.floquetry.importer.TimeConvention;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.samples.PointTable;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a table into points, by what the titles say of each column. */
public final class TableRows {
  private final List<ColumnTitle> titles;
  private final Components components;
  private final List<int[]> slots;
  private final double[] frequencies;
  private final double[] scales;
  private final int[] coordinateColumns = {-1, -1, -1};
  private final Numbers numbers = new Numbers();
  private final double[] position = new double[3];
  private final double[] values = new double[PointTable.SLOTS];
  private final PointTable table;
  private int areaColumn = -1;
  private int frequencyColumn = -1;
  private double lengthUnit = 1;
  private boolean complex;
  private double largest;
  private @Nullable Cells cells;

  /**
   * Prepares for rows under some titles.
   *
   * @param statedUnit the length unit for titles that have none, or empty
   * @param line where the titles stand
   */
  public TableRows(List<ColumnTitle> titles, String statedUnit, ReadSettings options, int line) {
    this.titles = titles;
    components = new Components(titles, options, line);
    slots = components.slots();
    frequencies = components.frequencies();
    scales = new double[titles.size()];
    for (int[] field : slots) {
      for (int column : field) {
        if (column >= 0) {
          scales[column] = components.title(column).fieldScale(line);
          complex |= components.title(column).kind() == ColumnTitle.Kind.IMAGINARY;
        }
      }
    }
    for (int column = 0; column < titles.size(); column++) {
      ColumnTitle title = titles.get(column);
      if (title.kind() == ColumnTitle.Kind.COORDINATE) {
        requireFirst(coordinateColumns[Axes.index(title.axis())], title, line);
        coordinateColumns[Axes.index(title.axis())] = column;
        lengthUnit =
            FileUnits.resolveLength(
                title.unit().isEmpty() ? statedUnit : title.unit(), options, line);
        scales[column] = lengthUnit;
      } else if (title.kind() == ColumnTitle.Kind.AREA) {
        requireFirst(areaColumn, title, line);
        areaColumn = column;
      } else if (title.kind() == ColumnTitle.Kind.FREQUENCY) {
        requireFirst(frequencyColumn, title, line);
        frequencyColumn = column;
        scales[column] = known(FileUnits.frequency(title.unit()), title, "frequency_GHz", line);
      }
    }
    if (areaColumn >= 0) {
      ColumnTitle area = titles.get(areaColumn);
      scales[areaColumn] =
          area.unit().isEmpty()
              ? lengthUnit * lengthUnit
              : known(FileUnits.area(area.unit()), area, "area_mm2", line);
    }
    table = new PointTable(areaColumn >= 0, false);
  }

  /** Whether a line is a comment, or a rule such as the dashes under CST's titles. */
  public static boolean isRemark(String line) {
    if ("#%!".indexOf(line.charAt(0)) >= 0
        || line.startsWith("**")
        || line.startsWith("//")
        || line.startsWith("\"#")) {
      return true;
    }
    for (int i = 0; i < line.length(); i++) {
      if ("-=_ \t,;|\"".indexOf(line.charAt(i)) < 0) {
        return false;
      }
    }
    return line.length() > 2;
  }

  /** Whether a line is mostly numbers, so that a damaged first row is not taken for a heading. */
  public static boolean isNumeric(String line) {
    if (isRemark(line)) {
      return false;
    }
    List<String> words = Cells.suiting(line).split(line);
    int count = 0;
    for (String word : words) {
      count += Numbers.isNumber(word) ? 1 : 0;
    }
    return count >= 2 && 3 * count > 2 * words.size();
  }

  public PointTable table() {
    return table;
  }

  /** Refuses a later block whose columns are not those of the first. */
  public void requireTitles(List<ColumnTitle> later, int line) {
    if (!later.equals(titles)) {
      throw Refusal.atLine(
          line, "the titles differ from those of the first block", "Export one field to a file");
    }
  }

  /** Sets the frequency of the rows that follow, for formats that come in blocks. */
  public void setFrequency(double hertz) {
    frequencies[0] = hertz;
  }

  /** Sets the position of the next row, in metres, for formats that leave coordinates out. */
  public void setPosition(Axis axis, double metres) {
    position[Axes.index(axis)] = metres;
  }

  /** Adds the row that was last taken from the lines. */
  public void add(String text, Lines lines) {
    int line = lines.number();
    if (cells == null) {
      cells = Cells.suiting(text);
    }
    List<String> row = cells.split(text);
    if (row.size() != titles.size()) {
      throw Refusal.atLine(
          line,
          (row.isEmpty()
                  ? "the row has an unclosed quote"
                  : "the row has "
                      + row.size()
                      + " values where the header calls for "
                      + titles.size())
              + (lines.terminated() ? "" : ", and the file is cut off there"),
          "Correct the row or the header, or export the file again");
    }
    for (int axis = 0; axis < 3; axis++) {
      if (coordinateColumns[axis] >= 0) {
        position[axis] = finite(row, coordinateColumns[axis], line);
      }
    }
    double area = areaColumn < 0 ? 0 : finite(row, areaColumn, line);
    for (int field = 0; field < slots.size(); field++) {
      readValues(row, slots.get(field), lines);
      double frequency =
          frequencyColumn < 0 ? frequencies[field] : finite(row, frequencyColumn, line);
      table.add(position, values, area, frequency, line);
    }
  }

  public Export export(String format, Optional<TimeConvention> time) {
    if (table.size() == 0) {
      throw Refusal.of("the file has a header but no rows, so it is cut off", "Export it again");
    }
    ColumnTitle leading = components.leading();
    String units =
        "coordinates in "
            + FileUnits.lengthName(lengthUnit)
            + ", field "
            + (leading.unit().isEmpty() ? "unit not stated" : "in " + leading.unit());
    return new Export(
        new Contents(
            format,
            leading.quantity(),
            areaColumn >= 0 || leading.isSurfaceCurrent(),
            complex,
            components.axes(),
            units,
            time,
            components.warnings()),
        table);
  }

  private void readValues(List<String> row, int[] columns, Lines lines) {
    double before = largest;
    for (int slot = 0; slot < columns.length; slot += 2) {
      int real = columns[slot];
      int imaginary = columns[slot + 1];
      if (imaginary >= 0) {
        values[slot] = numbers.real(row.get(real), lines.number()) * scales[real];
        values[slot + 1] = numbers.real(row.get(imaginary), lines.number()) * scales[imaginary];
      } else if (real >= 0) {
        complex |= numbers.complex(row.get(real), lines.number(), values, slot);
        values[slot] *= scales[real];
        values[slot + 1] *= scales[real];
      }
    }
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    // A file cut inside its last number loses the exponent, and the row still parses.
    if (!lines.terminated() && before > 0 && largest > 10 * before) {
      throw Refusal.atLine(
          lines.number(),
          "the last row has no line break and dwarfs all others, so the file seems cut off inside a"
              + " number",
          "Export it again, or end the row with a line break if it is right");
    }
  }

  private double finite(List<String> row, int column, int line) {
    double value = numbers.real(row.get(column), line);
    if (Double.isNaN(value)) {
      throw Refusal.atLine(
          line,
          Refusal.quote(titles.get(column).text()) + " is NaN",
          "Correct the row, or export the file again");
    }
    return value * scales[column];
  }

  private static void requireFirst(int earlier, ColumnTitle title, int line) {
    if (earlier >= 0) {
      throw Refusal.atLine(
          line,
          Refusal.quote(title.text()) + " repeats an earlier title",
          "Correct the titles, or name the columns with `columns`");
    }
  }

  private static double known(double scale, ColumnTitle title, String example, int line) {
    if (Double.isNaN(scale)) {
      throw Refusal.atLine(
          line,
          Refusal.quote(title.text()) + " has no known unit",
          "Title the column like " + example + ", in the file or with `columns`");
    }
    return scale;
  }
}
