package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.floquetry.circuit.Groove;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Corrugated surfaces against closed forms and laws. */
class GrooveTest {
  private static final double OHMS = 376.730313412;
  private static final Lattice GRATING = Lattice.grating(mm(5));
  private static final Incidence ACROSS = new Incidence(0, degrees(90));
  private static final Phasor ONE = new Phasor(1, 0);

  private static Stack surface(double slit, double offset, Groove groove) {
    return Stack.on(GRATING)
        .aperture(Profiles.of(Shape.strip(mm(slit))).shifted(0, mm(offset)))
        .groove(groove)
        .build();
  }

  @Test
  void grooveAsWideAsThePeriodIsALossyParallelPlateLine() {
    double conductivity = 1e5;
    Groove groove = Groove.of(mm(5), mm(9)).filledWith(Medium.of(2.5)).inMetal(conductivity);
    Response response = surface(5, 0, groove).solve(Sweep.linear(ghz(1), ghz(35), 35), ACROSS);
    for (int i = 0; i < response.size(); i++) {
      double k0 = 2 * Math.PI * response.frequency(i) / 299_792_458;
      Phasor wall = new Phasor(1, 1).times(Math.sqrt(k0 / (2 * conductivity * OHMS)));
      Phasor series = new Phasor(0, k0).plus(wall.times(2 / mm(5)));
      Phasor shunt = new Phasor(0, 2.5 * k0);
      Phasor line = series.over(shunt).sqrt();
      Phasor echo =
          wall.minus(line)
              .over(wall.plus(line))
              .times(series.times(shunt).sqrt().times(-2 * mm(9)).exp());
      Phasor input = line.times(ONE.plus(echo).over(ONE.minus(echo)));
      assertEquals(
          0,
          input
              .minus(ONE)
              .over(input.plus(ONE))
              .minus(response.s(i, Port.FRONT_TM, Port.FRONT_TM))
              .abs(),
          1e-3);
    }
  }

  @Test
  void teWaveReflectsFromInsideThinPlatesAsCarlsonAndHeinsFound() {
    // At low frequency the plates act as a wall (ln 2 / π) periods behind their edges.
    double k0 = 2 * Math.PI * ghz(1) / 299_792_458;
    Phasor reflected =
        surface(5, 0, Groove.of(mm(5), mm(30)))
            .solve(Sweep.of(ghz(1)), ACROSS)
            .s(0, Port.FRONT_TE, Port.FRONT_TE);
    assertEquals(Math.log(2) / Math.PI, -reflected.times(-1).phase() / (2 * k0 * mm(5)), 1e-3);
  }

  @Test
  void lossFallsAsTheRootOfTheConductivity() {
    Groove groove = Groove.of(mm(3), mm(2)).filledWith(Medium.of(4));
    Sweep sweep = Sweep.of(ghz(14));
    Incidence wave = new Incidence(degrees(30), degrees(90));
    double poor =
        surface(0.6, 0.4, groove.inMetal(1e8)).solve(sweep, wave).absorbed(0, Polarisation.TM);
    Response good = surface(0.6, 0.4, groove.inMetal(1e14)).solve(sweep, wave);
    assertTrue(poor > 1e-4);
    assertEquals(1e-3, good.absorbed(0, Polarisation.TM) / poor, 1e-5);
    assertEquals(0, Responses.distance(good, surface(0.6, 0.4, groove).solve(sweep, wave)), 1e-4);
  }

  @Test
  void coveredOffsetSlitConservesPowerAndIsReciprocalAtAnyAzimuth() {
    Stack stack =
        Stack.on(GRATING)
            .layer(mm(0.7), 3)
            .aperture(Profiles.of(Shape.strip(mm(1))).shifted(0, mm(1.5)))
            .groove(Groove.of(mm(4), mm(3)).filledWith(Medium.of(5)))
            .build();
    Sweep sweep = Sweep.linear(ghz(5), ghz(60), 56);
    Response response = stack.solve(sweep, new Incidence(0.8, 0.9));
    for (int i = 0; i < response.size(); i++) {
      assertEquals(1, response.reflected(i, Polarisation.TE), 1e-9);
      assertEquals(1, response.reflected(i, Polarisation.TM), 1e-9);
    }
    assertTrue(response.orders(55).size() > 1);
    assertEquals(
        0,
        Responses.distance(response, stack.solve(sweep, new Incidence(0.8, 0.9 + Math.PI)), true),
        1e-9);
  }

  @Test
  void waveAlongAnEmptyGrooveSeesItAtAScaledFrequency() {
    // Bare metal that is uniform along x answers to the wavenumber across x alone.
    Stack stack = surface(2, 0.5, Groove.of(mm(4), mm(3)));
    Response along = stack.solve(Sweep.of(ghz(50)), new Incidence(degrees(60), 0));
    Response scaled = stack.solve(Sweep.of(ghz(25)), Incidence.NORMAL);
    assertEquals(0, Responses.distance(along, scaled), 1e-4);
  }

  @Test
  void grooveMustHoldItsSlitAndFitItsPeriod(@TempDir Path folder) {
    String stack =
        "lattice: {py: 5}\n"
            + "frequency: 9\n"
            + "incidence: {theta: 20, phi: %d}\n"
            + "stack: [{aperture: {strip: {width: 1}, shift: [0, %s]}}]\n"
            + "back: {groove: {depth: 1, width: %s}}";
    Program.run("run", Program.stack(folder, stack.formatted(90, "1", "3"))).succeeded();
    Program.run("run", Program.stack(folder, stack.formatted(90, "1.1", "3")))
        .refused("line 4", "outside its groove");
    Program.run("run", Program.stack(folder, stack.formatted(90, "0", "5.1")))
        .refused("line 5", "no wider than the period");
    Program.run(
            "run", Program.stack(folder, stack.formatted(45, "0", "3, metal: {conductivity: 5e7}")))
        .refused("Set phi to 90");
    Program.run(
            "run",
            Program.stack(folder, stack.formatted(90, "0", "3").replace("aperture", "patch")))
        .refused("directly behind a slit");
  }
}
