package org.floquetry.fft.internal.space;

import static org.floquetry.fft.internal.spectrum.KaiserBessel.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.fft.internal.affine.Placement;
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
  /** A mirror that misses the middle of the grid by this share of a step passes through it. */
  private static final double OFF_CENTRE = 1e-9;

  private final double reach;
  private final double step;
  private final SampledSpectra.Axis x;
  private final SampledSpectra.Axis y;

  /** Those of the first sector. The other triangles are its images, in the order of the flips. */
  private final List<Footprint> footprints;

  private final List<Flip> flips;

  /** The signs by which a mirror image about the middle of the grid differs in x and in y. */
  private record Flip(int x, int y) {
    int sign(int axis) {
      return axis == 0 ? x : y;
    }
  }

  /**
   * A grid that serves wave vectors up to a length.
   *
   * @param images as {@link MeshCurrents} has them
   */
  public TriangleGrid(List<Triangle> triangles, List<Placement> images, double reach) {
    this.reach = reach;
    step = Math.PI / (KaiserBessel.OVERSAMPLING * reach);
    x = axis(triangles, new Vector2(1, 0));
    y = axis(triangles, new Vector2(0, 1));
    flips = flips(images);
    footprints =
        Parallel.map(
            triangles.subList(0, triangles.size() / flips.size()),
            t -> new Footprint(t, x, y, reach));
  }

  /** The images in the mirrors along the axes, which map the grid onto itself. */
  private List<Flip> flips(List<Placement> images) {
    int count = Math.min(4, images.size());
    Vector2 centre = new Vector2(x.centre(), y.centre());
    List<Flip> found = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      Placement image = images.get(n * images.size() / count);
      if (image.xy() != 0 || image.point(centre).minus(centre).length() > OFF_CENTRE * step) {
        return List.of(new Flip(1, 1));
      }
      found.add(new Flip((int) image.xx(), (int) image.yy()));
    }
    return found;
  }

  /** The index of the image of a point of the grid. */
  private int flipped(int point, Flip flip) {
    int i = point % x.points();
    int j = point / x.points();
    return (flip.y < 0 ? y.points() - 1 - j : j) * x.points()
        + (flip.x < 0 ? x.points() - 1 - i : i);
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
    return footprints.stream().mapToLong(Footprint::bytes).sum();
  }

  /** The factor that undoes the blur at a wave vector. */
  private static double sharpening(double kx, double ky, double step) {
    return 1 / (KaiserBessel.transform(kx * step) * KaiserBessel.transform(ky * step));
  }

  /** The spectra of some currents. */
  public Table spectra(PerTriangle currents) {
    int count = currents.cases();
    List<double[][]> grids = Parallel.map(2, axis -> blurred(currents, axis));
    int[] reached =
        IntStream.range(0, grids.get(0).length).filter(at -> grids.get(0)[at] != null).toArray();
    int[][] targets =
        flips.stream()
            .map(flip -> Arrays.stream(reached).map(at -> 2 * flipped(at, flip)).toArray())
            .toArray(int[][]::new);
    IntFunction<double[]> blurred =
        p -> {
          double[] grid = new double[2 * x.points() * y.points()];
          for (int image = 0; image < targets.length; image++) {
            gather(grids.get(0), grids.get(1), image * count + p, reached, targets[image], grid);
          }
          return grid;
        };
    int[] loops =
        IntStream.range(0, count)
            .filter(p -> Arrays.stream(currents.scalar()).allMatch(charges -> charges[p] == 0))
            .toArray();
    return new Table(new SampledSpectra(x, y, count, blurred, reach), step, loops);
  }

  /**
   * One component of the currents of each sector, blurred as if they lay on the first. A point that
   * this reaches has a row with all currents of one sector after another, so that one long loop
   * blurs them all.
   */
  private double[][] blurred(PerTriangle currents, int axis) {
    int count = currents.cases();
    double[][] grid = new double[x.points() * y.points()][];
    double[][] component = axis == 0 ? currents.x() : currents.y();
    double[] along = new double[flips.size() * count];
    double[] charges = new double[along.length];
    for (int t = 0; t < footprints.size(); t++) {
      for (int image = 0; image < flips.size(); image++) {
        int own = image * footprints.size() + t;
        System.arraycopy(component[own], 0, along, image * count, count);
        int sign = flips.get(image).sign(axis);
        for (int p = 0; p < count; p++) {
          charges[image * count + p] = sign * currents.scalar()[own][p];
        }
      }
      footprints.get(t).addTo(grid, axis, along, charges);
    }
    return grid;
  }

  private static void gather(
      double[][] alongX,
      double[][] alongY,
      int column,
      int[] points,
      int[] targets,
      double[] grid) {
    for (int n = 0; n < points.length; n++) {
      grid[targets[n]] += alongX[points[n]][column];
      grid[targets[n] + 1] += alongY[points[n]][column];
    }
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
    PerTriangle result = PerTriangle.zeros(flips.size() * footprints.size(), 2 * amplitudes.length);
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
      for (int image = 0; image < flips.size(); image++) {
        double[][] seen = seenFromFirst(grids, flips.get(image));
        for (int t = 0; t < footprints.size(); t++) {
          int own = image * footprints.size() + t;
          footprints
              .get(t)
              .read(seen, flips.get(image).x, flips.get(image).y, result, own, 2 * sum);
        }
      }
    }
    return result;
  }

  /** Complex grids with each value moved to the image of its point. */
  private double[][] seenFromFirst(double[][] grids, Flip flip) {
    if (flip.x > 0 && flip.y > 0) {
      return grids;
    }
    double[][] moved = new double[grids.length][grids[0].length];
    for (int point = 0; 2 * point < grids[0].length; point++) {
      int to = 2 * flipped(point, flip);
      for (int part = 0; part < grids.length; part++) {
        moved[part][to] = grids[part][2 * point];
        moved[part][to + 1] = grids[part][2 * point + 1];
      }
    }
    return moved;
  }
}
