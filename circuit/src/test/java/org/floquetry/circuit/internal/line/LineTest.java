package org.floquetry.circuit.internal.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Slab;
import org.junit.jupiter.api.Test;

/** The Green's function of a harmonic's lines: the voltage that a unit shunt current raises. */
class LineTest {
  private static final double HERTZ = 1e10;
  private static final double K0 = 2 * Math.PI * HERTZ / 299_792_458;
  private static final Back OPEN = new Back.Open(Medium.VACUUM);

  private static Slab slab(double radians, double epsr) {
    return new Slab(radians / K0, Medium.of(epsr));
  }

  /** A plane on each side of each slab, for a harmonic with this |k| / k0. */
  private static Line solved(double slope, Back back, Slab... slabs) {
    List<Section> sections =
        Arrays.stream(slabs)
            .map(s -> new Section(List.of(s), List.of(), Optional.empty()))
            .toList();
    Line line =
        new Line(
            new Chain(
                Collections.nCopies(slabs.length + 1, Chain.Plane.FACE),
                sections,
                Medium.VACUUM,
                back),
            true);
    line.tune(HERTZ);
    line.solve(slope * K0, false);
    return line;
  }

  private static void assertGreen(Phasor expected, Line line, int pol, int from, int to) {
    double[] found = new double[2];
    line.hybrid(pol, from, to, found, 0);
    assertEquals(expected.re(), found[0], 1e-11);
    assertEquals(expected.im(), found[1], 1e-11);
  }

  @Test
  void currentInFreeSpaceSendsHalfEachWay() {
    Line line = solved(0.6, OPEN, slab(1, 1), slab(2, 1));
    Phasor delay = new Phasor(0, -0.8 * 3).exp();
    assertGreen(delay.times(0.5 / 0.8), line, LayerLine.TE, 0, 2);
    assertGreen(delay.times(0.5 * 0.8), line, LayerLine.TM, 0, 2);
  }

  @Test
  void wallAQuarterWaveAwayDoublesOrCancelsTheVoltage() {
    Slab quarter = slab(Math.PI / 4, 4);
    assertGreen(new Phasor(1, 0), solved(0, Back.Wall.ELECTRIC, quarter), LayerLine.TE, 0, 0);
    assertGreen(new Phasor(0, 0), solved(0, Back.Wall.MAGNETIC, quarter), LayerLine.TE, 0, 0);
  }

  @Test
  void slabTransmitsAsAirysFormulaSays() {
    double phase = 2 * 0.9;
    Phasor transmission =
        new Phasor(1, 0).over(new Phasor(Math.cos(phase), (2 + 0.5) / 2 * Math.sin(phase)));
    assertGreen(
        transmission.times(0.5), solved(0, OPEN, slab(0.4, 4), slab(0.5, 4)), LayerLine.TM, 0, 2);
  }

  /** The layer is thousands of decay lengths thick, where cosh overflows. */
  @Test
  void farHarmonicSeesOnlyTheTwoMediaBesideIt() {
    Line line = solved(100, Back.Wall.ELECTRIC, slab(50, 4), slab(1, 9));
    double susceptance = 1 / Math.sqrt(1e4 - 1) + 4 / Math.sqrt(1e4 - 4);
    assertGreen(new Phasor(0, -1 / susceptance), line, LayerLine.TM, 0, 0);
    assertGreen(new Phasor(0, 0), line, LayerLine.TM, 0, 1);
  }

  /** The TM surface wave of a grounded slab has ε α = β tan(β d). */
  @Test
  void surfaceWaveOfAGroundedSlabIsAPole() {
    double slope = 1.25;
    double beta = Math.sqrt(4 - slope * slope);
    double depth = Math.atan(4 * 0.75 / beta) / beta;
    double[] found = new double[2];
    solved(slope + 1e-9, Back.Wall.ELECTRIC, slab(depth, 4)).hybrid(LayerLine.TM, 0, 0, found, 0);
    assertTrue(Math.abs(found[1]) > 1e7, Arrays.toString(found));
  }
}
