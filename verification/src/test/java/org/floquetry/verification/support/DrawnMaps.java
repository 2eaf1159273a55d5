package org.floquetry.verification.support;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.Quantity;

/** Maps of shapes that are drawn in space: a tilted field inside, and noise of 1e-5 outside. */
public final class DrawnMaps {
  private DrawnMaps() {}

  /** The centres of equal cells over a span, from millimetres to metres. */
  public static double[] cells(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> 1e-3 * (from + (to - from) * (i + 0.5) / count))
        .toArray();
  }

  /** The shape takes millimetres. */
  public static FieldMap of(Quantity quantity, double[] x, double[] y, Predicate<Vector2> shape) {
    Random random = new Random(5);
    double[] values = new double[4 * x.length * y.length];
    for (int at = 0; at < values.length; at++) {
      boolean inside =
          shape.test(new Vector2(x[at / 4 % x.length], y[at / 4 / x.length]).times(1e3));
      values[at] =
          1e-5 * random.nextGaussian() + (inside ? new double[] {0.18, 0.24, 0.6, 0.8}[at % 4] : 0);
    }
    return FieldMap.of(
        "drawn", quantity, x, y, List.of(new FieldMap.Field(OptionalDouble.of(20e9), values)));
  }

  /** An aperture on a square grid over a cell of 8 mm. */
  public static FieldMap of(int points, Predicate<Vector2> shape) {
    return of(Quantity.E, cells(-4, 4, points), cells(-4, 4, points), shape);
  }

  public static Predicate<Vector2> box(double wx, double wy) {
    return p -> Math.abs(p.x()) < wx / 2 && Math.abs(p.y()) < wy / 2;
  }

  public static Predicate<Vector2> turned(Predicate<Vector2> shape, double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return p -> shape.test(new Vector2(cos * p.x() + sin * p.y(), cos * p.y() - sin * p.x()));
  }

  public static Predicate<Vector2> shifted(Predicate<Vector2> shape, double x, double y) {
    return p -> shape.test(p.minus(new Vector2(x, y)));
  }

  /** The shape in every cell of 8 mm. */
  public static Predicate<Vector2> repeated(Predicate<Vector2> shape) {
    return p -> shape.test(new Vector2(Math.IEEEremainder(p.x(), 8), Math.IEEEremainder(p.y(), 8)));
  }
}
