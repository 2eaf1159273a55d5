package org.floquetry.profile.internal.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.Isolated;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** What every mesh must satisfy, however it is made. The lattice's period is 10. */
class MeshedPieceTest {
  private static final String SQUARE = "POLYGON ((-3 -3, 3 -3, 3 3, -3 3, -3 -3))";
  private static final String CROSS =
      "POLYGON ((-4 -0.5, -0.5 -0.5, -0.5 -4, 0.5 -4, 0.5 -0.5, 4 -0.5, 4 0.5, 0.5 0.5, 0.5 4, -0.5"
          + " 4, -0.5 0.5, -4 0.5, -4 -0.5))";
  private static final String LOOP =
      "POLYGON ((-3 -3, 3 -3, 3 3, -3 3, -3 -3), (-2 -2, -2 2, 2 2, 2 -2, -2 -2))";
  private static final String BOWTIE = "POLYGON ((-3 -2, 0 -0.3, 3 -2, 3 2, 0 0.3, -3 2, -3 -2))";
  private static final String LOPSIDED = "POLYGON ((-3 -2, 3.5 -1, 0.5 0.2, 1 3, -2 1.5, -3 -2))";
  private static final String STRIP = "POLYGON ((-5 -1, 5 -1, 5 1, -5 1, -5 -1))";
  private static final String GRID =
      "POLYGON ((-5 -1, -1 -1, -1 -5, 1 -5, 1 -1, 5 -1, 5 1, 1 1, 1 5, -1 5, -1 1, -5 1, -5 -1))";

  private static Geometry outline(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException fault) {
      throw new IllegalArgumentException(fault);
    }
  }

  private static Mesh mesh(String text, int level, double wavenumber) {
    Surroundings around = Isolated.patch(10, level, wavenumber);
    return MeshedPiece.of(Site.alone(Region.in(around.periods(), outline(text), 0)), around).mesh();
  }

  private static Mesh mesh(String text) {
    return mesh(text, 1, 0.3);
  }

  private static double[] sides(Triangle t) {
    return new double[] {
      t.b().minus(t.a()).length(), t.c().minus(t.b()).length(), t.a().minus(t.c()).length()
    };
  }

  /** The length of the sides that no current crosses. */
  private static double closedLength(Mesh mesh) {
    double[] all = mesh.triangles.stream().flatMapToDouble(t -> Arrays.stream(sides(t))).toArray();
    return Arrays.stream(all).sum() - Arrays.stream(mesh.corners).mapToDouble(c -> all[c]).sum();
  }

  /** How far from the rim the nearest centroid lies. */
  private static double edgeDepth(Mesh squareMesh) {
    return squareMesh.triangles.stream()
        .map(Triangle::centroid)
        .mapToDouble(c -> 3 - Math.max(Math.abs(c.x()), Math.abs(c.y())))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {SQUARE, CROSS, LOOP, BOWTIE, LOPSIDED, STRIP, GRID})
  void trianglesHaveTheAreaAndCentroidOfTheMetal(String text) {
    Geometry metal = outline(text);
    double area = 0;
    Vector2 moment = Vector2.ZERO;
    for (Triangle triangle : mesh(text).triangles) {
      assertTrue(triangle.b().minus(triangle.a()).cross(triangle.c().minus(triangle.a())) > 0);
      area += triangle.area();
      moment = moment.plus(triangle.centroid().times(triangle.area()));
    }
    assertEquals(metal.getArea(), area, 1e-5);
    assertEquals(metal.getCentroid().getX(), moment.x() / area, 1e-6);
    assertEquals(metal.getCentroid().getY(), moment.y() / area, 1e-6);
  }

  /** A corner in the middle of another triangle's side would leave a crack. */
  @ParameterizedTest
  @ValueSource(strings = {SQUARE, CROSS, LOOP, BOWTIE, LOPSIDED})
  void currentIsStoppedAtTheRimAndNowhereElse(String text) {
    assertEquals(outline(text).getLength(), closedLength(mesh(text)), 1e-5);
  }

  @Test
  void currentCrossesTheSeamsIntoTheNextCell() {
    assertEquals(2 * 10, closedLength(mesh(STRIP)), 1e-5);
    assertEquals(4 * 8, closedLength(mesh(GRID)), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {SQUARE, CROSS, LOOP, BOWTIE, GRID})
  void mirrorsOfTheMetalAreMirrorsOfItsMesh(String text) {
    List<Vector2> centres = mesh(text).triangles.stream().map(Triangle::centroid).toList();
    for (Vector2 c : centres) {
      for (Vector2 image : List.of(new Vector2(-c.x(), c.y()), new Vector2(c.x(), -c.y()))) {
        assertTrue(
            centres.stream().anyMatch(other -> other.minus(image).length() < 1e-6), c.toString());
      }
    }
  }

  @Test
  void cellsThinTowardTheEdgeWhereChargeCrowds() {
    Mesh mesh = mesh(SQUARE);
    double meanCell = Math.sqrt(6 * 6.0 / mesh.size());
    assertTrue(edgeDepth(mesh) < meanCell / 10, edgeDepth(mesh) + " in cells of " + meanCell);
    assertTrue(edgeDepth(mesh(SQUARE, 2, 0.3)) < edgeDepth(mesh(SQUARE, 0, 0.3)));
  }

  @Test
  void everyCellIsUnderAQuarterOfAWave() {
    double wavelength = 4;
    for (Triangle triangle : mesh(SQUARE, 1, 2 * Math.PI / wavelength).triangles) {
      assertTrue(
          Arrays.stream(sides(triangle)).allMatch(side -> side < wavelength / 4),
          triangle.toString());
    }
  }
}
