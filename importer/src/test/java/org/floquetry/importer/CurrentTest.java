package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Sheet currents from H, from the faces of thick metal and from a current density. */
class CurrentTest extends WithFiles {
  private static final String H = Headers.cst("H", "A/m", "");
  private static final String K = Headers.cst("K", "A/m", " Area [mm^2]");

  /**
   * By Ampère's law a sheet current J along x has H = −J/2 along y above it and +J/2 below, and one
   * along y has H = +J/2 along x above it. An incident field adds alike to both sides.
   */
  private static double[] magnetic(double[] current, double side) {
    return new double[] {
      4 + side * current[2] / 2,
      side * current[3] / 2,
      -side * current[0] / 2,
      -6 - side * current[1] / 2,
      1,
      1
    };
  }

  private static String plane(double z, double factor, String more) {
    return Lopsided.rows(
        (x, y, f) ->
            Lopsided.cells(" ", Arrays.stream(f).map(value -> factor * value).toArray(), x, y, z)
                + more);
  }

  private static String around(double z, double side) {
    return Lopsided.rows((x, y, f) -> Lopsided.cells(" ", magnetic(f, side), x, y, z));
  }

  @Test
  void jumpOfMagneticFieldIsTheSheetCurrent() {
    FieldMap map = read(H + around(0.1, 1) + around(-0.1, -1), PATCH);
    Lopsided.assertIs(map);
    assertEquals(Optional.of(Quantity.J), map.quantity());
  }

  @Test
  void jumpTakesTheNearestPlanesOffTheMetal() {
    String text =
        H
            + around(0.8, -0.5)
            + around(0.9, -1)
            + around(1, 0.2)
            + around(1.1, 1)
            + around(1.2, 0.5);
    Lopsided.assertIs(read(text, PATCH.withZ(1e-3)));
    assertRefused("5 planes", text, PATCH);
    assertRefused("each side", text, PATCH.withZ(1.2e-3));
  }

  @Test
  void jumpKeepsItsSignAcrossTheXzPlane() {
    Lopsided.assertIs(
        read(
            H
                + Lopsided.rows(
                    (x, y, f) ->
                        DoubleStream.of(1, -1)
                            .mapToObj(
                                side -> {
                                  double[] h = magnetic(f, side);
                                  return Lopsided.cells(
                                      y, 0.01 * side, x, h[2], h[3], h[4], h[5], h[0], h[1]);
                                })
                            .collect(Collectors.joining("\n"))),
            PATCH));
  }

  @Test
  void onePlaneOfMagneticFieldIsNoCurrent() {
    assertEquals(Optional.of(Quantity.H), read(H + around(0.1, 1), DEFAULT).quantity());
    assertRefused("H on one plane", H + around(0.1, 1), PATCH);
  }

  @Test
  void facesOfThickMetalAddAndWallsAndGroundStayOut() {
    String metal =
        K
            + plane(0, 0.25, " 0.5")
            + plane(0.035, 0.75, " 0.5")
            + "2.5 0 0.012 9 9 9 9 9 9 0.01\n2.5 1 0.023 9 9 9 9 9 9 0.01\n";
    String ground =
        Lopsided.rows((x, y, f) -> Lopsided.cells(" ", f, 1.5 * x, 3 * y, -0.05) + " 2.25");
    for (FieldMap map :
        List.of(
            read(metal, DEFAULT),
            read(metal + ground, DEFAULT.withZ(0)),
            read(metal + ground, DEFAULT.withZ(0.0175e-3)))) {
      assertArrayEquals(Arrays.copyOf(Lopsided.at(1, 0.75), 4), valueAt(map, 1, 0.75), 1e-12);
      assertEquals(7, map.x().length);
      assertTrue(map.coversOnlySupport());
    }
    assertRefused("5 planes", metal + ground, DEFAULT);
  }

  @Test
  void sidesOfSheetWithoutThicknessAdd() {
    FieldMap map = read(K + plane(0, 0.25, " 0.5") + plane(0, 0.75, " 0.5"), DEFAULT);
    assertArrayEquals(Arrays.copyOf(Lopsided.at(-1, 0.25), 4), valueAt(map, -1, 0.25), 1e-12);
  }

  @Test
  void currentDensityIsIntegratedThroughTheMetal() {
    // Three steps of 10 µm carry 6e4, 0 and 4e4 times the field, and a second metal lies far off.
    String metal =
        Headers.cst("J", "A/m^2", "")
            + plane(-0.01, 0, "")
            + plane(0, 6e4, "")
            + plane(0.01, 0, "")
            + plane(0.02, 4e4, "")
            + plane(0.03, 0, "");
    Lopsided.assertIs(read(metal, DEFAULT));
    Lopsided.assertIs(read(metal + plane(1, 1e4, ""), DEFAULT.withZ(0)));
    assertRefused("6 planes", metal + plane(1, 1e4, ""), DEFAULT);
  }
}
