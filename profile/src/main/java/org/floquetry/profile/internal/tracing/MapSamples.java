package org.floquetry.profile.internal.tracing;

import static org.floquetry.base.internal.runtime.Words.mm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.importer.FieldMap;
import org.floquetry.profile.internal.geometry.ContentHash;

/**
 * One export as real sheet currents about the element's origin. An aperture's field E becomes the
 * magnetic current M of E = z × M, so that both kinds of screen share one path. Each phasor is
 * turned to be as real as it can, and its imaginary part is kept only if it is more than noise.
 */
public final class MapSamples {
  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final double NOISE = 0.01;

  public final FieldMap map;
  public final double[] x;
  public final double[] y;
  public final Vector2 origin;

  /**
   * Each current as (x, y) pairs, with x varying fastest. All phasors count alike, and together
   * they have a peak of one.
   */
  public final List<double[]> currents = new ArrayList<>();

  /** The magnitude over all phasors, with a peak of one. */
  public final double[] magnitude;

  /** The same for the normal component, on the same scale. It is zero if the export has none. */
  public final double[] normal;

  public final boolean aperture;

  public final List<String> warnings = new ArrayList<>();

  public MapSamples(boolean aperture, FieldMap map, MapSettings settings) {
    this.map = map;
    this.aperture = aperture;
    warnings.addAll(map.warnings());
    origin = settings.origin().orElseGet(this::guessOrigin);
    x = Arrays.stream(map.x()).map(value -> value - origin.x()).toArray();
    y = Arrays.stream(map.y()).map(value -> value - origin.y()).toArray();
    Checks.require(
        Math.min(x.length, y.length) >= 3,
        map.name()
            + " has only "
            + x.length
            + " by "
            + y.length
            + " points. Export 50 or more a side.");
    magnitude = new double[x.length * y.length];
    normal = new double[magnitude.length];
    for (FieldMap.Field field : map.fields()) {
      double[] values = field.values();
      if (settings.slope().length() > 0) {
        Checks.require(
            field.frequency().isPresent(),
            map.name()
                + " does not state its frequency, which 'incidence' needs. Add 'frequencies'.");
        unwind(
            values,
            settings.slope().times(2 * Math.PI * field.frequency().getAsDouble() / SPEED_OF_LIGHT));
      }
      add(values, field.normal());
    }
    double peak = Arrays.stream(magnitude).max().orElse(0);
    Checks.require(
        peak > 0, map.name() + " is zero everywhere. Export the field on the screen's own plane.");
    Arrays.setAll(magnitude, point -> Math.sqrt(magnitude[point] / peak));
    Arrays.setAll(normal, point -> Math.sqrt(normal[point] / peak));
    currents.forEach(current -> Dense.scale(current, 1 / Math.sqrt(peak)));
  }

  /**
   * The export's own origin, unless that lies far from the middle, as at the corner of the cell.
   */
  private Vector2 guessOrigin() {
    double[] xs = map.x();
    double[] ys = map.y();
    Vector2 extent = new Vector2(xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]);
    Vector2 middle = new Vector2(xs[0], ys[0]).plus(extent.times(0.5));
    boolean offX = Math.abs(middle.x()) > 0.3 * extent.x();
    boolean offY = Math.abs(middle.y()) > 0.3 * extent.y();
    // An export of the metal alone does not show the cell, and its metal may lie to one side.
    if (map.coversOnlySupport() ? xs[1] < 0 || ys[1] < 0 : !offX && !offY) {
      return Vector2.ZERO;
    }
    warnings.add(
        "The origin of "
            + map.name()
            + " is far from its middle, ("
            + mm(middle.x())
            + ", "
            + mm(middle.y())
            + "), which is taken as the element's centre. Set 'origin' to confirm or change that.");
    return middle;
  }

  private void unwind(double[] values, Vector2 transverse) {
    for (int point = 0; point < magnitude.length; point++) {
      turn(values, point, transverse.dot(position(point)));
    }
  }

  private static void turn(double[] values, int point, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int at = 4 * point; at < 4 * point + 4; at += 2) {
      double re = values[at];
      values[at] = re * cos - values[at + 1] * sin;
      values[at + 1] = re * sin + values[at + 1] * cos;
    }
  }

  private void add(double[] values, double[] across) {
    double peak = Arrays.stream(values).map(Math::abs).max().orElse(0);
    if (peak == 0) {
      return;
    }
    for (int at = 0; at < across.length; at++) {
      normal[at / 2] += Math.pow(across[at] / peak, 2);
    }
    double squareRe = 0;
    double squareIm = 0;
    double energy = 0;
    for (int at = 0; at < values.length; at += 2) {
      double re = values[at] / peak;
      double im = values[at + 1] / peak;
      squareRe += re * re - im * im;
      squareIm += 2 * re * im;
      energy += re * re + im * im;
      magnitude[at / 4] += re * re + im * im;
    }
    double angle = Math.atan2(squareIm, squareRe) / 2;
    double imaginaryEnergy = (energy - Math.hypot(squareRe, squareIm)) / 2;
    for (int part = 0; part < (imaginaryEnergy > NOISE * NOISE * energy ? 2 : 1); part++) {
      double cos = Math.cos(angle + part * Math.PI / 2) / peak;
      double sin = Math.sin(angle + part * Math.PI / 2) / peak;
      double[] current = new double[values.length / 2];
      for (int at = 0; at < current.length; at += 2) {
        double fx = cos * values[2 * at] + sin * values[2 * at + 1];
        double fy = cos * values[2 * at + 2] + sin * values[2 * at + 3];
        current[at] = aperture ? fy : fx;
        current[at + 1] = aperture ? -fx : fy;
      }
      currents.add(current);
    }
  }

  public Vector2 position(int point) {
    return new Vector2(x[point % x.length], y[point / x.length]);
  }

  /** The larger of the median steps along x and y. */
  public double cell() {
    return Math.max(medianStep(x), medianStep(y));
  }

  private static double medianStep(double[] lines) {
    double[] steps = new double[lines.length - 1];
    Arrays.setAll(steps, i -> lines[i + 1] - lines[i]);
    Arrays.sort(steps);
    return steps[steps.length / 2];
  }

  public void addTo(ContentHash fingerprint) {
    fingerprint.add(x).add(y).add(normal);
    currents.forEach(fingerprint::add);
  }
}
