package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.importer.FieldMaps;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Physical laws on seeded random stacks of maps, outlines and closed forms. */
class LawsTest {
  private static final double ROUNDING = 1e-9;
  private static final Lattice SQUARE = Lattice.square(mm(8));
  private static final Sweep INTO_LOBES = Sweep.linear(ghz(8), ghz(34), 30);
  private static final List<Profiles> ELEMENTS =
      List.of(
          Profiles.ofAperture(
              FieldMaps.read(Program.ROOT.resolve("fixtures/maps/bowtie_hfss_layout.fld"))),
          Profiles.of(Shape.rectangle(mm(4.5), mm(1.2))),
          Profiles.of(Shape.ring(mm(1.5), mm(2.4))),
          Profiles.of(Shape.disc(mm(2))),
          Profiles.of(Shape.tripole(mm(2.2), mm(0.9))),
          Profiles.pinned(Shape.rectangle(mm(4), mm(1)), "classic", "odd"),
          Profiles.of(Shape.strip(mm(2))));

  private static Stack random(long seed, Lattice lattice, boolean lossy, double shift) {
    Random random = new Random(7919 * seed);
    Stack.Builder stack = Stack.on(lattice).front(Medium.of(random.nextDouble(1, 1.4)));
    for (int screen = 0; screen < 3; screen++) {
      int kind = (int) ((3 * seed + screen) % ELEMENTS.size());
      Profiles element = ELEMENTS.get(kind);
      if (kind < ELEMENTS.size() - 1) {
        element =
            element
                .scaled(random.nextDouble(0.9, 1.1), random.nextBoolean() ? 1 : -1)
                .rotated(random.nextDouble(6));
      }
      element =
          element.shifted(mm(random.nextDouble(8)) + shift, mm(random.nextDouble(8)) - 2 * shift);
      if (random.nextBoolean()) {
        stack.aperture(element);
      } else {
        stack.patch(element, lossy ? SheetImpedance.metal(5e7, 2e-5) : SheetImpedance.PERFECT);
      }
      if ((seed + screen) % 2 == 0) {
        stack.thick(mm(0.02));
      }
      for (int layer = random.nextInt(2); layer < 2; layer++) {
        stack.layer(
            mm(random.nextDouble(0.8, 2)),
            Medium.of(random.nextDouble(1, 2.5)).withConductivity(lossy ? 0.2 : 0));
      }
    }
    return stack.back(Medium.of(random.nextDouble(1.5, 2))).build();
  }

  private static Incidence wave(long seed, double turn) {
    Random random = new Random(104_729 * seed);
    return new Incidence(seed % 3 == 0 ? 0 : random.nextDouble(1.2), random.nextDouble(6) + turn);
  }

  private static Response solve(Stack stack, Incidence wave) {
    return stack.solve(INTO_LOBES, wave, Accuracy.LOW);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void losslessStackConservesPowerOverAllOrders(long seed) {
    Response response = solve(random(seed, SQUARE, false, 0), wave(seed, 0));
    for (int i = 0; i < response.size(); i++) {
      assertEquals(0, response.absorbed(i, Polarisation.TE), ROUNDING);
      assertEquals(0, response.absorbed(i, Polarisation.TM), ROUNDING);
    }
    for (Port in : Port.values()) {
      double power = 0;
      for (Port out : Port.values()) {
        power += Math.pow(response.s(0, out, in).abs(), 2);
      }
      assertEquals(1, power, ROUNDING);
    }
    assertTrue(response.orders(response.size() - 1).size() > 2);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void reversingTheAzimuthTransposesTheMatrix(long seed) {
    Stack stack = random(seed, SQUARE, seed % 2 == 0, 0);
    Response forward = solve(stack, wave(seed, 0));
    assertEquals(0, Responses.distance(forward, solve(stack, wave(seed, Math.PI)), true), ROUNDING);
    assertEquals(seed % 2 == 0, forward.absorbed(5, Polarisation.TE) > 1e-4);
  }

  @ParameterizedTest
  @ValueSource(longs = {2, 3})
  void shiftingEveryScreenChangesNothing(long seed) {
    Response still = solve(random(seed, SQUARE, false, 0), wave(seed, 0));
    assertEquals(
        0,
        Responses.distance(still, solve(random(seed, SQUARE, false, mm(3.3)), wave(seed, 0))),
        ROUNDING);
  }

  @Test
  void otherVectorsOfTheSameLatticeGiveTheSameMatrix() {
    Lattice skew = Lattice.skew(mm(16), mm(8), mm(24), mm(8));
    assertEquals(
        0,
        Responses.distance(
            solve(random(2, SQUARE, false, 0), wave(2, 0)),
            solve(random(2, skew, false, 0), wave(2, 0))),
        ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4, 6})
  void complementaryScreensObeyBabinetsPrinciple(int kind) {
    Profiles element = ELEMENTS.get(kind).rotated(kind == 6 ? 0 : 0.4);
    Lattice lattice = Lattice.hexagonal(mm(8));
    Incidence wave = new Incidence(degrees(35), degrees(20));
    Response opening = solve(Stack.on(lattice).aperture(element).build(), wave);
    Response metal = solve(Stack.on(lattice).patch(element).build(), wave);
    for (int i = 0; i < opening.size(); i++) {
      Phasor sum =
          opening.s(i, Port.BACK_TE, Port.FRONT_TE).plus(metal.s(i, Port.BACK_TM, Port.FRONT_TM));
      assertEquals(0, sum.minus(new Phasor(1, 0)).abs(), 1e-7);
      assertEquals(
          0,
          opening
              .s(i, Port.BACK_TM, Port.FRONT_TE)
              .minus(metal.s(i, Port.BACK_TE, Port.FRONT_TM))
              .abs(),
          1e-7);
    }
  }

  @Test
  void hexagonalLatticeOfRingsLooksTheSameFromEverySixtyDegrees() {
    Stack stack =
        Stack.on(Lattice.hexagonal(mm(6))).aperture(ELEMENTS.get(2)).layer(mm(1), 3).build();
    assertEquals(
        0,
        Responses.distance(
            stack.solve(INTO_LOBES, new Incidence(0.6, 0.2)),
            stack.solve(INTO_LOBES, new Incidence(0.6, 0.2 + Math.PI / 3))),
        1e-4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoHundredScreensStayFiniteDeepInAStopBand(boolean apertures) {
    Stack.Builder stack = Stack.on(SQUARE);
    Profiles dipole = Profiles.pinned(Shape.rectangle(mm(7), mm(1)), "classic");
    for (int screen = 0; screen < 200; screen++) {
      (apertures ? stack.aperture(dipole) : stack.patch(dipole)).layer(mm(3), 1);
    }
    Response response =
        stack.build().solve(Sweep.of(ghz(apertures ? 3 : 21)), new Incidence(0.1, 0));
    Port in = apertures ? Port.FRONT_TE : Port.FRONT_TM;
    assertEquals(1, response.s(0, in, in).abs(), ROUNDING);
    assertTrue(response.s(0, Port.of(2, in.polarisation()), in).abs() < 1e-30);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void singularLinesGiveTheLimitOfTheirNeighbours(boolean apertures) {
    // At 30 GHz the first harmonics are at cut-off, and the first layer is half a wave thick.
    double wavelength = 299_792_458 / ghz(30);
    Profiles slot = Profiles.of(Shape.rectangle(mm(5), mm(1)));
    Stack.Builder stack = Stack.on(Lattice.square(wavelength));
    for (double thickness : new double[] {wavelength / 2, mm(1)}) {
      (apertures ? stack.aperture(slot) : stack.patch(slot)).layer(thickness, 1);
    }
    Response exact = stack.build().solve(Sweep.of(ghz(30)), Incidence.NORMAL);
    assertEquals(0, exact.absorbed(0, Polarisation.TE), 1e-8);
    assertEquals(0, exact.absorbed(0, Polarisation.TM), 1e-8);
    // A Wood anomaly goes as the square root of the offset.
    assertEquals(
        0,
        Responses.distance(
            exact, stack.build().solve(Sweep.of(ghz(30) * (1 + 2e-5)), Incidence.NORMAL)),
        0.05);
  }

  @Test
  void grazingWaveIsTotallyReflectedFromAThinnerBack() {
    Response response =
        Stack.on(SQUARE)
            .front(Medium.of(4))
            .patch(ELEMENTS.get(1))
            .layer(mm(1), 2)
            .build()
            .solve(Sweep.linear(ghz(2), ghz(8), 7), new Incidence(degrees(89), 0.3));
    for (int i = 0; i < response.size(); i++) {
      assertEquals(1, response.reflected(i, Polarisation.TM), ROUNDING);
      assertEquals(0, response.s(i, Port.BACK_TM, Port.FRONT_TM).abs());
    }
  }
}
