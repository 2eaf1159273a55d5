package org.floquetry.circuit;

import static org.floquetry.circuit.LumpedScreen.capacitor;
import static org.floquetry.circuit.LumpedScreen.harmonic;
import static org.floquetry.circuit.LumpedScreen.inductor;
import static org.floquetry.circuit.LumpedScreen.parallel;
import static org.floquetry.circuit.LumpedScreen.resistor;
import static org.floquetry.circuit.LumpedScreen.series;
import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LumpedScreenTest {
  private static final double ETA = 376.730313412;
  private static final double LIGHT = 299_792_458;
  private static final double MU = ETA / LIGHT;
  private static final double FREQUENCY = ghz(10);
  private static final double OMEGA = 2 * Math.PI * FREQUENCY;

  private static Stack.Builder cell() {
    return Stack.on(Lattice.square(mm(10)));
  }

  private static Response solve(Stack.Builder stack, double theta) {
    return stack.build().solve(Sweep.of(FREQUENCY), new Incidence(degrees(theta), 0));
  }

  /** Costa's equation (4), for a screen in free space. */
  private static Phasor impedance(LumpedScreen screen, double theta, Port port) {
    Phasor s = solve(cell().lumped(screen), theta).s(0, port, port);
    double cosine = Math.cos(degrees(theta));
    double line = port.polarisation() == Polarisation.TE ? ETA / cosine : ETA * cosine;
    return s.plus(new Phasor(1, 0)).over(s).times(-line / 2);
  }

  private static double reactance(LumpedScreen screen, double theta, Port port) {
    return impedance(screen, theta, port).im();
  }

  private static void assertAlike(Stack.Builder expected, Stack.Builder actual, double theta) {
    for (Port port : List.of(Port.FRONT_TE, Port.FRONT_TM)) {
      Phasor wanted = solve(expected, theta).s(0, port, port);
      assertEquals(0, solve(actual, theta).s(0, port, port).minus(wanted).abs(), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({"2.5, 54.1", "1.25, 92.1", "0.625, 130.9"})
  void averagedPatchesHaveTheCapacitancesOfCostasTable2(double gap, double femtofarads) {
    double reactance = reactance(LumpedScreen.patches(mm(gap)), 0, Port.FRONT_TE);
    assertEquals(femtofarads, -1e15 / (OMEGA * reactance), 0.05);
  }

  @Test
  void onlyTheTeCapacitanceOfPatchesFallsWithAngle() {
    LumpedScreen patches = LumpedScreen.patches(mm(1));
    double normal = reactance(patches, 0, Port.FRONT_TE);
    assertEquals(1 - 0.75 / 2, normal / reactance(patches, 60, Port.FRONT_TE), 1e-9);
    assertEquals(1, normal / reactance(patches, 60, Port.FRONT_TM), 1e-9);
  }

  @Test
  void gridAndPatchesObeyBabinetsPrinciple() {
    Response grid = solve(cell().lumped(LumpedScreen.grid(mm(1))), 50);
    Response patches = solve(cell().lumped(LumpedScreen.patches(mm(1))), 50);
    Phasor te =
        grid.s(0, Port.BACK_TE, Port.FRONT_TE).plus(patches.s(0, Port.BACK_TM, Port.FRONT_TM));
    Phasor tm =
        grid.s(0, Port.BACK_TM, Port.FRONT_TM).plus(patches.s(0, Port.BACK_TE, Port.FRONT_TE));
    assertEquals(0, te.minus(new Phasor(1, 0)).abs(), 1e-9);
    assertEquals(0, tm.minus(new Phasor(1, 0)).abs(), 1e-9);
  }

  @Test
  void twoResonatorsFollowCostasEquation19() {
    double first = 1 - OMEGA * OMEGA * 5.15e-9 * 37.93e-15;
    double second = 1 - OMEGA * OMEGA * 2.71e-9 * 10.7e-15;
    double below = OMEGA * (48.63e-15 - OMEGA * OMEGA * 37.93e-15 * 10.7e-15 * 7.86e-9);
    LumpedScreen cross =
        parallel(
            series(inductor(5.15e-9), capacitor(37.93e-15)),
            series(inductor(2.71e-9), capacitor(10.7e-15)));
    assertEquals(-first * second / below, reactance(cross, 0, Port.FRONT_TM), 1e-7);
  }

  @Test
  void salisburyScreenAbsorbsEverything() {
    Stack.Builder stack = cell().lumped(resistor(ETA)).layer(LIGHT / FREQUENCY / 4, 1).ground();
    assertEquals(1, solve(stack, 0).absorbed(0, Polarisation.TE), 1e-12);
  }

  @Test
  void shortsAndOpensCombine() {
    assertAlike(cell().ground(), cell().lumped(parallel(resistor(0), capacitor(1e-15))), 0);
    assertAlike(cell(), cell().lumped(series(resistor(5), capacitor(0))), 0);
  }

  @Test
  void eachPolarisationMeetsItsOwnCircuit() {
    LumpedScreen screen = LumpedScreen.polarised(resistor(100), resistor(300));
    assertEquals(100, impedance(screen, 30, Port.FRONT_TE).re(), 1e-8);
    assertEquals(300, impedance(screen, 30, Port.FRONT_TM).re(), 1e-8);
  }

  @Test
  void periodRuleScalesInductorsAndCapacitorsAlone() {
    assertAlike(
        cell().lumped(series(resistor(9), inductor(4e-9), capacitor(40e-15))),
        cell()
            .lumped(series(resistor(9), inductor(2e-9), capacitor(20e-15)).scaledFromPeriod(mm(5))),
        0);
  }

  @Test
  void thickSubstrateGivesTheMeanOfTheTwoPermittivities() {
    assertAlike(
        cell().lumped(capacitor(60e-15)).layer(mm(30), 5),
        cell().lumped(capacitor(20e-15).withSubstrateRule(1.8)).layer(mm(30), 5),
        20);
  }

  @Test
  void likeThinLayersFollowCostasEquation5() {
    double effective = 4 - 3 * Math.exp(-1.3 * 10 * 0.5 / 10);
    assertAlike(
        cell().layer(mm(0.5), 4).lumped(capacitor(effective * 20e-15)).layer(mm(0.5), 4),
        cell()
            .layer(mm(0.5), 4)
            .lumped(capacitor(20e-15).withSubstrateRule(1.3))
            .layer(mm(0.2), 4)
            .layer(mm(0.3), 4),
        0);
  }

  @Test
  void angleRuleFollowsCostasEquation6() {
    LumpedScreen plain = capacitor(20e-15);
    assertAlike(
        cell().lumped(LumpedScreen.polarised(capacitor(20e-15 * (1 - 0.25 / 3)), plain)),
        cell().lumped(plain.withAngleRule(3)),
        30);
  }

  @Test
  void evanescentHarmonicIsAnInductorForTeAndACapacitorForTm() {
    double k0 = OMEGA / LIGHT;
    double along = k0 * Math.sin(degrees(30)) - 2 * Math.PI / mm(10);
    double decay = Math.sqrt(along * along - k0 * k0);
    assertEquals(
        2.5 * OMEGA * MU / (2 * decay),
        reactance(harmonic(Polarisation.TE, -1, 0, 2.5), 30, Port.FRONT_TE),
        1e-7);
    assertEquals(
        -2.5 * ETA * decay / (2 * k0),
        reactance(harmonic(Polarisation.TM, -1, 0, 2.5), 30, Port.FRONT_TM),
        1e-7);
  }

  @Test
  void harmonicSeesAGroundedLayerAsAShortedLine() {
    double k0 = OMEGA / LIGHT;
    double square = Math.pow(2 * Math.PI / mm(10), 2);
    double inside = Math.sqrt(square - 3 * k0 * k0);
    double henries = MU / (Math.sqrt(square - k0 * k0) + inside / Math.tanh(inside * mm(1)));
    assertAlike(
        cell().lumped(inductor(henries)).layer(mm(1), 3).ground(),
        cell().lumped(harmonic(Polarisation.TE, 0, 1, 1)).layer(mm(1), 3).ground(),
        0);
  }

  @Test
  void teHarmonicAtItsCutOffMakesTheScreenTransparent() {
    Response response =
        cell()
            .lumped(series(capacitor(20e-15), harmonic(Polarisation.TE, 1, 0, 2.5)))
            .build()
            .solve(Sweep.of(LIGHT / mm(10)), Incidence.NORMAL);
    assertEquals(1, response.s(0, Port.BACK_TE, Port.FRONT_TE).abs(), 1e-6);
  }

  @Test
  void nearNeighboursAreWarnedOfAndFarOnesAreNot() {
    LumpedScreen screen = capacitor(20e-15);
    List<String> pair = solve(cell().lumped(screen).layer(mm(1), 1).lumped(screen), 0).warnings();
    // exp(−d √((2π/D)² − k0²)) is 0.553.
    assertEquals(2, pair.stream().filter(warning -> warning.contains("55 %")).count());
    assertEquals(1, solve(cell().lumped(screen).layer(mm(1), 1).ground(), 0).warnings().size());
    assertEquals(
        List.of(), solve(cell().lumped(screen).layer(mm(6), 1).lumped(screen), 0).warnings());
  }

  @Test
  void gratingLobesAreWarnedOfUnlessTheSheetIsPurelyResistive() {
    Sweep past = Sweep.of(ghz(21));
    Incidence oblique = new Incidence(degrees(30), 0);
    // c / (D (1 + sin θ)), Costa's equation (1).
    List<String> warnings = cell().lumped(capacitor(2e-14)).build().solve(past, oblique).warnings();
    assertTrue(warnings.get(0).contains("19.99 GHz"), warnings.toString());
    assertEquals(List.of(), cell().lumped(resistor(9)).build().solve(past, oblique).warnings());
  }

  @Test
  void modelsOutOfTheirRangeAreWarnedOf() {
    Stack dense = cell().lumped(LumpedScreen.grid(mm(1))).build();
    assertEquals(List.of(), dense.solve(Sweep.of(ghz(14)), Incidence.NORMAL).warnings());
    assertTrue(
        dense.solve(Sweep.of(ghz(16)), Incidence.NORMAL).warnings().get(0).contains("14.99 GHz"));
    assertTrue(
        solve(cell().lumped(LumpedScreen.grid(mm(6))), 0).warnings().get(0).contains("narrow"));
    assertTrue(solve(cell().lumped(inductor(-1e-9)), 0).warnings().get(0).contains("negative L"));
  }
}
