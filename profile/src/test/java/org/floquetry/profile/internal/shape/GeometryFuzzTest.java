package org.floquetry.profile.internal.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.PieceGroup;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.Site;
import org.floquetry.profile.internal.mesh.Mesh;
import org.floquetry.profile.internal.mesh.MeshedPiece;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/**
 * Meshes seeded unions and differences whose edges coincide, nearly coincide or touch, within the
 * cell and across its border. The property floquetry.fuzz sets how many.
 */
class GeometryFuzzTest {
  private static final int COUNT = Integer.getInteger("floquetry.fuzz", 40);

  private static final double MM = 1e-3;
  private static final List<Vector2> PERIODS =
      List.of(new Vector2(8 * MM, 0), new Vector2(0, 8 * MM));

  /** Far more than any shape needs. It turns a stall into a failure that names its seed. */
  private static final Duration STALL = Duration.ofMinutes(2);

  @Test
  void everyShapeIsMeshedWithItsAreaAndWithoutCracks() {
    List<String> faults = new ArrayList<>();
    int refused = 0;
    for (int seed = 0; seed < COUNT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      try {
        assertTimeoutPreemptively(STALL, () -> check(random));
      } catch (DesignException refusal) {
        refused += String.valueOf(refusal.getMessage()).contains("is empty") ? 0 : 1;
      } catch (RuntimeException | AssertionError fault) {
        faults.add("seed " + seed + ": " + fault);
      }
    }
    assertEquals(List.of(), faults);
    // A near miss can leave a sliver that is past the limit of fineness, but few do.
    assertTrue(refused <= 2 + COUNT / 10, refused + " shapes were refused");
  }

  private static void check(SplittableRandom random) {
    Figure figure = shape(random);
    Geometry drawn = figure.geometry(PERIODS);
    Figure solved =
        new Drawn(figure, Optional.of(random.nextBoolean())).prepare(PERIODS, false).figure();
    Region region = Region.whole(PERIODS, solved.geometry(PERIODS), 0);
    double far = Double.POSITIVE_INFINITY;
    Surroundings around =
        new Surroundings(
            false,
            false,
            PERIODS,
            PERIODS,
            random.nextInt(2),
            0,
            200,
            200,
            far,
            far,
            1,
            new Surroundings.Skin(0, 0, false),
            List.of(),
            1);
    double area = 0;
    for (PieceGroup group : PieceGroup.of(region, List.of(), around)) {
      Mesh mesh = MeshedPiece.of(group.site(), around).mesh();
      area += group.placements().size() * Arrays.stream(mesh.areas).sum();
      requireSound(mesh, group.site());
    }
    // Snapping moves a side by the tolerance at most, and the chords of a curve keep its area but
    // for terms of second order.
    double slack = Copies.TOUCH * Outlines.size(drawn) * drawn.getLength() + 2e-3 * drawn.getArea();
    assertEquals(drawn.getArea(), area, slack, "area");
  }

  /** No triangle is flat or folded, and only the rim is left without a neighbour. */
  private static void requireSound(Mesh mesh, Site site) {

    List<Segment> sides = new ArrayList<>();
    for (Triangle triangle : mesh.triangles) {
      List<Vector2> corners = List.of(triangle.a(), triangle.b(), triangle.c());
      assertTrue(triangle.area() > 1e-6 * triangle.spread(), () -> "flat: " + triangle);
      sides.addAll(Rim.segments(corners));
    }
    double open = sides.stream().mapToDouble(Segment::length).sum();
    open -= Arrays.stream(mesh.corners).mapToDouble(corner -> sides.get(corner).length()).sum();
    double seams = MeshedPiece.rim(site).seams().stream().mapToDouble(Segment::length).sum();
    double perimeter = site.region().geometry().getLength();
    assertEquals(perimeter - seams, open, 0.02 * perimeter, "rim");
  }

  private static Figure shape(SplittableRandom random) {
    Figure figure = member(random);
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      List<Figure> pair = List.of(figure, member(random));
      figure = random.nextInt(3) == 0 ? Figures.difference(pair) : Figures.union(pair);
    }
    if (random.nextInt(4) == 0) {
      figure =
          Figures.union(List.of(figure, Figures.moved(figure, Placement.IDENTITY.scaled(-1, 1))));
    }
    if (random.nextInt(3) == 0) {
      Figure line =
          Figures.moved(
              new Rectangle(9 * MM, length(random, 1, 2)),
              Placement.IDENTITY.shifted(0, length(random, -3, 3)));
      figure = Figures.union(List.of(figure, line));
    } else if (random.nextBoolean()) {
      figure =
          Figures.moved(figure, Placement.IDENTITY.rotated(random.nextDouble(7)).scaled(0.6, 0.6));
    }
    // What is cut off at the border of the cell runs on into the next one.
    Figure cell = new Rectangle(8 * MM + Math.min(0, miss(random)), 8 * MM);
    return Figures.difference(
        List.of(figure, Figures.difference(List.of(new Rectangle(30 * MM, 30 * MM), cell))));
  }

  private static Figure member(SplittableRandom random) {
    double radius = length(random, 1, 2);
    Figure figure =
        switch (random.nextInt(7)) {
          case 0 -> new Ring(0, radius);
          case 1 -> new Ring(radius, length(random, 3, 3));
          case 2 ->
              Figures.polygon(
                  List.of(
                      Vector2.ZERO,
                      new Vector2(length(random, 1, 3), 0),
                      new Vector2(length(random, -1, 1), radius)));
          default -> new Rectangle(2 * length(random, 1, 3), 2 * radius / (1 + random.nextInt(2)));
        };
    double turn =
        random.nextInt(3) == 0 ? random.nextInt(24) * Math.PI / 12 + miss(random) / MM : 0;
    Placement place = Placement.IDENTITY.rotated(turn);
    return Figures.moved(
        figure,
        random.nextInt(4) == 0
            ? place
            : place.shifted(length(random, -2, 2), length(random, -2, 2)));
  }

  /** Whole millimetres, so that edges often meet, or nearly. */
  private static double length(SplittableRandom random, int least, int most) {
    return random.nextInt(least, most + 1) * MM + miss(random);
  }

  /** Mostly zero, or else from a rounding error up to some snapping tolerances. */
  private static double miss(SplittableRandom random) {
    return random.nextInt(4) > 0
        ? 0
        : (random.nextBoolean() ? MM : -MM)
            * Math.pow(
                10,
                random.nextInt(3) == 0 ? random.nextDouble(-13, -5) : random.nextDouble(-5, -2.5));
  }
}
