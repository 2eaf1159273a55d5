package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.MaterialModel;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.Units;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Magnetic, uniaxial and dispersive layers, against closed forms and laws. */
class MaterialsTest {
  private static final Lattice SQUARE = Lattice.square(mm(8));
  private static final Phasor ONE = new Phasor(1, 0);
  private static final Profiles SLOT = Profiles.of(Shape.rectangle(mm(5), mm(1)));

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void slabAloneFollowsAirysFormula(long seed) {
    Random random = new Random(7919 * seed);
    double[] r = random.doubles(8, 1, 4).toArray();
    Medium medium =
        Medium.of(MaterialModel.lorentz(r[0], r[1], ghz(9), ghz(r[2])))
            .withPermittivityZ(MaterialModel.drude(r[3], ghz(15), ghz(1)))
            .withPermeability(MaterialModel.debye(1, r[4], ghz(4)))
            .withPermeabilityZ(MaterialModel.constant(r[5]))
            .withMagneticLossTangent(0.03);
    double theta = r[6] / 3;
    Response response =
        Stack.on(SQUARE)
            .layer(mm(r[7]), medium)
            .build()
            .solve(Sweep.linear(ghz(2), ghz(20), 19), new Incidence(theta, 0.4));
    double s = Math.pow(Math.sin(theta), 2);
    for (int i = 0; i < response.size(); i++) {
      double f = response.frequency(i) / 1e9;
      Phasor eps =
          ONE.times(r[0]).plus(ONE.times(81 * r[1]).over(new Phasor(81 - f * f, f * r[2])));
      Phasor epsZ = ONE.times(r[3]).minus(ONE.times(225).over(new Phasor(f * f, -f)));
      Phasor mu = ONE.plus(ONE.times(r[4]).over(new Phasor(1, f / 4))).times(new Phasor(1, -0.03));
      Phasor muZ = new Phasor(r[5], -0.03 * r[5]);
      for (Polarisation wave : Polarisation.values()) {
        boolean te = wave == Polarisation.TE;
        Phasor gamma = (te ? mu.over(muZ) : eps.over(epsZ)).times(s).minus(eps.times(mu)).sqrt();
        Phasor j = new Phasor(0, 1);
        Phasor y =
            (te ? gamma.over(mu.times(j)) : eps.times(j).over(gamma))
                .times(te ? 1 / Math.cos(theta) : Math.cos(theta));
        Phasor step = ONE.minus(y).over(ONE.plus(y));
        Phasor pass = gamma.times(-2 * Math.PI * f * r[7] / 299.792458).exp();
        Phasor through =
            ONE.minus(step.times(step))
                .times(pass)
                .over(ONE.minus(step.times(step).times(pass).times(pass)));
        assertEquals(
            0, response.s(i, Port.of(2, wave), Port.of(1, wave)).minus(through).abs(), 1e-10);
      }
    }
  }

  @Test
  void laminateMeetsItsFiguresAndFallsAsItsLossDemands() {
    MaterialModel model = MaterialModel.djordjevicSarkar(4.4, 0.02, ghz(1), 1e3, 1e12);
    assertEquals(0, model.at(ghz(1)).minus(new Phasor(4.4, -0.088)).abs(), 1e-12);
    // By Kramers and Kronig, a constant ε″ lowers ε′ by (2/π) ε″ for each unit of ln f.
    assertEquals(4.4 - 2 / Math.PI * 0.088 * Math.log(10), model.at(ghz(10)).re(), 2e-4);
  }

  /** Stretching z by a turns vacuum into ε = μ = diag(1/a, 1/a, a), in a layer a times as thick. */
  @ParameterizedTest
  @ValueSource(doubles = {0.4, 8})
  void stretchedVacuumActsAsVacuum(double stretch) {
    Medium stretched =
        Medium.of(1 / stretch)
            .withPermeability(MaterialModel.constant(1 / stretch))
            .withPermittivityZ(MaterialModel.constant(stretch))
            .withPermeabilityZ(MaterialModel.constant(stretch));
    Sweep sweep = Sweep.linear(ghz(10), ghz(30), 9);
    Incidence wave = new Incidence(0.5, 0.3);
    Profiles cross = Profiles.of(Shape.cross(mm(6), mm(1)));
    assertEquals(
        0,
        Responses.distance(
            Stack.on(SQUARE)
                .patch(cross)
                .layer(mm(0.8), 1)
                .aperture(SLOT)
                .build()
                .solve(sweep, wave),
            Stack.on(SQUARE)
                .patch(cross)
                .layer(mm(0.8 * stretch), stretched)
                .aperture(SLOT)
                .build()
                .solve(sweep, wave)),
        0.005);
  }

  /** Exchanging E and H exchanges ε and μ, and a slot and a dipole. */
  @Test
  void slotInDielectricIsTheDualOfDipoleInMagneticMaterial() {
    MaterialModel model = MaterialModel.debye(2, 1.5, ghz(12));
    Medium electric = Medium.of(model);
    Medium magnetic = Medium.VACUUM.withPermeability(model);
    Sweep sweep = Sweep.linear(ghz(10), ghz(26), 33);
    Incidence wave = new Incidence(0.4, 0);
    Response slot =
        Stack.on(SQUARE)
            .layer(mm(1), electric)
            .aperture(SLOT)
            .layer(mm(1), electric)
            .build()
            .solve(sweep, wave);
    Response dipole =
        Stack.on(SQUARE)
            .layer(mm(1), magnetic)
            .patch(SLOT)
            .layer(mm(1), magnetic)
            .build()
            .solve(sweep, wave);
    for (int i = 0; i < slot.size(); i++) {
      // Babinet's principle, in layers that are symmetric about the screen.
      Phasor bare =
          Stack.on(SQUARE)
              .layer(mm(2), magnetic)
              .build()
              .solve(Sweep.of(slot.frequency(i)), wave)
              .s(0, Port.BACK_TM, Port.FRONT_TM);
      Phasor sum =
          slot.s(i, Port.BACK_TE, Port.FRONT_TE).plus(dipole.s(i, Port.BACK_TM, Port.FRONT_TM));
      assertEquals(0, sum.minus(bare).abs(), 1e-3);
    }
  }

  static List<MaterialModel> roughModels() {
    Random random = new Random(5);
    return List.of(
        MaterialModel.lorentz(2, 1e-3, ghz(17.3), ghz(0.02)),
        MaterialModel.table(
            IntStream.rangeClosed(10, 24).mapToDouble(Units::ghz).toArray(),
            random.doubles(15, 2, 2.3).mapToObj(value -> new Phasor(value, -0.01)).toList()));
  }

  @ParameterizedTest
  @MethodSource("roughModels")
  void sweepResolvesANarrowLineAndTheCornersOfATable(MaterialModel model) {
    Profiles pinned = Profiles.pinned(Shape.rectangle(mm(6), mm(1)), "classic");
    Stack stack = Stack.on(SQUARE).aperture(pinned).layer(mm(1), Medium.of(model)).build();
    Response swept = stack.solve(Sweep.linear(ghz(10), ghz(24), 141), Incidence.NORMAL);
    for (int i = 65; i < 85; i++) {
      Response alone = stack.solve(Sweep.of(swept.frequency(i)), Incidence.NORMAL);
      assertEquals(
          0,
          swept
              .s(i, Port.BACK_TE, Port.FRONT_TE)
              .minus(alone.s(0, Port.BACK_TE, Port.FRONT_TE))
              .abs(),
          1e-3);
    }
  }

  @Test
  void hyperbolicLayerWithLittleLossGetsAWarning() {
    Medium wires = Medium.of(2).withPermittivityZ(MaterialModel.drude(1, ghz(30), ghz(0.001)));
    Response response =
        Stack.on(SQUARE)
            .aperture(SLOT)
            .layer(mm(1), wires)
            .build()
            .solve(Sweep.of(ghz(15)), Incidence.NORMAL);
    assertTrue(response.warnings().stream().anyMatch(warning -> warning.contains("too short")));
  }
}
