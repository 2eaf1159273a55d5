package org.floquetry.importer.internal.samples;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;

/** Samples listed point by point. They are kept in pages, so that growing never copies them. */
public final class PointTable implements SampleSet {
  /** Re and im of x, y and z. */
  public static final int SLOTS = 6;

  private static final int PAGE_ROWS = 4096;
  private static final int VALUES = 3;
  private static final int AREA = VALUES + SLOTS;

  private final List<double[]> pages = new ArrayList<>();

  /** The field and the line of each row. */
  private final List<int[]> labels = new ArrayList<>();

  private final Map<Double, Integer> fields = new LinkedHashMap<>();
  private final double[] lowest = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
  private final double[] highest = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
  private final boolean withAreas;
  private final boolean triangles;
  private final int width;
  private int size;

  /** With {@code triangles}, each three points in turn are the corners of one. */
  public PointTable(boolean withAreas, boolean triangles) {
    this.withAreas = withAreas;
    this.triangles = triangles;
    width = withAreas ? AREA + 1 : AREA;
  }

  public void add(double[] position, double[] values, double area, double frequency, int line) {
    if (size == Limits.ROWS) {
      throw Refusal.atLine(
          line,
          "the file has more than the limit of " + Limits.ROWS + " points",
          "Export only the screen's plane, or use a coarser step");
    }
    if (area < 0 || frequency <= 0) {
      throw Refusal.atLine(
          line,
          area < 0 ? "the area is negative" : "the frequency is not positive",
          "Correct it, or export the file again");
    }
    if (size % PAGE_ROWS == 0) {
      pages.add(new double[PAGE_ROWS * width]);
      labels.add(new int[PAGE_ROWS * 2]);
    }
    double[] page = pages.get(size / PAGE_ROWS);
    int row = size % PAGE_ROWS;
    for (int axis = 0; axis < 3; axis++) {
      // Adding zero turns −0 into +0, which sorting would otherwise tell apart.
      page[row * width + axis] = position[axis] + 0.0;
      lowest[axis] = Math.min(lowest[axis], position[axis]);
      highest[axis] = Math.max(highest[axis], position[axis]);
    }
    System.arraycopy(values, 0, page, row * width + VALUES, SLOTS);
    if (withAreas) {
      page[row * width + AREA] = area;
    }
    Integer field = fields.putIfAbsent(frequency, fields.size());
    Limits.requireFrequencies(fields.size());
    labels.get(size / PAGE_ROWS)[2 * row] = field == null ? fields.size() - 1 : field;
    labels.get(size / PAGE_ROWS)[2 * row + 1] = line;
    size++;
  }

  public int size() {
    return size;
  }

  public double coordinate(int row, Axis axis) {
    return cell(row, Axes.index(axis));
  }

  public int line(int row) {
    return labels.get(row / PAGE_ROWS)[2 * (row % PAGE_ROWS) + 1];
  }

  @Override
  public double[] frequencies() {
    double[] frequencies = new double[fields.size()];
    for (Map.Entry<Double, Integer> field : fields.entrySet()) {
      frequencies[field.getValue()] = field.getKey();
    }
    return frequencies;
  }

  @Override
  public double span(Axis axis) {
    return highest[Axes.index(axis)] - lowest[Axes.index(axis)];
  }

  @Override
  public Planes planes(Axis normal) {
    return new Buckets(normal);
  }

  private double cell(int row, int column) {
    return pages.get(row / PAGE_ROWS)[row % PAGE_ROWS * width + column];
  }

  private int field(int row) {
    return labels.get(row / PAGE_ROWS)[2 * (row % PAGE_ROWS)];
  }

  /** The rows of each plane, chained in the file's order. */
  private final class Buckets implements Planes {
    private final Axis normal;
    private final double[] positions;
    private final double[] weights;
    private final int[] firstRow;
    private final int[] nextRow = new int[size];

    Buckets(Axis normal) {
      this.normal = normal;
      int axis = Axes.index(normal);

      // The second term covers the last of six printed digits.
      double tolerance =
          Math.max(
              GridLines.ROUNDING * Math.max(span(Axes.first(normal)), span(Axes.second(normal))),
              1.1e-5 * Math.max(highest[axis], -lowest[axis]));
      double[] all = new double[size];
      int count = 0;
      for (int row = 0; row < size; row++) {
        if (!triangles || isFlat(row - row % 3, tolerance)) {
          all[count++] = cell(row, axis);
        }
      }
      if (count == 0) {
        throw Refusal.notPlanar(normal);
      }
      all = count < size ? Arrays.copyOf(all, count) : all;
      Arrays.sort(all);
      GridLines levels = new GridLines(all, tolerance);
      positions = levels.positions();
      weights = new double[positions.length];
      firstRow = new int[positions.length];
      Arrays.fill(firstRow, -1);
      int corners = triangles ? 3 : 1;
      for (int row = size - corners; row >= 0; row -= corners) {
        if (triangles && !isFlat(row, tolerance)) {
          continue;
        }
        int plane = levels.indexOf(cell(row, axis));
        weights[plane] += triangles ? triangleArea(row) : withAreas ? cell(row, AREA) : 1;
        for (int corner = row + corners - 1; corner >= row; corner--) {
          nextRow[corner] = firstRow[plane];
          firstRow[plane] = corner;
        }
      }
    }

    @Override
    public double[] positions() {
      return positions;
    }

    @Override
    public double weight(int plane) {
      return weights[plane];
    }

    @Override
    public PlaneSamples layer(int field, int plane) {
      int count = 0;
      for (int row = firstRow[plane]; row >= 0; row = nextRow[row]) {
        count += field(row) == field ? 1 : 0;
      }
      Limits.requireMapPoints(count);
      PlaneSamples layer = new PlaneSamples(count, withAreas, triangles);
      int[] axes = {
        Axes.index(Axes.first(normal)), Axes.index(Axes.second(normal)), Axes.index(normal)
      };
      int point = 0;
      for (int row = firstRow[plane]; row >= 0; row = nextRow[row]) {
        if (field(row) == field) {
          layer.u[point] = cell(row, axes[0]);
          layer.v[point] = cell(row, axes[1]);
          layer.lines[point] = line(row);
          for (int part = 0; part < PlaneSamples.PARTS; part++) {
            layer.values[PlaneSamples.PARTS * point + part] =
                cell(row, VALUES + 2 * axes[part / 2] + part % 2);
          }
          if (withAreas) {
            layer.areas[point] = cell(row, AREA);
          }
          point++;
        }
      }
      return layer;
    }

    private boolean isFlat(int row, double tolerance) {
      int axis = Axes.index(normal);
      return Math.abs(cell(row + 1, axis) - cell(row, axis)) <= tolerance
          && Math.abs(cell(row + 2, axis) - cell(row, axis)) <= tolerance;
    }

    private double triangleArea(int row) {
      int u = Axes.index(Axes.first(normal));
      int v = Axes.index(Axes.second(normal));
      return Math.abs(
              (cell(row + 1, u) - cell(row, u)) * (cell(row + 2, v) - cell(row, v))
                  - (cell(row + 2, u) - cell(row, u)) * (cell(row + 1, v) - cell(row, v)))
          / 2;
    }
  }
}
