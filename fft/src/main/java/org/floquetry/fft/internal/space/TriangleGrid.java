package org.floquetry.fft.internal.space;

import static org.floquetry.fft.internal.spectrum.KaiserBessel.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.KaiserBessel;
import org.floquetry.fft.internal.spectrum.SampledSpectra;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.floquetry.fft.internal.spectrum.WaveSums;

/**
 * Takes currents on a mesh to their spectra, and plane waves back to their reactions on the mesh.
 *
 * <p>Each triangle is blurred onto a uniform grid with a Kaiser–Bessel window. The grid is
 * transformed, and the blur is divided out (a non-uniform FFT of type 3), so edges need not lie on
 * the grid. The currents are linear on each triangle, as Rao–Wilton–Glisson functions are.
 */
public final class TriangleGrid {
  private final double reach;
  private final double step;
  private final SampledSpectra.Axis x;
  private final SampledSpectra.Axis y;
  private final List<Footprint> footprints;

  /** A grid that serves wave vectors up to a length. */
  public TriangleGrid(List<Triangle> triangles, double reach) {
    this.reach = reach;
    step = Math.PI / (KaiserBessel.OVERSAMPLING * reach);
    x = axis(triangles, new Vector2(1, 0));
    y = axis(triangles, new Vector2(0, 1));
    footprints = Parallel.map(triangles, Footprint::new);
  }

  private SampledSpectra.Axis axis(List<Triangle> triangles, Vector2 direction) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Triangle triangle : triangles) {
      for (Vector2 corner : List.of(triangle.a(), triangle.b(), triangle.c())) {
        low = Math.min(low, corner.dot(direction));
        high = Math.max(high, corner.dot(direction));
      }
    }
    int half = (int) ((high - low) / (2 * step)) + WIDTH / 2 + 2;
    return new SampledSpectra.Axis((low + high) / 2 - half * step, step, 2 * half + 1);
  }

  /** The memory that this grid takes. */
  public long bytes() {
    return footprints.stream().mapToLong(footprint -> 64 + 8L * footprint.moments.length).sum();
  }

  /** The factor that undoes the blur at a wave vector. */
  private static double sharpening(double kx, double ky, double step) {
    return 1 / (KaiserBessel.transform(kx * step) * KaiserBessel.transform(ky * step));
  }

  /** The spectra of some currents. */
  public Table spectra(PerTriangle currents) {
    int count = currents.cases();
    // A row for each point of the grid, so that all currents are blurred by one loop.
    double[][][] grids = new double[2][x.points() * y.points()][count];
    Parallel.forEach(
        2,
        axis -> {
          double[][] along = axis == 0 ? currents.x() : currents.y();
          for (int t = 0; t < footprints.size(); t++) {
            footprints.get(t).addTo(grids[axis], axis, along[t], currents.scalar()[t]);
          }
        });
    IntFunction<double[]> blurred =
        p -> {
          double[] grid = new double[2 * grids[0].length];
          for (int at = 0; at < grids[0].length; at++) {
            grid[2 * at] = grids[0][at][p];
            grid[2 * at + 1] = grids[1][at][p];
          }
          return grid;
        };
    int[] loops =
        IntStream.range(0, count)
            .filter(p -> Arrays.stream(currents.scalar()).allMatch(charges -> charges[p] == 0))
            .toArray();
    return new Table(new SampledSpectra(x, y, count, blurred, reach), step, loops);
  }

  /** The spectra of currents on a mesh. */
  public static final class Table implements Spectra {
    private final SampledSpectra blurred;
    private final double step;

    /** The currents that carry no charge. */
    private final int[] loops;

    private Table(SampledSpectra blurred, double step, int[] loops) {
      this.blurred = blurred;
      this.step = step;
      this.loops = loops;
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
        Dense.scale(out, sharpening(kx, ky, step));
        if (kx != 0 || ky != 0) {
          removeFalseCharge(kx, ky, out);
        }
      };
    }

    /**
     * The spectrum of a loop has no part along k. The transform leaves one of 1e-7, and at a low
     * enough frequency the energy of that false charge would outweigh the loop's own.
     */
    private void removeFalseCharge(double kx, double ky, double[] out) {
      int count = count();
      double inverse = 1 / (kx * kx + ky * ky);
      for (int loop : loops) {
        for (int p = loop; p < 2 * count; p += count) {
          double across = (kx * out[p + 2 * count] - ky * out[p]) * inverse;
          out[p] = -ky * across;
          out[p + 2 * count] = kx * across;
        }
      }
    }
  }

  /**
   * The reactions on the mesh of sums of waves exp(−j k·r): the adjoint of {@link #spectra}.
   *
   * @param amplitudes for each sum, six numbers for each wave: the real and imaginary parts of its
   *     potential, and of its field along x and along y
   * @return the real and the imaginary part of each sum, as two cases
   */
  public PerTriangle reactions(List<Vector2> waves, double[][] amplitudes) {
    PerTriangle result = PerTriangle.zeros(footprints.size(), 2 * amplitudes.length);
    WaveSums sums = new WaveSums(x, y, waves);
    double[] factors = waves.stream().mapToDouble(k -> sharpening(k.x(), k.y(), step)).toArray();
    for (int sum = 0; sum < amplitudes.length; sum++) {
      double[][] grids = new double[3][];
      for (int part = 0; part < 3; part++) {
        double[] weights = new double[2 * factors.length];
        for (int at = 0; at < weights.length; at++) {
          weights[at] = factors[at / 2] * amplitudes[sum][6 * (at / 2) + 2 * part + at % 2];
        }
        grids[part] = sums.onGrid(weights);
      }
      for (int t = 0; t < footprints.size(); t++) {
        for (int half = 0; half < 2; half++) {
          footprints.get(t).read(grids, half, result, t, 2 * sum + half);
        }
      }
    }
    return result;
  }

  /** The blurred images of 1, x − cx and y − cy on one triangle, over its area. */
  private final class Footprint {
    private final int left;
    private final int bottom;
    private final int width;
    private final double[] moments;

    Footprint(Triangle given) {
      Triangle t = given.fromSharpestCorner();
      left = first(Math.min(t.a().x(), Math.min(t.b().x(), t.c().x())), x);
      bottom = first(Math.min(t.a().y(), Math.min(t.b().y(), t.c().y())), y);
      width = first(Math.max(t.a().x(), Math.max(t.b().x(), t.c().x())), x) + WIDTH - left;
      int height = first(Math.max(t.a().y(), Math.max(t.b().y(), t.c().y())), y) + WIDTH - bottom;
      moments = new double[3 * width * height];
      Vector2 side = t.b().minus(t.a());
      Vector2 base = t.c().minus(t.b());
      GaussRule along =
          GaussRule.forPhase(reach * Math.max(side.length(), side.plus(base).length()));
      Vector2 centroid = t.centroid();
      double[] weightsX = new double[WIDTH];
      double[] weightsY = new double[WIDTH];
      for (int i = 0; i < along.size(); i++) {
        double s = along.node(i);
        GaussRule across = GaussRule.forPhase(reach * s * base.length());
        for (int j = 0; j < across.size(); j++) {
          double px = t.a().x() + s * (side.x() + across.node(j) * base.x());
          double py = t.a().y() + s * (side.y() + across.node(j) * base.y());
          int column = KaiserBessel.weights((px - x.start()) / step, weightsX) - left;
          int row = KaiserBessel.weights((py - y.start()) / step, weightsY) - bottom;
          double weight = 2 * s * along.weight(i) * across.weight(j);
          for (int r = 0; r < WIDTH; r++) {
            int at = 3 * ((row + r) * width + column);
            add(at, weightsX, weight * weightsY[r], px - centroid.x(), py - centroid.y());
          }
        }
      }
    }

    private int first(double position, SampledSpectra.Axis axis) {
      return (int) Math.floor((position - axis.start()) / step) - WIDTH / 2 + 1;
    }

    private void add(int start, double[] weights, double factor, double dx, double dy) {
      for (int i = 0, at = start; i < WIDTH; i++, at += 3) {
        double value = factor * weights[i];
        moments[at] += value;
        moments[at + 1] += value * dx;
        moments[at + 2] += value * dy;
      }
    }

    /** Adds one component of the currents (a + charge (r − centroid) / 2) / area to a grid. */
    void addTo(double[][] grid, int axis, double[] along, double[] charges) {
      for (int from = 0, row = bottom; from < moments.length; row++) {
        for (int i = 0, to = row * x.points() + left; i < width; i++, from += 3, to++) {
          if (moments[from] != 0) {
            Dense.addTwo(grid[to], moments[from], along, moments[from + 1 + axis] / 2, charges);
          }
        }
      }
    }

    /** Reads the real (0) or imaginary (1) half of the grids of a potential and a field. */
    void read(double[][] grids, int half, PerTriangle out, int triangle, int column) {
      double potential = 0;
      double fieldX = 0;
      double fieldY = 0;
      for (int from = 0, row = bottom; from < moments.length; row++) {
        int at = 2 * (row * x.points() + left) + half;
        for (int i = 0; i < width; i++, from += 3, at += 2) {
          // The part of a current that spreads from the centroid goes with its charge.
          potential +=
              moments[from] * grids[0][at]
                  + (moments[from + 1] * grids[1][at] + moments[from + 2] * grids[2][at]) / 2;
          fieldX += moments[from] * grids[1][at];
          fieldY += moments[from] * grids[2][at];
        }
      }
      out.scalar()[triangle][column] = potential;
      out.x()[triangle][column] = fieldX;
      out.y()[triangle][column] = fieldY;
    }
  }
}
