package org.floquetry.circuit.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One layer's lines. The argument s is sin²θ in free space, and lengths are k0 d. */
class LayerLineTest {
  private static final LayerLine AIR = LayerLine.of(Medium.VACUUM, 1e10);
  private static final LayerLine GLASS = LayerLine.of(Medium.of(4), 1e10);
  private static final LayerLine LOSSY = LayerLine.of(Medium.of(4).withLossTangent(0.1), 1e10);

  private static void assertPhasor(double re, double im, Phasor found) {
    assertEquals(0, found.minus(new Phasor(re, im)).abs(), 1e-12, found.toString());
  }

  /** A, B, C and D, each times the decay, and then the decay. */
  private static List<Phasor> chain(LayerLine line, int pol, double s, double length) {
    double[] both = new double[2 * LayerLine.CHAIN];
    line.chains(s, length, both);
    return IntStream.range(0, 5)
        .map(n -> pol * LayerLine.CHAIN + 2 * n)
        .mapToObj(at -> new Phasor(both[at], both[at + 1]))
        .toList();
  }

  @Test
  void obliqueWaveHasTheAdmittancesCosineAndSecant() {
    assertPhasor(0.5, 0, AIR.admittance(LayerLine.TE, 0.75));
    assertPhasor(2, 0, AIR.admittance(LayerLine.TM, 0.75));
  }

  @Test
  void tmWaveIsMatchedAtBrewstersAngle() {
    double s = Math.pow(Math.sin(Math.atan(2)), 2);
    assertPhasor(0, 0, GLASS.admittance(LayerLine.TM, s).minus(AIR.admittance(LayerLine.TM, s)));
  }

  @Test
  void evanescentTeIsInductiveAndTmCapacitive() {
    assertPhasor(3, 0, GLASS.propagation(LayerLine.TE, 13));
    assertPhasor(0, -3, GLASS.admittance(LayerLine.TE, 13));
    assertPhasor(0, 4.0 / 3, GLASS.admittance(LayerLine.TM, 13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3, 4, 5, 1e6})
  void lossyLayerIsPassiveAndReciprocal(double s) {
    for (int pol : new int[] {LayerLine.TE, LayerLine.TM}) {
      assertTrue(LOSSY.propagation(pol, s).re() > 0 && LOSSY.admittance(pol, s).re() > 0);
      List<Phasor> m = chain(LOSSY, pol, s, 1.3);
      assertPhasor(
          0,
          0,
          m.get(0).times(m.get(3)).minus(m.get(1).times(m.get(2))).minus(m.get(4).times(m.get(4))));
      assertPhasor(0, 0, m.get(4).minus(LOSSY.propagation(pol, s).times(-1.3).exp()));
    }
  }

  @Test
  void layerAtCutOffIsASeriesCoilForTeAndAShuntCapacitorForTm() {
    List<Phasor> te = chain(GLASS, LayerLine.TE, 4, 0.7);
    List<Phasor> tm = chain(GLASS, LayerLine.TM, 4, 0.7);
    assertPhasor(0, 0.7, te.get(1));
    assertPhasor(0, 0, te.get(2));
    assertPhasor(0, 0, tm.get(1));
    assertPhasor(0, 4 * 0.7, tm.get(2));
  }

  @Test
  void quarterWaveInvertsItsLoadAndHalfAWaveRepeatsIt() {
    Phasor series = GLASS.series(LayerLine.TE, 0);
    Phasor shunt = GLASS.shunt(LayerLine.TE, 0);
    Phasor load = new Phasor(3, 4);
    assertPhasor(0.03, -0.04, LayerLine.inputImpedance(series, shunt, Math.PI / 4, load));
    assertPhasor(3, 4, LayerLine.inputImpedance(series, shunt, Math.PI / 2, load));
  }

  @Test
  void onlyTheTmWaveFeelsThePermittivityAlongZ() {
    Phasor one = new Phasor(1, 0);
    LayerLine uniaxial = new LayerLine(one.times(4), one, one.times(0.5), one);
    assertPhasor(0, Math.sqrt(4 - 0.5), uniaxial.propagation(LayerLine.TE, 0.5));
    assertPhasor(0, Math.sqrt(4 * (1 - 0.5 / 2)), uniaxial.propagation(LayerLine.TM, 0.5));
  }
}
