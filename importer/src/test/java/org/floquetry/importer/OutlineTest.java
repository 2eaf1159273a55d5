package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The outline of a current that is given on its metal alone. The metal is an L, 4 mm by 3 mm. */
class OutlineTest extends WithFiles {
  private static final String WITH_AREAS = Headers.cst("K", "A/m", " Area [mm^2]");
  private static final String WITHOUT_AREAS = Headers.cst("K", "A/m", "");
  private static final double AREA = 4 * 3 - 2 * 2;

  private static boolean onMetal(double x, double y) {
    return x > 0 && x < 4 && y > 0 && y < 3 && (x < 2 || y < 1);
  }

  /** Linear, so that interpolation on triangles is exact. */
  private static double[] current(double x, double y) {
    return new double[] {10 + x, 2 * y, x - y, 1, 0, 0};
  }

  private static String row(double x, double y) {
    return Lopsided.cells(" ", current(x, y), x, y, 0);
  }

  /** Triangles of unequal size and shape that tile the metal exactly. */
  static List<double[]> mesh(int perMillimetre, double z) {
    List<double[]> triangles = new ArrayList<>();
    for (int i = 0; i < 4 * perMillimetre; i++) {
      for (int j = 0; j < 3 * perMillimetre; j++) {
        if (onMetal((i + 0.5) / perMillimetre, (j + 0.5) / perMillimetre)) {
          for (int half = 0; half < 2; half++) {
            triangles.add(
                Stream.of(
                        node(i, j, perMillimetre),
                        node(i + 1 - half, j + half, perMillimetre),
                        node(i + 1, j + 1, perMillimetre))
                    .flatMapToDouble(node -> DoubleStream.of(node[0], node[1], z))
                    .toArray());
          }
        }
      }
    }
    return triangles;
  }

  private static double[] node(int i, int j, int perMillimetre) {
    return new double[] {
      (i + (i % perMillimetre == 0 ? 0 : 0.25 * Math.sin(17.0 * i + 29.0 * j * j))) / perMillimetre,
      (j + (j % perMillimetre == 0 ? 0 : 0.25 * Math.sin(31.0 * i * i + 13.0 * j))) / perMillimetre
    };
  }

  private static List<String> centres() {
    return mesh(6, 0).stream()
        .map(
            t ->
                row((t[0] + t[3] + t[6]) / 3, (t[1] + t[4] + t[7]) / 3)
                    + " "
                    + Math.abs((t[3] - t[0]) * (t[7] - t[1]) - (t[6] - t[0]) * (t[4] - t[1])) / 2
                    + "\n")
        .toList();
  }

  /** The map is wrong about the metal only within a margin of its edge, and has its area. */
  private static void assertOutline(FieldMap map, double margin, double areaTolerance) {
    double[] x = map.x();
    double[] y = map.y();
    double[] values = map.fields().get(0).values();
    double area = 0;
    for (int point = 0; point < x.length * y.length; point++) {
      double u = x[point % x.length] * 1e3;
      double v = y[point / x.length] * 1e3;
      boolean metal = values[4 * point] != 0;
      area += metal ? (x[1] - x[0]) * (y[1] - y[0]) * 1e6 : 0;
      assertTrue(
          IntStream.range(0, 9)
              .anyMatch(k -> metal == onMetal(u + margin * (k % 3 - 1), v + margin * (k / 3 - 1))),
          u + ", " + v);
    }
    assertEquals(AREA, area, areaTolerance * AREA);
    assertTrue(map.coversOnlySupport());
    assertArrayEquals(Arrays.copyOf(current(1, 2), 4), valueAt(map, 1, 2), 0.1);
  }

  @Test
  void pointsOnGridStayOnItInsideAnEmptyBorder() {
    StringBuilder text = new StringBuilder(WITH_AREAS);
    for (int point = 0; point < 16 * 12; point++) {
      double x = (point % 16 + 0.5) / 4;
      double y = (point / 16 + 0.5) / 4;
      text.append(onMetal(x, y) ? row(x, y) + " 0.0625\n" : "");
    }
    FieldMap map = read(text.toString(), DEFAULT);
    assertEquals(List.of(18, 14), List.of(map.x().length, map.y().length));
    assertEquals(
        12 * 8 + 4 * 8,
        IntStream.range(0, 18 * 14)
            .filter(point -> map.fields().get(0).values()[4 * point] != 0)
            .count());
    assertArrayEquals(new double[4], valueAt(map, 2.125, 1.125));
    assertArrayEquals(Arrays.copyOf(current(1.875, 1.125), 4), valueAt(map, 1.875, 1.125));
  }

  @Test
  void gapBetweenTwoPatchesGetsItsEmptyLines() {
    FieldMap map =
        read(WITHOUT_AREAS + Lopsided.rows((x, y, f) -> row(x > 0 ? x + 2 : x, y)), DEFAULT);
    assertArrayEquals(
        IntStream.rangeClosed(-3, 5).mapToDouble(x -> x * 1e-3).toArray(), map.x(), 1e-12);
    assertArrayEquals(new double[4], valueAt(map, 2, 0.25));
  }

  @Test
  void centresWithAreasGiveTheOutline() {
    assertOutline(read(WITH_AREAS + String.join("", centres()), DEFAULT), 0.06, 0.005);
  }

  @Test
  void centresWithLostRowsAreRefused() {
    List<String> rows = new ArrayList<>(centres());
    Collections.shuffle(rows, new Random(3));
    assertRefused(
        "do not tile", WITH_AREAS + String.join("", rows.subList(0, rows.size() * 3 / 4)), DEFAULT);
  }

  @Test
  void nodesWithoutAreasGiveTheOutline() {
    String rows =
        mesh(8, 0).stream()
            .map(t -> row(t[0], t[1]) + "\n" + row(t[3], t[4]) + "\n" + row(t[6], t[7]) + "\n")
            .distinct()
            .flatMap(String::lines)
            .distinct()
            .collect(Collectors.joining("\n"));
    assertOutline(read(WITHOUT_AREAS + rows, DEFAULT), 0.09, 0.005);
  }

  @Test
  void randomPointsLeaveNoHoles() {
    Random random = new Random(4);
    StringBuilder metal = new StringBuilder(WITHOUT_AREAS);
    StringBuilder cell = new StringBuilder(Headers.cst("E", "V/m", ""));
    for (int point = 0; point < 6000; point++) {
      double x = 4 * random.nextDouble();
      double y = 3 * random.nextDouble();
      metal.append(onMetal(x, y) ? row(x, y) + "\n" : "");
      cell.append(row(x, y)).append('\n');
    }
    assertOutline(read(metal.toString(), DEFAULT), 0.15, 0.05);
    FieldMap whole = read(cell.toString(), DEFAULT);
    double[] values = whole.fields().get(0).values();
    assertFalse(whole.coversOnlySupport());
    assertTrue(IntStream.range(0, values.length / 4).allMatch(point -> values[4 * point] >= 10));
  }

  @Test
  void thinCrossKeepsItsCorners() {
    StringBuilder text = new StringBuilder(WITHOUT_AREAS);
    for (int i = -40; i <= 40; i++) {
      for (int j = -40; j <= 40; j++) {
        // A lattice turned by 37 degrees lies on no grid of x and y.
        text.append(
            Math.min(Math.abs(i), Math.abs(j)) <= 1
                ? row(0.0799 * i - 0.0602 * j, 0.0602 * i + 0.0799 * j) + "\n"
                : "");
      }
    }
    FieldMap map = read(text.toString(), DEFAULT);
    assertArrayEquals(
        new double[4], valueAt(map, 2.2 * (0.0799 - 0.0602), 2.2 * (0.0799 + 0.0602)));
    assertEquals(10, valueAt(map, 0, 0)[0], 0.05);
  }

  @Test
  void ringKeepsItsHole() {
    StringBuilder text = new StringBuilder(WITHOUT_AREAS);
    for (int circle = 0; circle <= 5; circle++) {
      double radius = 1.5 + 0.1 * circle;
      int count = (int) (2 * Math.PI * radius / 0.1);
      for (int k = 0; k < count; k++) {
        text.append(
                row(
                    radius * Math.cos(2 * Math.PI * k / count),
                    radius * Math.sin(2 * Math.PI * k / count)))
            .append('\n');
      }
    }
    FieldMap map = read(text.toString(), DEFAULT);
    assertArrayEquals(new double[4], valueAt(map, 1, 1));
    assertEquals(11.1, valueAt(map, 1.1, 1.1)[0], 0.03);
  }

  @Test
  void plotsOfBothFacesJoinIntoOnePhasor() {
    List<double[]> faces = new ArrayList<>(mesh(2, 0.035));
    faces.addAll(mesh(3, 0));
    faces.add(new double[] {0, 0, 0, 0, 1, 0, 0, 1, 0.035});
    Lopsided.Field half = (x, y) -> Arrays.stream(current(x, y)).map(value -> value / 2).toArray();
    FieldMap map =
        FieldMaps.join(
            List.of(
                Part.real(write(Headers.plot(faces, half, 0))),
                Part.imaginary(write(Headers.plot(faces, half, 1)))),
            PATCH);
    assertOutline(map, 0.02, 0.01);
    assertArrayEquals(
        Arrays.copyOf(current(map.x()[20] * 1e3, map.y()[30] * 1e3), 4),
        valueAt(map, map.x()[20] * 1e3, map.y()[30] * 1e3),
        1e-9);
    assertEquals(List.of(), map.warnings());
  }
}
