package org.floquetry.fft.internal;

import static org.floquetry.fft.internal.KaiserBessel.WIDTH;

import java.util.List;
import org.floquetry.fft.internal.SampledSpectra.Axis;
import org.floquetry.fft.internal.compute.GaussRule;
import org.floquetry.fft.internal.compute.Parallel;

/**
 * Spectra of currents that are a + b (r − centroid) on each triangle of a mesh, as those made of
 * Rao–Wilton–Glisson functions are. The currents are blurred onto a uniform grid with a
 * Kaiser–Bessel window, transformed there, and the blur is divided out (a non-uniform FFT of type
 * 3), so edges need not lie on the grid.
 */
public final class TriangleSpectra implements Spectra {
  private final SampledSpectra blurred;
  private final double step;

  /** Three corners, counter-clockwise. */
  public record Triangle(Vector2 a, Vector2 b, Vector2 c) {
    public double area() {
      return b.minus(a).cross(c.minus(a)) / 2;
    }

    public Vector2 centroid() {
      return new Vector2((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3);
    }

    /** The same triangle, with its shortest side opposite the first corner. */
    public Triangle fromSharpestCorner() {
      double ab = b.minus(a).length();
      double bc = c.minus(b).length();
      double ca = a.minus(c).length();
      if (bc <= ab && bc <= ca) {
        return this;
      }
      return ca <= ab ? new Triangle(b, c, a) : new Triangle(c, a, b);
    }
  }

  /**
   * Transforms currents on a mesh.
   *
   * @param currents for each profile, (ax, ay, b) for each triangle
   */
  public TriangleSpectra(List<Triangle> triangles, double[][] currents, double reach) {
    step = Math.PI / (KaiserBessel.OVERSAMPLING * reach);
    Axis x = axis(triangles, new Vector2(1, 0));
    Axis y = axis(triangles, new Vector2(0, 1));
    List<Footprint> footprints =
        Parallel.map(triangles, triangle -> new Footprint(triangle, x, y, reach));
    blurred =
        new SampledSpectra(x, y, currents.length, p -> blur(footprints, currents[p], x, y), reach);
  }

  private Axis axis(List<Triangle> triangles, Vector2 direction) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Triangle triangle : triangles) {
      for (Vector2 corner : List.of(triangle.a, triangle.b, triangle.c)) {
        low = Math.min(low, corner.dot(direction));
        high = Math.max(high, corner.dot(direction));
      }
    }
    int half = (int) ((high - low) / (2 * step)) + WIDTH / 2 + 2;
    return new Axis((low + high) / 2 - half * step, step, 2 * half + 1);
  }

  private static double[] blur(List<Footprint> footprints, double[] current, Axis x, Axis y) {
    double[] grid = new double[2 * x.points() * y.points()];
    for (int t = 0; t < footprints.size(); t++) {
      footprints.get(t).addTo(grid, x.points(), current, 3 * t);
    }
    return grid;
  }

  /** The memory that these spectra take. */
  public long bytes() {
    return blurred.bytes();
  }

  @Override
  public int count() {
    return blurred.count();
  }

  @Override
  public Evaluator evaluator() {
    Evaluator inner = blurred.evaluator();
    return (kx, ky, out) -> {
      inner.at(kx, ky, out);
      double factor = 1 / (KaiserBessel.transform(kx * step) * KaiserBessel.transform(ky * step));
      for (int p = 0; p < out.length; p++) {
        out[p] *= factor;
      }
    };
  }

  /** The blurred images of 1, x − cx and y − cy on one triangle. */
  private static final class Footprint {
    private final int left;
    private final int bottom;
    private final int width;
    private final double[] moments;

    Footprint(Triangle given, Axis x, Axis y, double reach) {
      Triangle t = given.fromSharpestCorner();
      left = first(Math.min(t.a.x(), Math.min(t.b.x(), t.c.x())), x);
      bottom = first(Math.min(t.a.y(), Math.min(t.b.y(), t.c.y())), y);
      width = first(Math.max(t.a.x(), Math.max(t.b.x(), t.c.x())), x) + WIDTH - left;
      int height = first(Math.max(t.a.y(), Math.max(t.b.y(), t.c.y())), y) + WIDTH - bottom;
      moments = new double[3 * width * height];
      Vector2 side = t.b.minus(t.a);
      Vector2 base = t.c.minus(t.b);
      GaussRule along =
          GaussRule.forPhase(reach * Math.max(side.length(), side.plus(base).length()));
      Vector2 centroid = t.centroid();
      double[] weightsX = new double[WIDTH];
      double[] weightsY = new double[WIDTH];
      for (int i = 0; i < along.size(); i++) {
        double s = along.node(i);
        GaussRule across = GaussRule.forPhase(reach * s * base.length());
        for (int j = 0; j < across.size(); j++) {
          double px = t.a.x() + s * (side.x() + across.node(j) * base.x());
          double py = t.a.y() + s * (side.y() + across.node(j) * base.y());
          int column = KaiserBessel.weights((px - x.start()) / x.step(), weightsX) - left;
          int row = KaiserBessel.weights((py - y.start()) / y.step(), weightsY) - bottom;
          double weight = 2 * t.area() * s * along.weight(i) * across.weight(j);
          for (int r = 0; r < WIDTH; r++) {
            int at = 3 * ((row + r) * width + column);
            add(at, weightsX, weight * weightsY[r], px - centroid.x(), py - centroid.y());
          }
        }
      }
    }

    private static int first(double position, Axis axis) {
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

    void addTo(double[] grid, int stride, double[] current, int offset) {
      double ax = current[offset];
      double ay = current[offset + 1];
      double slope = current[offset + 2];
      for (int from = 0, row = bottom; from < moments.length; row++) {
        int to = 2 * (row * stride + left);
        for (int i = 0; i < width; i++, from += 3, to += 2) {
          grid[to] += ax * moments[from] + slope * moments[from + 1];
          grid[to + 1] += ay * moments[from] + slope * moments[from + 2];
        }
      }
    }
  }
}
