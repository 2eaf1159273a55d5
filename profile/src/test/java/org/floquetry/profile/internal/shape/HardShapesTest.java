package org.floquetry.profile.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Site;
import org.floquetry.profile.internal.mesh.MeshedPiece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shapes whose edges coincide or stand in rows are meshed with the area that they have. */
class HardShapesTest {
  private static final double MM = 1e-3;
  private static final List<Vector2> PERIODS =
      List.of(new Vector2(20 * MM, 0), new Vector2(0, 20 * MM));

  private static Figure box(double wx, double wy, double x, double y) {
    return Figures.moved(
        new Rectangle(wx * MM, wy * MM), Placement.IDENTITY.shifted(x * MM, y * MM));
  }

  private static Drawn.Prepared prepared(Figure figure) {
    return new Drawn(figure, Optional.empty()).prepare(PERIODS, false);
  }

  /** In mm². */
  private static double meshedArea(Figure figure) {
    double far = Double.POSITIVE_INFINITY;
    Surroundings around =
        new Surroundings(
            false,
            false,
            PERIODS,
            PERIODS,
            1,
            0,
            200,
            200,
            far,
            far,
            1,
            new Surroundings.Skin(0, 0, false),
            List.of(),
            1);
    Region region = Region.whole(PERIODS, prepared(figure).figure().geometry(PERIODS), 0);
    double[] areas = MeshedPiece.of(Site.alone(region), around).mesh().areas;
    assertTrue(Arrays.stream(areas).allMatch(area -> area > 0));
    return Arrays.stream(areas).sum() / (MM * MM);
  }

  @ParameterizedTest
  @CsvSource({"30, 1, 1", "17, -1, 1", "111, 1, 0.6"})
  void turnedRingsShareTheirArc(double degrees, double scaleX, double scaleY) {
    Figure outer =
        Figures.moved(
            new Ring(2.5 * MM, 3 * MM),
            Placement.IDENTITY.scaled(scaleX, 1).rotated(Math.toRadians(degrees)));
    Figure both =
        Figures.moved(
            Figures.union(List.of(new Ring(2 * MM, 2.5 * MM), outer)),
            Placement.IDENTITY.scaled(1, scaleY));
    assertEquals(2, Outlines.rings(both.geometry(PERIODS)).size());
    assertEquals(5 * Math.PI * scaleY, meshedArea(both), 0.02);
  }

  @Test
  void notchThatEndsAHairShortOfTheEdgeIsOpen() {
    Figure notched = Figures.difference(List.of(box(5, 5, 0, 0), box(0.8, 3, 0, 0.999999)));
    assertEquals(1, Outlines.rings(prepared(notched).figure().geometry(PERIODS)).size());
    assertTrue(prepared(notched).warnings().get(0).contains("0.000001 mm"));
    assertEquals(25 - 2.4, meshedArea(notched), 1e-4);
  }

  @Test
  void hairlineGapIsClosedWithAWarning() {
    Figure slit = Figures.difference(List.of(box(7, 7, 0, 0), box(0.0005, 3, 0, 0)));
    for (Figure figure : List.of(slit, box(19.9995, 2, 0, 0))) {
      assertTrue(prepared(figure).warnings().get(0).startsWith("A gap of 0.0005 mm"));
    }
    assertEquals(List.of(), prepared(box(20, 2, 0, 0)).warnings());
  }

  @Test
  void plateWithRowsOfHolesIsMeshedWithinTheLimit() {
    List<Figure> members = new ArrayList<>(List.of(box(8.4, 8.4, 0, 0)));
    for (int row = 0; row < 8; row++) {
      for (int column = 0; column < 8; column++) {
        members.add(
            Figures.moved(
                new Ring(0, 0.25 * MM),
                Placement.IDENTITY.shifted((column - 3.5) * MM, (row - 3.5) * MM)));
      }
    }
    assertEquals(8.4 * 8.4 - 4 * Math.PI, meshedArea(Figures.difference(members)), 0.1);
  }

  @Test
  void wheelWithCornersInARowHasNoFoldedTriangle() {
    // A hexagonal loop of side 6 and width 1, with three spokes from corner to corner.
    double apothem = 3 * Math.sqrt(3);
    List<Figure> members = new ArrayList<>();
    List<Figure> inner = new ArrayList<>();
    List<Figure> spokes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Placement turn = Placement.IDENTITY.rotated(i * Math.PI / 3 + 0.1);
      members.add(Figures.moved(box(6, 2 * apothem, 0, 0), turn));
      inner.add(Figures.moved(box(6 * (apothem - 1) / apothem, 2 * apothem - 2, 0, 0), turn));
      spokes.add(Figures.moved(box(11, 1, 0, 0), turn));
    }
    Figure holes = Figures.difference(List.of(Figures.union(inner), Figures.union(spokes)));
    // Each hole is an equilateral triangle, whose height the spokes shorten by their width.
    double height = apothem - 2;
    assertEquals(
        18 * apothem - 6 * height * height / Math.sqrt(3),
        meshedArea(Figures.difference(List.of(Figures.union(members), holes))),
        1e-6);
  }
}
