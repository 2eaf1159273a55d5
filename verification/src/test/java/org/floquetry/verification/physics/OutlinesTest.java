package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.floquetry.verification.support.Responses.distance;
import static org.floquetry.verification.support.Responses.resonance;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshed outlines against closed forms, and against other ways to draw the same metal. */
class OutlinesTest {
  private static final Lattice LATTICE = Lattice.square(mm(10));
  private static final Sweep BAND = Sweep.linear(ghz(6), ghz(28), 221);

  /** Ends below the trapped wave of the slab at 14.6 GHz, on whose flank S is no fair measure. */
  private static final Sweep LOW = Sweep.linear(ghz(1), ghz(12), 29);

  private static final Incidence CONICAL = new Incidence(degrees(40), degrees(35));

  private static Shape box(double wx, double wy) {
    return Shape.polygon(
        new double[][] {
          {-wx / 2, -wy / 2}, {wx / 2, -wy / 2}, {wx / 2, wy / 2}, {-wx / 2, wy / 2}
        });
  }

  private static Shape circle(double radius) {
    return regular(90, radius);
  }

  private static Shape regular(int sides, double radius) {
    return Shape.polygon(
        IntStream.range(0, sides)
            .mapToObj(
                i ->
                    new double[] {
                      radius * Math.cos(2 * Math.PI * i / sides),
                      radius * Math.sin(2 * Math.PI * i / sides)
                    })
            .toArray(double[][]::new));
  }

  private static double resonanceOf(Profiles opening) {
    return resonance(Stack.on(LATTICE).aperture(opening).build().solve(BAND, Incidence.NORMAL));
  }

  private static Response onSlab(Lattice lattice, boolean aperture, Profiles element) {
    Stack.Builder stack = Stack.on(lattice);
    return (aperture ? stack.aperture(element) : stack.patch(element))
        .layer(mm(1), 2)
        .build()
        .solve(LOW, CONICAL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 27})
  void polygonsResonateAsTheirClosedForms(double turn) {
    // The narrowest is a fortieth of the period.
    for (double width : new double[] {mm(0.25), mm(1), mm(3)}) {
      double exact =
          resonanceOf(Profiles.of(Shape.rectangle(mm(7.5), width)).rotated(degrees(turn)));
      assertEquals(
          1, resonanceOf(Profiles.of(box(mm(7.5), width).rotated(degrees(turn)))) / exact, 0.005);
    }
    Shape ring = Shape.difference(circle(mm(4)), circle(mm(3.2))).rotated(degrees(turn));
    assertEquals(
        1,
        resonanceOf(Profiles.of(ring)) / resonanceOf(Profiles.of(Shape.ring(mm(3.2), mm(4)))),
        0.005);
  }

  @Test
  void lineDrawnAcrossTheCellEqualsAStrip() {
    Response strip = onSlab(Lattice.grating(mm(10)), false, Profiles.of(Shape.strip(mm(2))));
    assertEquals(
        0, distance(strip, onSlab(LATTICE, false, Profiles.of(box(mm(10), mm(2))))), 0.003);
  }

  @Test
  void slantedLineAcrossTheCellEqualsAStripOnTheDiagonal() {
    double half = mm(0.5) * Math.sqrt(2);
    Shape slanted =
        Shape.polygon(
            new double[][] {
              {mm(-5), mm(-5) - half},
              {mm(5), mm(5) - half},
              {mm(5), mm(5) + half},
              {mm(-5), mm(-5) + half}
            });
    assertEquals(
        0,
        distance(
            onSlab(LATTICE, true, Profiles.of(Shape.strip(mm(1))).rotated(degrees(45))),
            onSlab(LATTICE, true, Profiles.of(slanted))),
        0.005);
  }

  @Test
  void resistiveLineEqualsAResistiveStrip() {
    SheetImpedance film = SheetImpedance.of(40, 0);
    Response strip =
        Stack.on(Lattice.grating(mm(10)))
            .patch(Profiles.of(Shape.strip(mm(2))), film)
            .build()
            .solve(LOW, CONICAL);
    assertEquals(
        0,
        distance(
            strip,
            Stack.on(LATTICE)
                .patch(Profiles.of(box(mm(10), mm(2))), film)
                .build()
                .solve(LOW, CONICAL)),
        0.005);
    // At low frequency the strips are a sheet of 40 ohms times the period over their width.
    Response direct =
        Stack.on(LATTICE)
            .patch(Profiles.of(box(mm(10), mm(2))), film)
            .build()
            .solve(Sweep.of(ghz(0.01)), Incidence.NORMAL);
    assertEquals(400 / (400 + 376.73), direct.s(0, Port.BACK_TM, Port.FRONT_TM).re(), 1e-3);
  }

  @Test
  void meanderOfMetalEqualsTheMeanderingGapBetweenItsCopies() {
    Shape line = Shape.meander(mm(4), mm(1), mm(0.8));
    Shape band = Shape.difference(box(mm(10), mm(10)), line);
    assertEquals(
        0,
        distance(
            onSlab(LATTICE, false, Profiles.of(line)), onSlab(LATTICE, true, Profiles.of(band))),
        0.01);
  }

  @Test
  void hexagonalLoopsThatTouchEqualHexagonalHoles() {
    Lattice lattice = Lattice.hexagonal(mm(8));
    double side = mm(8) / Math.sqrt(3);
    Shape mesh = Shape.hexagonalLoop(side, mm(0.5));
    Shape hole = regular(6, side * 3.5 / 4).rotated(degrees(30));
    assertEquals(
        0,
        distance(
            onSlab(lattice, false, Profiles.of(mesh)), onSlab(lattice, true, Profiles.of(hole))),
        0.015);
  }

  @Test
  void twoPiecesInOneCellEqualOneInHalfTheCell() {
    Shape slot = Shape.rectangle(mm(7), mm(1));
    Profiles pair = Profiles.of(Shape.union(slot.shifted(0, mm(-1.5)), slot.shifted(0, mm(3.5))));
    assertEquals(
        0,
        distance(
            onSlab(Lattice.rectangular(mm(10), mm(5)), true, Profiles.of(slot)),
            onSlab(LATTICE, true, pair)),
        0.015);
  }

  @Test
  void closePatchesOverAThinSlabMatchTheirClosedForm() {
    Medium board = Medium.of(4.5).withLossTangent(0.02);
    double[] dips = new double[2];
    for (int i = 0; i < 2; i++) {
      Shape square = i == 0 ? Shape.rectangle(mm(9.4), mm(9.4)) : box(mm(9.4), mm(9.4));
      Response response =
          Stack.on(LATTICE)
              .patch(Profiles.of(square))
              .layer(mm(0.8), board)
              .ground()
              .build()
              .solve(Sweep.linear(ghz(6), ghz(7), 1001), CONICAL);
      dips[i] =
          IntStream.range(0, response.size())
              .boxed()
              .max(Comparator.comparingDouble(n -> response.absorbed(n, Polarisation.TE)))
              .map(response::frequency)
              .orElseThrow();
      assertTrue(dips[i] > ghz(6) && dips[i] < ghz(7));
    }
    assertEquals(1, dips[1] / dips[0], 0.005);
  }

  @Test
  void symmetricOutlineHasNoCrossPolarisation() {
    Response response =
        Stack.on(LATTICE)
            .patch(Profiles.of(Shape.jerusalem(mm(8), mm(0.8), mm(3))))
            .build()
            .solve(BAND, Incidence.NORMAL);
    for (int i = 0; i < response.size(); i++) {
      assertTrue(response.s(i, Port.BACK_TM, Port.FRONT_TE).abs() < 1e-4);
      assertEquals(
          0,
          response
              .s(i, Port.BACK_TM, Port.FRONT_TM)
              .minus(response.s(i, Port.BACK_TE, Port.FRONT_TE))
              .abs(),
          1e-4);
    }
  }
}
