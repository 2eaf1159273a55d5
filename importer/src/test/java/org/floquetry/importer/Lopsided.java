package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A complex field with no symmetry, on a grid of 5 by 4 points. Lengths are in millimetres. */
final class Lopsided {
  static final double[] X = {-2, -1, 0, 1, 2};
  static final double[] Y = {-0.25, 0.25, 0.75, 1.25};

  private Lopsided() {}

  /** Re and im of the x, y and z component. */
  static double[] at(double x, double y) {
    return new double[] {1 + x + y * y / 4, 0.5 - x * y, 2 * y - x / 2, 3 + x * x - y, 7, 9};
  }

  /** One line for each point, with x fastest. */
  static String rows(Row row) {
    StringBuilder text = new StringBuilder();
    for (double y : Y) {
      for (double x : X) {
        text.append(row.at(x, y, at(x, y))).append('\n');
      }
    }
    return text.toString();
  }

  /** One line for each point, with y fastest. */
  static String columns(Row row) {
    StringBuilder text = new StringBuilder();
    for (double x : X) {
      for (double y : Y) {
        text.append(row.at(x, y, at(x, y))).append('\n');
      }
    }
    return text.toString();
  }

  /** Numbers, and then more numbers, between separators. */
  static String cells(String separator, double[] last, double... first) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(last))
        .mapToObj(Double::toString)
        .collect(Collectors.joining(separator));
  }

  static String cells(double... numbers) {
    return cells(" ", numbers);
  }

  static void assertIs(FieldMap map) {
    assertIs(map, (x, y) -> at(x, y));
  }

  /** Checks the grid, and the first field against the first four numbers of another. */
  static void assertIs(FieldMap map, Field expected) {
    assertArrayEquals(Arrays.stream(X).map(x -> x * 1e-3).toArray(), map.x(), 1e-9);
    assertArrayEquals(Arrays.stream(Y).map(y -> y * 1e-3).toArray(), map.y(), 1e-9);
    double[] values = map.fields().get(0).values();
    for (int i = 0; i < values.length; i++) {
      assertEquals(
          expected.at(X[i / 4 % X.length], Y[i / 4 / X.length])[i % 4],
          values[i],
          1e-6,
          "value " + i);
    }
  }

  /** Writes one point. */
  interface Row {
    String at(double x, double y, double[] field);
  }

  /** A field over the plane. */
  interface Field {
    double[] at(double x, double y);
  }
}
