package org.floquetry.circuit.internal.fit;

import static org.floquetry.circuit.LumpedScreen.capacitor;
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
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.circuit.internal.lumped.Combination;
import org.floquetry.circuit.internal.lumped.Component;
import org.floquetry.circuit.internal.lumped.Harmonic;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Slab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RetrievalTest {
  private static final List<CircuitModel> ALL = List.of(CircuitModel.values());
  private static final Sweep BAND = Sweep.linear(ghz(2), ghz(32), 201);
  private static final Host FREE = Host.freeSpace(ghz(32));
  private static final Incidence OBLIQUE = new Incidence(degrees(35), degrees(20));

  private static Host layered(double period, Back back) {
    return new Host(
        Lattice.square(mm(period)),
        Medium.of(1.5),
        List.of(new Slab(mm(2), Medium.of(2)), new Slab(mm(0.5), Medium.of(4))),
        List.of(new Slab(mm(1), Medium.of(3).withLossTangent(0.02))),
        back);
  }

  private static Retrieval from(
      LumpedScreen screen, Host host, Incidence incidence, Port out, double noise, long seed) {
    Response response = host.around(screen).solve(BAND, incidence);
    Port in = Port.of(1, out.polarisation());
    Random random = new Random(seed);
    List<Phasor> values =
        IntStream.range(0, response.size())
            .mapToObj(i -> response.s(i, out, in))
            .map(s -> s.plus(new Phasor(random.nextGaussian(), random.nextGaussian()).times(noise)))
            .toList();
    return new Retrieval(host, incidence, BAND, List.of(new Observed(out, in, values)));
  }

  /** The values in ohms, nH and fF, and the factors of harmonics. */
  private static Stream<Double> elements(Branch branch) {
    if (branch instanceof Combination all) {
      return all.parts().stream().flatMap(RetrievalTest::elements);
    }
    return Stream.of(
        branch instanceof Component one
            ? one.value() / one.kind().unit
            : ((Harmonic) branch).factor());
  }

  private static void assertElements(List<Double> expected, Fit fit, double share) {
    List<Double> found = elements(fit.circuit()).toList();
    assertEquals(expected.size(), found.size(), fit.circuit().toString());
    for (int i = 0; i < found.size(); i++) {
      assertEquals(1, found.get(i) / expected.get(i), share, fit.circuit().toString());
    }
  }

  private static LumpedScreen arm(double nanohenries, double femtofarads) {
    return series(inductor(nanohenries * 1e-9), capacitor(femtofarads * 1e-15));
  }

  private static LumpedScreen tank(double nanohenries, double femtofarads) {
    return parallel(inductor(nanohenries * 1e-9), capacitor(femtofarads * 1e-15));
  }

  static Stream<Arguments> circuits() {
    return Stream.of(
        Arguments.of(CircuitModel.R, resistor(120), List.of(120.0)),
        Arguments.of(CircuitModel.C, capacitor(50e-15), List.of(50.0)),
        Arguments.of(CircuitModel.L, series(resistor(4), inductor(2e-9)), List.of(4.0, 2.0)),
        Arguments.of(
            CircuitModel.SERIES, series(resistor(15), arm(4, 20)), List.of(15.0, 4.0, 20.0)),
        Arguments.of(
            CircuitModel.PARALLEL, parallel(resistor(3e3), tank(1, 90)), List.of(3e3, 1.0, 90.0)),
        Arguments.of(
            CircuitModel.SERIES2, parallel(arm(5, 38), arm(4, 11)), List.of(5.0, 38.0, 4.0, 11.0)),
        Arguments.of(
            CircuitModel.PARALLEL2,
            series(tank(1, 250), tank(0.4, 120)),
            List.of(1.0, 250.0, 0.4, 120.0)),
        Arguments.of(
            CircuitModel.MIXED,
            series(resistor(30), arm(3, 40), tank(1, 70)),
            List.of(30.0, 3.0, 40.0, 1.0, 70.0)),
        Arguments.of(
            CircuitModel.SERIES3,
            parallel(arm(9, 60), arm(8, 14), arm(7, 6)),
            List.of(9.0, 60.0, 8.0, 14.0, 7.0, 6.0)));
  }

  @ParameterizedTest
  @MethodSource("circuits")
  void everyCircuitIsFoundThroughKnownLayers(
      CircuitModel model, LumpedScreen screen, List<Double> values) {
    Host open = layered(2, new Back.Open(Medium.of(2)));
    for (Retrieval retrieval :
        List.of(
            from(screen, open, OBLIQUE, Port.BACK_TM, 0, 0),
            from(screen, layered(2, Back.Wall.ELECTRIC), OBLIQUE, Port.FRONT_TE, 0, 0))) {
      assertElements(values, retrieval.fit(List.of(model), 0), 1e-5);
      Fit chosen = retrieval.fit(ALL, 0);
      assertEquals(model.order(), chosen.model().order());
      assertEquals(List.of(), retrieval.doubts(chosen));
    }
  }

  @Test
  void twoResonancesAreRecoveredFromNoise() {
    LumpedScreen jerusalem = parallel(arm(5.15, 37.93), arm(2.71, 10.7));
    for (int seed = 0; seed < 10; seed++) {
      Fit fit = from(jerusalem, FREE, Incidence.NORMAL, Port.BACK_TE, 0.01, seed).fit(ALL, 0);
      assertEquals(CircuitModel.SERIES2, fit.model());
      assertElements(List.of(5.15, 37.93, 2.71, 10.7), fit, 0.02);
    }
  }

  @Test
  void randomLossyCircuitsAreFittedDownToTheNoise() {
    Random random = new Random(5);
    for (int trial = 0; trial < 40; trial++) {
      LumpedScreen[] arms = new LumpedScreen[2];
      for (int k = 0; k < 2; k++) {
        double omega = 2 * Math.PI * ghz(5 + 13 * k + 10 * random.nextDouble());
        double henries = 2e-9 * Math.pow(20, random.nextDouble());
        arms[k] =
            series(
                resistor(40 * random.nextDouble()),
                inductor(henries),
                capacitor(1 / (omega * omega * henries)));
      }
      Fit fit =
          from(parallel(arms), FREE, Incidence.NORMAL, Port.FRONT_TE, 0.01, trial)
              .fit(List.of(CircuitModel.SERIES2), 0);
      assertEquals(0.01 * Math.sqrt(2), fit.residual(), 0.003, "trial " + trial);
    }
  }

  @Test
  void harmonicsFactorIsRecoveredPastTheGratingLobe() {
    Host host = layered(7, new Back.Open(Medium.VACUUM));
    LumpedScreen screen = series(arm(1.3, 20), LumpedScreen.harmonic(Polarisation.TM, -1, 0, 0.7));
    Retrieval retrieval = from(screen, host, OBLIQUE, Port.BACK_TM, 0, 0);
    assertElements(List.of(1.3, 20.0, 0.7), retrieval.fit(ALL, 1), 1e-5);
    assertTrue(retrieval.doubts(retrieval.fit(ALL, 0)).get(0).startsWith("Grating lobes"));
  }

  @Test
  void oppositeTimeConventionNeedsNegativeElementsAndSaysSo() {
    Retrieval retrieval = from(arm(-4, -20), FREE, Incidence.NORMAL, Port.BACK_TE, 0, 0);
    Fit fit = retrieval.fit(ALL, 0);
    assertElements(List.of(-4.0, -20.0), fit, 1e-5);
    assertTrue(retrieval.doubts(fit).get(0).contains("negative elements"));
  }

  @Test
  void elementThatNoiseHidesIsCalledUncertain() {
    Retrieval retrieval = from(arm(0.05, 5), FREE, Incidence.NORMAL, Port.BACK_TE, 0.01, 1);
    List<String> doubts = retrieval.doubts(retrieval.fit(List.of(CircuitModel.SERIES), 0));
    assertTrue(doubts.stream().anyMatch(doubt -> doubt.contains("uncertain")), doubts.toString());
  }
}
