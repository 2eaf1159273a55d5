package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Groove;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.MaterialModel;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lossy apertures and ground planes, and where the power goes. */
class MetalLossTest {
  private static final double ETA = 376.730313412;
  private static final double COPPER = 5.8e7;
  private static final Lattice SQUARE = Lattice.square(mm(8));
  private static final Sweep BAND = Sweep.linear(ghz(8), ghz(34), 27);
  private static final Profiles SLOT = Profiles.of(Shape.rectangle(mm(5), mm(1.2)));
  private static final List<Profiles> ELEMENTS =
      List.of(
          SLOT,
          Profiles.of(Shape.ring(mm(1.5), mm(2.4))),
          Profiles.of(Shape.tripole(mm(2.2), mm(0.9))));

  private static double surfaceResistance(double frequency) {
    return Math.sqrt(Math.PI * frequency * ETA / 299_792_458 / COPPER);
  }

  /** A lossless one has reactive sheets and magnetic, uniaxial layers. */
  private static Stack random(long seed, boolean lossy) {
    Random random = new Random(7919 * seed);
    Stack.Builder stack = Stack.on(SQUARE);
    for (int screen = 0; screen < 3; screen++) {
      Profiles element =
          ELEMENTS
              .get(random.nextInt(3))
              .rotated(random.nextDouble(6))
              .shifted(mm(random.nextDouble(8)), 0);
      SheetImpedance metal =
          List.of(
                  SheetImpedance.of(lossy ? random.nextDouble(100) : 0, random.nextDouble(60)),
                  lossy
                      ? SheetImpedance.metal(1e5, mm(0.02)).withRoughness(mm(0.005))
                      : SheetImpedance.of(0, 5),
                  SheetImpedance.PERFECT)
              .get((int) (seed + screen) % 3);
      (random.nextInt(3) > 0 ? stack.aperture(element, metal) : stack.patch(element, metal))
          .thick(screen == 1 ? mm(0.02) : 0);
      for (int layer = random.nextInt(2); layer < 2; layer++) {
        MaterialModel mu =
            lossy && layer == 0
                ? MaterialModel.debye(1, 0.5, ghz(10))
                : MaterialModel.constant(random.nextDouble(1, 1.5));
        stack.layer(
            mm(random.nextDouble(0.8, 2)),
            Medium.of(random.nextDouble(1, 2))
                .withPermittivityZ(MaterialModel.constant(random.nextDouble(1, 2)))
                .withPermeability(mu)
                .withLossTangent(lossy && screen != 1 ? 0.03 : 0));
      }
    }
    if (lossy && seed % 2 == 0) {
      return stack
          .lumped(LumpedScreen.resistor(900))
          .layer(mm(2), 1)
          .ground(SheetImpedance.metal(1e4, mm(1)))
          .build();
    }
    return stack.back(Medium.of(1.5).withLossTangent(lossy ? 0.1 : 0)).build();
  }

  private static Incidence wave(long seed, double turn) {
    return new Incidence(seed % 3 == 0 ? 0 : 0.2 * seed, seed + turn);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void reactiveSheetsAndLosslessLayersConservePower(long seed) {
    Response response = random(seed, false).solve(BAND, wave(seed, 0), Accuracy.LOW);
    for (int i = 0; i < response.size(); i++) {
      assertEquals(0, response.absorbed(i, Polarisation.TE), 1e-9);
      assertEquals(0, response.absorbed(i, Polarisation.TM), 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void lossyStackIsReciprocal(long seed) {
    Stack stack = random(seed, true);
    assertEquals(
        0,
        Responses.distance(
            stack.solve(BAND, wave(seed, 0), Accuracy.LOW),
            stack.solve(BAND, wave(seed, Math.PI), Accuracy.LOW),
            true),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void sharesArePositiveAndAddUpToTheLoss(long seed) {
    assertSharesAddUp(random(seed, true).withAbsorption().solve(BAND, wave(seed, 0), Accuracy.LOW));
  }

  @Test
  void sharesAddUpOverAGrooveAndInALongRunOfFilms() {
    Stack.Builder grating = Stack.on(Lattice.grating(mm(8)));
    for (int screen = 0; screen < 10; screen++) {
      grating
          .aperture(Profiles.pinned(Shape.strip(mm(6)), "classic"), SheetImpedance.of(500, 0))
          .layer(mm(2), Medium.of(2).withLossTangent(0.01));
    }
    grating
        .aperture(Profiles.pinned(Shape.strip(mm(1)), "classic"))
        .groove(Groove.of(mm(4), mm(3)).inMetal(1e5));
    assertSharesAddUp(
        grating.build().withAbsorption().solve(BAND, new Incidence(0.3, Math.PI / 2)));
  }

  private static void assertSharesAddUp(Response response) {
    for (int i = 0; i < response.size(); i++) {
      for (Polarisation wave : Polarisation.values()) {
        double sum = 0;
        for (String absorber : response.absorbers()) {
          assertTrue(response.absorbed(i, wave, absorber) > -1e-5, absorber);
          sum += response.absorbed(i, wave, absorber);
        }
        assertEquals(response.absorbed(i, wave), sum, 1e-4);
      }
    }
  }

  /** A little more loss in one layer takes from the wave what that layer's share says. */
  @Test
  void shareOfALayerIsWhatItAbsorbsAloneWhenLossIsSlight() {
    BiFunction<Double, Double, Response> solve =
        (first, second) ->
            Stack.on(SQUARE)
                .aperture(SLOT)
                .layer(mm(0.2), Medium.of(3).withLossTangent(first))
                .layer(mm(1), Medium.of(2).withLossTangent(second))
                .patch(SLOT.rotated(1))
                .build()
                .withAbsorption()
                .solve(BAND, new Incidence(0.3, 0.2));
    Response both = solve.apply(1e-6, 3e-6);
    Response alone = solve.apply(1e-6, 0.0);
    for (int i = 0; i < both.size(); i++) {
      assertEquals(
          1,
          both.absorbed(i, Polarisation.TE, "layer1") / alone.absorbed(i, Polarisation.TE),
          2e-3);
    }
  }

  static List<SheetImpedance> sheets() {
    return List.of(
        SheetImpedance.of(5, 0),
        SheetImpedance.of(50, 0),
        SheetImpedance.of(400, 0),
        SheetImpedance.metal(1e6, 5e-8),
        SheetImpedance.drude(30, ghz(3)));
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void slitInAFilmIsTheStripOfTheSameFilm(SheetImpedance film) {
    Lattice grating = Lattice.grating(mm(8));
    Incidence wave = new Incidence(0.4, 0.7);
    Response slit =
        Stack.on(grating)
            .aperture(Profiles.of(Shape.strip(mm(3))), film)
            .layer(mm(1), 3)
            .build()
            .solve(BAND, wave);
    Response strip =
        Stack.on(grating)
            .patch(Profiles.of(Shape.strip(mm(5))), film)
            .layer(mm(1), 3)
            .build()
            .solve(BAND, wave);
    assertEquals(0, Responses.distance(slit, strip), 0.01);
  }

  /**
   * The two meshes err in opposite directions, together by under the 1 % shift that is promised.
   */
  @ParameterizedTest
  @ValueSource(doubles = {5, 400})
  void holeInAFilmIsTheGridOfTheSameFilm(double ohms) {
    SheetImpedance film = SheetImpedance.of(ohms, 0);
    Incidence wave = new Incidence(0.4, 0.7);
    Stack grid =
        Stack.on(SQUARE)
            .patch(Profiles.of(Shape.cross(mm(8), mm(3))), film)
            .layer(mm(1), 3)
            .build();
    Stack hole =
        Stack.on(SQUARE)
            .aperture(Profiles.of(Shape.rectangle(mm(5), mm(5))), film)
            .layer(mm(1), 3)
            .build();
    Sweep sweep = Sweep.of(ghz(8), ghz(18));
    Response expected = grid.solve(sweep, wave);
    double shifted =
        Responses.distance(expected, grid.solve(Sweep.of(ghz(8.08), ghz(18.18)), wave));
    assertEquals(0, Responses.distance(expected, hole.solve(sweep, wave)), 0.003 + shifted);
  }

  /**
   * The plasmons of this graphene are 5 to 30 times as slow as light, so they lie among far
   * harmonics.
   */
  @Test
  void slitInGrapheneIsTheRibbonOfIt() {
    Lattice grating = Lattice.grating(8e-6);
    SheetImpedance graphene = SheetImpedance.drude(42.5, ghz(159));
    Sweep sweep = Sweep.linear(ghz(1000), ghz(7000), 31);
    Profiles half = Profiles.of(Shape.strip(4e-6));
    Response slit =
        Stack.on(grating)
            .aperture(half, graphene)
            .back(Medium.of(3.8))
            .build()
            .solve(sweep, Incidence.NORMAL);
    Response ribbon =
        Stack.on(grating)
            .patch(half, graphene)
            .back(Medium.of(3.8))
            .build()
            .solve(sweep, Incidence.NORMAL);
    assertEquals(0, Responses.distance(slit, ribbon), 0.01);
  }

  /** For a current across the edges. Along them, the loss of a flat screen is only an estimate. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 4, 7.5})
  void slitInThickCopperLosesAsMuchAsTheStripOfIt(double width) {
    Lattice grating = Lattice.grating(mm(8));
    SheetImpedance copper = SheetImpedance.metal(COPPER, mm(0.01));
    Sweep sweep = Sweep.of(ghz(8), ghz(20));
    Response slit =
        Stack.on(grating)
            .aperture(Profiles.of(Shape.strip(mm(width))), copper)
            .build()
            .solve(sweep, Incidence.NORMAL);
    Response strip =
        Stack.on(grating)
            .patch(Profiles.of(Shape.strip(mm(8 - width))), copper)
            .build()
            .solve(sweep, Incidence.NORMAL);
    for (int i = 0; i < slit.size(); i++) {
      assertEquals(1, slit.absorbed(i, Polarisation.TE) / strip.absorbed(i, Polarisation.TE), 0.01);
    }
  }

  /** With a tiny hole, the screen is a slab of conductor. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 6e-7, 3e-6, 35e-6})
  void foilOfAnyThicknessIsALayerOfItsMetal(double thickness) {
    Sweep sweep = Sweep.of(ghz(10));
    Incidence wave = new Incidence(0.7, 0);
    Profiles hole = Profiles.pinned(Shape.rectangle(mm(0.01), mm(0.01)), "classic");
    Response foil =
        Stack.on(SQUARE)
            .aperture(hole, SheetImpedance.metal(COPPER, thickness))
            .build()
            .solve(sweep, wave);
    Response slab =
        Stack.on(SQUARE)
            .layer(thickness, Medium.VACUUM.withConductivity(COPPER))
            .build()
            .solve(sweep, wave);
    assertEquals(0, Responses.distance(foil, slab), 1e-7);
  }

  @Test
  void groundAbsorbsFourRsOverEtaAndTwiceThatIfVeryRough() {
    SheetImpedance copper = SheetImpedance.metal(COPPER, Double.POSITIVE_INFINITY);
    for (int factor = 1; factor <= 2; factor++) {
      Response response =
          Stack.on(SQUARE)
              .layer(mm(1), 1)
              .ground(copper.withRoughness(mm(0.1) * (factor - 1)))
              .build()
              .solve(Sweep.of(ghz(10)), Incidence.NORMAL);
      assertEquals(
          factor,
          response.absorbed(0, Polarisation.TE) / (4 * surfaceResistance(ghz(10)) / ETA),
          1e-3);
    }
  }

  /** A wide patch close over a ground plane is a parallel-plate line, whose plates lose alike. */
  @Test
  void thickPatchCloseOverItsGroundLosesAsMuchAsTheGround() {
    SheetImpedance copper = SheetImpedance.metal(COPPER, mm(0.01));
    Response response =
        Stack.on(Lattice.grating(mm(12)))
            .patch(Profiles.of(Shape.strip(mm(10))), copper)
            .layer(mm(0.025), 1)
            .ground(copper)
            .build()
            .withAbsorption()
            .solve(Sweep.of(ghz(14.8)), Incidence.NORMAL);
    assertEquals(
        1,
        response.absorbed(0, Polarisation.TE, "screen1")
            / response.absorbed(0, Polarisation.TE, "ground"),
        0.05);
  }

  @Test
  void blochModeOfAlmostWholeFilmsIsThatOfALoadedLine() {
    Profiles hole = Profiles.pinned(Shape.rectangle(mm(0.05), mm(0.05)), "classic");
    BlochMode film =
        Stack.on(SQUARE)
            .aperture(hole, SheetImpedance.of(600, 0))
            .layer(mm(5), 2)
            .build()
            .bloch(Sweep.of(ghz(8)), Incidence.NORMAL)
            .modes(0)
            .get(0);
    BlochMode lumped =
        Stack.on(SQUARE)
            .lumped(LumpedScreen.resistor(600))
            .layer(mm(5), 2)
            .build()
            .bloch(Sweep.of(ghz(8)), Incidence.NORMAL)
            .modes(0)
            .get(0);
    assertEquals(lumped.phase(), film.phase(), 1e-3);
    assertEquals(lumped.attenuation(), film.attenuation(), 1e-3);
  }
}
