package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.internal.quantity.Features;
import org.floquetry.fft.DesignException;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Screens with a thickness against closed forms, and the limits of their model. */
class ThickMetalTest {
  private static final Sweep BAND = Sweep.linear(ghz(8), ghz(20), 7);
  private static final Incidence CONICAL = new Incidence(degrees(30), degrees(25));

  @TempDir Path folder;

  /** The logarithm of a narrow grating's width, but for a constant, from its static reactance. */
  private static double logWidth(boolean slit, double width, double thickness) {
    Profiles strip = Profiles.of(Shape.strip(mm(width)));
    Stack.Builder stack = Stack.on(Lattice.grating(mm(10)));
    Response response =
        (slit ? stack.aperture(strip) : stack.patch(strip))
            .thick(mm(thickness))
            .build()
            .solve(Sweep.of(ghz(0.1)), Incidence.NORMAL);
    double small =
        slit
            ? response.s(0, Port.FRONT_TE, Port.FRONT_TE).abs()
            : response.s(0, Port.BACK_TM, Port.FRONT_TM).abs();
    return -small * 299.792458 / (0.1 * 2 * 10);
  }

  @ParameterizedTest
  @CsvSource({"false, 0.2, 0.004", "false, 0.5, 0.018", "true, 0.2, 0.004", "true, 0.5, 0.018"})
  void stripActsWiderAndSlitNarrowerByWheelersAmount(boolean slit, double width, double thickness) {
    double wheeler = thickness / Math.PI * (1 + Math.log(4 * Math.PI * width / thickness));
    double change = logWidth(slit, width, thickness) - logWidth(slit, width, 0);
    assertEquals(slit ? -1 : 1, change / (wheeler / width), 0.15);
  }

  @Test
  void screenThatIsNearlyAllOpeningIsALayerOfItsFill() {
    Lattice lattice = Lattice.square(mm(10));
    Medium fill = Medium.of(4).withLossTangent(0.1);
    Profiles speck = Profiles.of(Shape.rectangle(mm(0.3), mm(0.3)));
    Response layer = Stack.on(lattice).layer(mm(0.1), fill).build().solve(BAND, CONICAL);
    Response screen =
        Stack.on(lattice).patch(speck).thick(mm(0.1), fill).build().solve(BAND, CONICAL);
    assertTrue(layer.s(6, Port.FRONT_TE, Port.FRONT_TE).abs() > 0.05);
    assertEquals(0, Responses.distance(layer, screen), 5e-4);
  }

  @Test
  void meshedSlotsResonateWhereModeMatchingPutsThem() {
    Path cases = Program.ROOT.resolve("fixtures/thick");
    Program.run("run", cases.resolve("thick-slots-outline.yaml"), "-o", folder.resolve("out.csv"))
        .succeeded();
    double[] wanted = peaks(Table.read(cases.resolve("thick-slots-outline.csv")));
    assertEquals(2, wanted.length);
    assertArrayEquals(wanted, peaks(Table.read(folder.resolve("out.csv"))), 0.005 * wanted[0]);
  }

  private static double[] peaks(Table table) {
    double[] magnitudes = table.values("S21_TE_TE").stream().mapToDouble(Phasor::abs).toArray();
    return Features.peaks(table.column("frequency_GHz"), magnitudes, 0.05).stream()
        .mapToDouble(Features.Peak::x)
        .toArray();
  }

  @Test
  void openingsAreFilledWithTheLighterNeighbour() {
    Profiles slot = Profiles.of(Shape.rectangle(mm(6), mm(0.4)));
    Response[] responses = new Response[2];
    for (int stated = 0; stated < 2; stated++) {
      Stack.Builder stack = Stack.on(Lattice.square(mm(10))).layer(mm(1), 4).aperture(slot);
      stack = stated == 0 ? stack.thick(mm(0.05)) : stack.thick(mm(0.05), Medium.of(2.5));
      responses[stated] = stack.layer(mm(1), 2.5).build().solve(BAND, CONICAL);
    }
    assertEquals(0, Responses.distance(responses[0], responses[1]), 1e-12);
  }

  @Test
  void thicknessFollowsAScreen() {
    Stack.Builder stack = Stack.on(Lattice.square(mm(10))).layer(mm(1), 2);
    assertTrue(
        assertThrows(DesignException.class, () -> stack.thick(mm(0.035)))
            .getMessage()
            .contains("directly after"));
  }

  private Program run(String screen, String rest) {
    return Program.run(
        "run",
        Program.stack(
            folder, "lattice: {py: 10}\nfrequency: 10\nstack:\n- " + screen + "\n" + rest));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width: 0.3}, thickness: 0.035 | 1 | ",
        "width: 0.3}, thickness: 0.035, metal: {conductivity: 5e7} | 1 | ",
        "width: 3}, metal: {conductivity: 5e7, thickness: 0.035} | 1 | ",
        "width: 0.3}, metal: {conductivity: 5e7, thickness: 0.035} | 1 | solved as a flat sheet",
        "width: 0.3}, thickness: 0.15 | 1 | holds up to 0.1 mm, a third of its narrowest",
        "width: 9.7}, thickness: 0.15 | 1 | holds up to 0.1 mm, a third of its narrowest",
        "width: 3}, thickness: 0.07 | 0.15 | a third of the gap",
        "width: 5}, thickness: 0.6 | 4 | wavelength"
      })
  void runWarnsWhereAndOnlyWhereTheThicknessIsInDoubt(String keys, double depth, String warning) {
    String err =
        run("patch: {strip: {" + keys + "}", "- layer: {thickness: " + depth + "}\nback: ground")
            .succeeded()
            .err();
    assertTrue(warning == null ? err.isEmpty() : err.contains(warning), err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thickness: 35 | Check the unit",
        "thickness: -0.035 | thickness",
        "fill: {epsr: 3} | A flat screen has no fill",
        "metal: {thickness: 0.01} | is missing",
        "thickness: 0.035, metal: {conductivity: 5e7, thickness: 0.018} | differs"
      })
  void badThicknessIsRefusedWithItsLine(String keys, String words) {
    run("patch: {strip: {width: 1}, " + keys + "}", "").refused("line 4", words);
  }

  @Test
  void slitOfAGrooveIsFlat() {
    run("aperture: {strip: {width: 1}, thickness: 0.03}", "back: {groove: {width: 4, depth: 2}}")
        .refused("line 4", "Remove its 'thickness'");
  }
}
