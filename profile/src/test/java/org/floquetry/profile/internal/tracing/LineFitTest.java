package org.floquetry.profile.internal.tracing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.tracing.Tracer.Crossing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outlines of convex shapes, from which nodes of a unit grid lie inside them. */
class LineFitTest {
  private static final Vector2 CENTRE = new Vector2(0.13, 0.29);

  private static LineFit fit(Predicate<Vector2> inside) {
    List<Crossing> ring = new ArrayList<>();
    List<Vector2> steps =
        List.of(new Vector2(1, 0), new Vector2(0, 1), new Vector2(-1, 0), new Vector2(0, -1));
    for (int i = -30; i <= 30; i++) {
      for (int j = -30; j <= 30; j++) {
        Vector2 node = new Vector2(i, j);
        for (Vector2 step : steps) {
          if (inside.test(node.minus(CENTRE)) && !inside.test(node.plus(step).minus(CENTRE))) {
            ring.add(new Crossing(node, node.plus(step), 1, false));
          }
        }
      }
    }
    ring.sort(Comparator.comparingDouble(c -> Math.atan2(c.middle().y(), c.middle().x())));
    return new LineFit(ring);
  }

  private static Predicate<Vector2> rectangle(Vector2 axis, double halfLength, double halfWidth) {
    return r -> Math.abs(axis.dot(r)) < halfLength && Math.abs(axis.cross(r)) < halfWidth;
  }

  private static double area(List<Vector2> corners) {
    return IntStream.range(0, corners.size())
        .mapToDouble(i -> corners.get(i).cross(corners.get((i + 1) % corners.size())) / 2)
        .sum();
  }

  @Test
  void edgeAlongTheGridLiesMidwayBetweenItsSamples() {
    LineFit fit = fit(rectangle(new Vector2(1, 0), 10.5, 4.5));
    assertEquals(4, fit.corners(0).size());
    for (Vector2 corner : fit.corners(0)) {
      assertEquals(10.5, Math.abs(corner.x()), 1e-9);
      assertEquals(4.5, Math.abs(corner.y()), 1e-9);
    }
    fit.plays().forEach(play -> assertEquals(0.5, play, 1e-9));
  }

  @Test
  void movingTheEdgesOutwardKeepsTheCornersSharp() {
    assertEquals(
        (21 + 0.6) * (9 + 0.6),
        area(fit(rectangle(new Vector2(1, 0), 10.5, 4.5)).corners(0.3)),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, 30, 57})
  void staircaseOfATurnedRectangleGivesItsCornersWithinAThirdOfAStep(double degrees) {
    Vector2 axis =
        new Vector2(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    List<Vector2> corners = fit(rectangle(axis, 18, 11)).corners(0);
    assertEquals(4, corners.size());
    for (Vector2 corner : corners) {
      assertEquals(18, Math.abs(axis.dot(corner.minus(CENTRE))), 1.0 / 3);
      assertEquals(11, Math.abs(axis.cross(corner.minus(CENTRE))), 1.0 / 3);
    }
  }

  @Test
  void discKeepsItsAreaAndLosesThePerimeterOfItsStaircase() {
    List<Vector2> corners = fit(r -> r.length() < 20).corners(0);
    double perimeter =
        IntStream.range(0, corners.size())
            .mapToDouble(i -> corners.get(i).minus(corners.get((i + 1) % corners.size())).length())
            .sum();
    assertEquals(1, area(corners) / (Math.PI * 20 * 20), 0.01);
    // That of the staircase is 4 / π of the circle's.
    assertEquals(1, perimeter / (2 * Math.PI * 20), 0.02);
  }
}
