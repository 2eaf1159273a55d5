package org.floquetry.importer.internal.grid;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.floquetry.importer.internal.samples.Box;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** A fine uniform grid of cells over a box, onto which one layer is painted. */
final class Raster {
  private static final int FEWEST_CELLS = 144;
  private static final int MOST_CELLS = 240;

  /** Keeps a cell centre that lies on the side between two triangles from being missed by both. */
  private static final double OVERLAP = 1e-9;

  final double[] x;
  final double[] y;
  final double stepX;
  final double stepY;
  final double[] values;
  final BitSet covered = new BitSet();

  /** Cells of half the samples' spacing, within what the solver needs and can afford. */
  Raster(Box box, double spacing) {
    double step =
        Math.max(
            box.longerSide() / MOST_CELLS, Math.min(box.longerSide() / FEWEST_CELLS, spacing / 2));
    x = centres(box.left(), box.width(), step);
    y = centres(box.bottom(), box.height(), step);
    stepX = box.width() / x.length;
    stepY = box.height() / y.length;
    values = new double[PlaneSamples.PARTS * size()];
  }

  int size() {
    return x.length * y.length;
  }

  /** Paints the cells whose centres lie in a triangle, interpolating linearly. */
  void paint(PlaneSamples layer, int a, int b, int c) {
    double[] u = layer.u;
    double[] v = layer.v;
    double doubleArea = layer.doubleArea(a, b, c);
    if (Math.abs(doubleArea) < OVERLAP * stepX * stepY
        || !(layer.isDefined(a) && layer.isDefined(b) && layer.isDefined(c))) {
      return;
    }
    int left = GridLines.nearest(x, Math.min(u[a], Math.min(u[b], u[c])));
    int right = GridLines.nearest(x, Math.max(u[a], Math.max(u[b], u[c])));
    int top = GridLines.nearest(y, Math.max(v[a], Math.max(v[b], v[c])));
    for (int row = GridLines.nearest(y, Math.min(v[a], Math.min(v[b], v[c]))); row <= top; row++) {
      for (int column = left; column <= right; column++) {
        double ofB =
            ((x[column] - u[a]) * (v[c] - v[a]) - (u[c] - u[a]) * (y[row] - v[a])) / doubleArea;
        double ofC =
            ((u[b] - u[a]) * (y[row] - v[a]) - (x[column] - u[a]) * (v[b] - v[a])) / doubleArea;
        if (ofB >= -OVERLAP && ofC >= -OVERLAP && ofB + ofC <= 1 + OVERLAP) {
          int cell = column + x.length * row;
          covered.set(cell);
          for (int part = 0; part < PlaneSamples.PARTS; part++) {
            values[PlaneSamples.PARTS * cell + part] =
                (1 - ofB - ofC) * layer.values[PlaneSamples.PARTS * a + part]
                    + ofB * layer.values[PlaneSamples.PARTS * b + part]
                    + ofC * layer.values[PlaneSamples.PARTS * c + part];
          }
        }
      }
    }
  }

  /** Gives every empty cell the value of the nearest painted one. */
  void spread() {
    Deque<Integer> front = new ArrayDeque<>(covered.stream().boxed().toList());
    while (!front.isEmpty()) {
      int cell = front.remove();
      for (int next : neighbours(cell)) {
        if (!covered.get(next)) {
          covered.set(next);
          System.arraycopy(
              values,
              PlaneSamples.PARTS * cell,
              values,
              PlaneSamples.PARTS * next,
              PlaneSamples.PARTS);
          front.add(next);
        }
      }
    }
  }

  /** The cells beside a cell: four, or fewer at the border. */
  int[] neighbours(int cell) {
    int column = cell % x.length;
    return IntStream.of(
            column > 0 ? cell - 1 : -1,
            column + 1 < x.length ? cell + 1 : -1,
            cell - x.length,
            cell + x.length)
        .filter(next -> next >= 0 && next < size())
        .toArray();
  }

  /** The values inside a border of empty cells. */
  double[] bordered() {
    double[] bordered = new double[PlaneSamples.PARTS * (x.length + 2) * (y.length + 2)];
    for (int row = 0; row < y.length; row++) {
      System.arraycopy(
          values,
          PlaneSamples.PARTS * row * x.length,
          bordered,
          PlaneSamples.PARTS * ((row + 1) * (x.length + 2) + 1),
          PlaneSamples.PARTS * x.length);
    }
    return bordered;
  }

  private static double[] centres(double start, double length, double step) {
    double[] centres = new double[Math.max(4, (int) Math.round(length / step))];
    Arrays.setAll(centres, i -> start + (i + 0.5) * length / centres.length);
    return centres;
  }
}
