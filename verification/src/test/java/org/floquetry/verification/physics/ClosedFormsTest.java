package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.floquetry.circuit.Hand;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Phasor;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stacks whose response is known exactly. */
class ClosedFormsTest {
  private static final double SPEED = 299_792_458;
  private static final double VACUUM_OHMS = 376.730313412;
  private static final Phasor ONE = new Phasor(1, 0);
  private static final Lattice SQUARE = Lattice.square(mm(10));

  private static void assertClose(Phasor expected, Phasor actual, double tolerance) {
    assertEquals(0, expected.minus(actual).abs(), tolerance, expected + " against " + actual);
  }

  @ParameterizedTest
  @EnumSource(Polarisation.class)
  void lossySlabBetweenTwoMediaObeysFresnelAndAiry(Polarisation polarisation) {
    double k0 = 2 * Math.PI * ghz(17) / SPEED;
    Phasor[] eps = {
      new Phasor(1.5, 0), new Phasor(4, -4 * 0.03 - 0.2 * VACUUM_OHMS / k0), new Phasor(2.2, 0)
    };
    Phasor[] kz = new Phasor[3];
    Phasor[] y = new Phasor[3];
    for (int i = 0; i < 3; i++) {
      kz[i] = eps[i].minus(new Phasor(1.5 * Math.pow(Math.sin(degrees(50)), 2), 0)).sqrt();
      y[i] = polarisation == Polarisation.TE ? kz[i] : eps[i].over(kz[i]);
    }
    Phasor first = y[0].minus(y[1]).over(y[0].plus(y[1]));
    Phasor second = y[1].minus(y[2]).over(y[1].plus(y[2]));
    Phasor delay = kz[1].times(new Phasor(0, -k0 * mm(3))).exp();
    Phasor echo = second.times(delay).times(delay);
    Phasor divisor = ONE.plus(first.times(echo));
    Response response =
        Stack.on(SQUARE)
            .front(Medium.of(1.5))
            .layer(mm(3), Medium.of(4).withLossTangent(0.03).withConductivity(0.2))
            .back(Medium.of(2.2))
            .build()
            .solve(Sweep.of(ghz(17)), new Incidence(degrees(50), 1));
    Port front = Port.of(1, polarisation);
    assertClose(first.plus(echo).over(divisor), response.s(0, front, front), 1e-12);
    assertClose(
        ONE.plus(first)
            .times(ONE.plus(second))
            .times(delay)
            .over(divisor)
            .times(y[2].over(y[0]).sqrt()),
        response.s(0, Port.of(2, polarisation), front),
        1e-12);
  }

  @Test
  void wallsBehindAHalfWaveLayerReflectMinusAndPlusOne() {
    Sweep sweep = Sweep.of(SPEED / mm(12));
    Response ground =
        Stack.on(SQUARE).layer(mm(3), 4).ground().build().solve(sweep, Incidence.NORMAL);
    Response magnetic =
        Stack.on(SQUARE).layer(mm(3), 4).magneticWall().build().solve(sweep, Incidence.NORMAL);
    assertClose(ONE.times(-1), ground.s(0, Port.FRONT_TM, Port.FRONT_TM), 1e-12);
    assertClose(ONE, magnetic.s(0, Port.FRONT_TE, Port.FRONT_TE), 1e-12);
    assertClose(ONE.times(-1), ground.s(0, 1, Hand.LHCP, 1, Hand.RHCP), 1e-12);
    assertEquals(1, ground.axialRatio(0, 1, Hand.RHCP), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void halfPeriodGratingMatchesWeinstein(boolean inPlaneLattice) {
    Lattice lattice = inPlaneLattice ? Lattice.rectangular(mm(3), mm(10)) : Lattice.grating(mm(10));
    Response response =
        Stack.on(lattice)
            .patch(Profiles.of(Shape.strip(mm(5))))
            .build()
            .solve(Sweep.linear(ghz(1), ghz(29), 8), Incidence.NORMAL);
    for (int i = 0; i < response.size(); i++) {
      double x = mm(5) * response.frequency(i) / SPEED;
      double angle = x * Math.log(4);
      for (int n = 1; n < 2000; n++) {
        angle += Math.asin(x / (n - 0.5)) - Math.asin(x / n) - x / (n - 0.5) + x / n;
      }
      Phasor across = new Phasor(0, -angle).exp().times(new Phasor(0, -Math.sin(angle)));
      assertClose(across, response.s(i, Port.FRONT_TE, Port.FRONT_TE), 5e-4);
      assertClose(across.times(-1), response.s(i, Port.BACK_TM, Port.FRONT_TM), 5e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void patchThatFillsTheCellIsAShuntImpedance(boolean meshed) {
    Shape whole = meshed ? Shape.rectangle(mm(10), mm(10)) : Shape.strip(mm(10));
    Response response =
        Stack.on(SQUARE)
            .patch(Profiles.of(whole), SheetImpedance.of(150, -60))
            .build()
            .solve(Sweep.of(ghz(9)), new Incidence(degrees(60), 0.4));
    Phasor twice = new Phasor(300, -120).times(1 / VACUUM_OHMS);
    assertClose(
        twice.over(twice.plus(ONE.times(2))), response.s(0, Port.BACK_TE, Port.FRONT_TE), 1e-4);
    assertClose(
        twice.over(twice.plus(ONE.times(0.5))), response.s(0, Port.BACK_TM, Port.FRONT_TM), 1e-4);
  }

  @Test
  void metalHasItsDirectCurrentAndSkinEffectLimits() {
    assertEquals(1 / (5.8e7 * 1e-8), SheetImpedance.metal(5.8e7, 1e-8).ohms(ghz(1)).re(), 1e-6);
    double surface = Math.sqrt(Math.PI * ghz(10) * 4e-7 * Math.PI / 5.8e7);
    assertClose(
        new Phasor(surface / 2, surface / 2),
        SheetImpedance.metal(5.8e7, 35e-6).ohms(ghz(10)),
        1e-9);
  }

  @Test
  void lobesObeyTheGratingEquation() {
    Response response =
        Stack.on(Lattice.grating(mm(10)))
            .aperture(Profiles.of(Shape.strip(mm(4))))
            .back(Medium.of(2.25))
            .build()
            .solve(Sweep.of(ghz(25)), new Incidence(degrees(30), degrees(90)));
    Onset first = response.onsets().get(0);
    assertEquals(new Onset(2, 0, -1, first.frequency()), first);
    assertEquals(SPEED / (mm(10) * (1.5 + 0.5)), first.frequency(), 1);
    assertEquals(4, response.orders(0).size());
    for (Order order : response.orders(0)) {
      double along =
          (order.side() == 1 ? 1 : 1.5) * Math.sin(order.theta()) * Math.sin(order.phi());
      assertEquals(0.5 + order.n() * SPEED / (ghz(25) * mm(10)), along, 1e-12);
      assertTrue(order.power(Polarisation.TM) > 1e-3);
    }
  }

  @Test
  void inductiveAlongXAndCapacitiveAlongYMakesARightHandWave() {
    // Strips along x advance Ex against Ey by a quarter turn: (x − jy), by IEEE's rule.
    Stack strips =
        Stack.on(Lattice.grating(mm(10))).patch(Profiles.of(Shape.strip(mm(0.8)))).build();
    Response response = strips.solve(Sweep.of(ghz(12)), new Incidence(0, degrees(45)));
    double right =
        response
            .s(0, 2, Hand.RHCP, 1, Hand.LHCP)
            .plus(response.s(0, 2, Hand.RHCP, 1, Hand.RHCP))
            .abs();
    double left =
        response
            .s(0, 2, Hand.LHCP, 1, Hand.LHCP)
            .plus(response.s(0, 2, Hand.LHCP, 1, Hand.RHCP))
            .abs();
    assertTrue(right > 1.5 * left);
    assertEquals((right + left) / (right - left), response.axialRatio(0, 2, Polarisation.TM), 1e-9);
  }
}
