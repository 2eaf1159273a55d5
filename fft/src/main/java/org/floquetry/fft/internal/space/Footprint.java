package org.floquetry.fft.internal.space;

import static org.floquetry.fft.internal.spectrum.KaiserBessel.WIDTH;

import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.KaiserBessel;
import org.floquetry.fft.internal.spectrum.SampledSpectra;

/**
 * The blurred images of 1, x − cx and y − cy on one triangle of a {@link TriangleGrid}, over its
 * area.
 */
final class Footprint {
  private final int left;
  private final int bottom;
  private final int width;

  /** The points in a row of the whole grid. */
  private final int stride;

  private final double[] moments;

  /** That on a grid of square cells, which serves wave vectors up to a length. */
  Footprint(Triangle given, SampledSpectra.Axis x, SampledSpectra.Axis y, double reach) {
    Triangle t = given.fromSharpestCorner();
    stride = x.points();
    left = first(Math.min(t.a().x(), Math.min(t.b().x(), t.c().x())), x);
    bottom = first(Math.min(t.a().y(), Math.min(t.b().y(), t.c().y())), y);
    width = first(Math.max(t.a().x(), Math.max(t.b().x(), t.c().x())), x) + WIDTH - left;
    int height = first(Math.max(t.a().y(), Math.max(t.b().y(), t.c().y())), y) + WIDTH - bottom;
    moments = new double[3 * width * height];
    Vector2 side = t.b().minus(t.a());
    Vector2 base = t.c().minus(t.b());
    GaussRule along = GaussRule.forPhase(reach * Math.max(side.length(), side.plus(base).length()));
    Vector2 centroid = t.centroid();
    double[] weightsX = new double[WIDTH];
    double[] weightsY = new double[WIDTH];
    for (int i = 0; i < along.size(); i++) {
      double s = along.node(i);
      GaussRule across = GaussRule.forPhase(reach * s * base.length());
      for (int j = 0; j < across.size(); j++) {
        double px = t.a().x() + s * (side.x() + across.node(j) * base.x());
        double py = t.a().y() + s * (side.y() + across.node(j) * base.y());
        int column = KaiserBessel.weights((px - x.start()) / x.step(), weightsX) - left;
        int row = KaiserBessel.weights((py - y.start()) / y.step(), weightsY) - bottom;
        double weight = 2 * s * along.weight(i) * across.weight(j);
        for (int r = 0; r < WIDTH; r++) {
          int at = 3 * ((row + r) * width + column);
          add(at, weightsX, weight * weightsY[r], px - centroid.x(), py - centroid.y());
        }
      }
    }
  }

  private static int first(double position, SampledSpectra.Axis axis) {
    return (int) Math.floor((position - axis.start()) / axis.step()) - WIDTH / 2 + 1;
  }

  private void add(int start, double[] weights, double factor, double dx, double dy) {
    for (int i = 0, at = start; i < WIDTH; i++, at += 3) {
      double value = factor * weights[i];
      moments[at] += value;
      moments[at + 1] += value * dx;
      moments[at + 2] += value * dy;
    }
  }

  long bytes() {
    return 64 + 8L * moments.length;
  }

  /**
   * Adds one component of the currents (a + charge (r − centroid) / 2) / area to a grid with a row
   * for each point. It makes the rows that are missing.
   */
  void addTo(double[][] grid, int axis, double[] along, double[] charges) {
    for (int from = 0, row = bottom; from < moments.length; row++) {
      for (int i = 0, to = row * stride + left; i < width; i++, from += 3, to++) {
        if (moments[from] != 0) {
          if (grid[to] == null) {
            grid[to] = new double[along.length];
          }
          Dense.addTwo(grid[to], moments[from], along, moments[from + 1 + axis] / 2, charges);
        }
      }
    }
  }

  /**
   * Reads the complex grids of a potential and a field into two cases of a triangle, which is this
   * one with its x and its y multiplied by some signs.
   */
  void read(double[][] grids, int signX, int signY, PerTriangle out, int triangle, int firstCase) {
    for (int half = 0; half < 2; half++) {
      double potential = 0;
      double fieldX = 0;
      double fieldY = 0;
      double spreadX = 0;
      double spreadY = 0;
      for (int from = 0, row = bottom; from < moments.length; row++) {
        int at = 2 * (row * stride + left) + half;
        for (int i = 0; i < width; i++, from += 3, at += 2) {
          potential += moments[from] * grids[0][at];
          fieldX += moments[from] * grids[1][at];
          fieldY += moments[from] * grids[2][at];
          spreadX += moments[from + 1] * grids[1][at];
          spreadY += moments[from + 2] * grids[2][at];
        }
      }
      // The part of a current that spreads from the centroid goes with its charge.
      out.scalar()[triangle][firstCase + half] =
          potential + (signX * spreadX + signY * spreadY) / 2;
      out.x()[triangle][firstCase + half] = fieldX;
      out.y()[triangle][firstCase + half] = fieldY;
    }
  }
}
