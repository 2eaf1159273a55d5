package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Dispersion;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.importer.FieldMaps;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bloch modes against long finite stacks and closed forms. */
class BlochTest {
  private static final Lattice LATTICE = Lattice.square(mm(8));
  private static final Profiles RING = Profiles.of(Shape.ring(mm(2.5), mm(3.3)));
  private static final Profiles DIPOLE = Profiles.of(Shape.rectangle(mm(1), mm(6)));
  private static final Medium LOSSY = Medium.of(2.2).withLossTangent(0.4);

  static Stream<Arguments> cells() {
    Profiles map =
        Profiles.ofAperture(
            FieldMaps.read(Program.ROOT.resolve("fixtures/maps/jerusalem_cst_layout.txt")));
    Incidence oblique = new Incidence(degrees(30), 0);
    return Stream.of(
        arguments(
            "rings in a stop band",
            4.5,
            Incidence.NORMAL,
            (UnaryOperator<Stack.Builder>) s -> s.aperture(RING).layer(mm(2), 2.2)),
        arguments(
            "lossy rings, oblique",
            13,
            oblique,
            (UnaryOperator<Stack.Builder>) s -> s.aperture(RING).layer(mm(3), LOSSY)),
        arguments(
            "thick rings",
            13,
            oblique,
            (UnaryOperator<Stack.Builder>)
                s -> s.aperture(RING).thick(mm(0.1), LOSSY).layer(mm(3), LOSSY)),
        arguments(
            "thick patches",
            9,
            Incidence.NORMAL,
            (UnaryOperator<Stack.Builder>)
                s -> s.patch(DIPOLE).thick(mm(0.1), LOSSY).layer(mm(3), LOSSY)),
        arguments(
            "a lossy map",
            18,
            Incidence.NORMAL,
            (UnaryOperator<Stack.Builder>) s -> s.aperture(map).layer(mm(2), LOSSY)),
        arguments(
            "lossy patches",
            9,
            oblique,
            (UnaryOperator<Stack.Builder>) s -> s.patch(DIPOLE).layer(mm(3), LOSSY)),
        arguments(
            "a patch and an aperture",
            6,
            Incidence.NORMAL,
            (UnaryOperator<Stack.Builder>)
                s ->
                    s.layer(mm(1), 1)
                        .patch(DIPOLE)
                        .layer(mm(1), LOSSY)
                        .aperture(RING)
                        .layer(mm(0.5), 3)));
  }

  private static Phasor transmission(
      UnaryOperator<Stack.Builder> cell, int cells, Sweep sweep, Incidence wave) {
    Stack.Builder stack = Stack.on(LATTICE);
    for (int i = 0; i < cells; i++) {
      cell.apply(stack);
    }
    return stack.build().solve(sweep, wave).s(0, Port.BACK_TE, Port.FRONT_TE);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cells")
  void leastAttenuatedExcitedModeIsTheChangeOfTransmissionPerCell(
      String name, double gigahertz, Incidence wave, UnaryOperator<Stack.Builder> cell) {
    Sweep sweep = Sweep.of(ghz(gigahertz));
    BlochMode mode =
        cell.apply(Stack.on(LATTICE)).build().bloch(sweep, wave).modes(0).stream()
            .filter(m -> m.shareTe() > 1e-3)
            .findFirst()
            .orElseThrow();
    Phasor step = transmission(cell, 25, sweep, wave).over(transmission(cell, 24, sweep, wave));
    assertEquals(-Math.log(step.abs()), mode.attenuation(), 1e-3);
    assertEquals(Math.abs(step.phase()), mode.phase(), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void glideCellSolvedWholeAgreesWithItsSubCell(boolean apertures) {
    Profiles element = apertures ? RING : DIPOLE;
    Stack.Builder half = Stack.on(LATTICE).glide(mm(4), mm(4));
    Stack.Builder whole = Stack.on(LATTICE);
    (apertures ? half.aperture(element) : half.patch(element)).layer(mm(2), 2.2);
    for (Profiles placed : List.of(element, element.shifted(mm(4), mm(4)))) {
      (apertures ? whole.aperture(placed) : whole.patch(placed)).layer(mm(2), 2.2);
    }
    Sweep sweep = Sweep.of(ghz(11));
    Incidence wave = new Incidence(0.3, 0.5);
    for (int m = 0; m < 2; m++) {
      BlochMode sub = half.build().bloch(sweep, wave).modes(0).get(m);
      BlochMode twice = whole.build().bloch(sweep, wave).modes(0).get(m);
      assertEquals(2 * sub.attenuation(), twice.attenuation(), 1e-4);
      assertEquals(Math.cos(2 * sub.phase()), Math.cos(twice.phase()), 1e-4);
      assertEquals(0, sub.impedance().minus(twice.impedance()).abs() / sub.impedance().abs(), 1e-3);
    }
  }

  @Test
  void twoLayersObeyTheKronigPenneyRelation() {
    double k0 = 2 * Math.PI * ghz(7) / 299_792_458;
    double first = 3 * k0 * mm(2);
    double second = k0 * mm(4);
    double cosine =
        Math.cos(first) * Math.cos(second) - (3 + 1 / 3.0) / 2 * Math.sin(first) * Math.sin(second);
    List<BlochMode> modes =
        Stack.on(LATTICE)
            .layer(mm(2), 9)
            .layer(mm(4), 1)
            .build()
            .bloch(Sweep.of(ghz(7)), Incidence.NORMAL)
            .modes(0);
    assertEquals(2, modes.size());
    assertEquals(Math.acos(cosine), modes.get(1).phase(), 1e-9);
    BlochMode plain =
        Stack.on(LATTICE)
            .layer(mm(2), 4)
            .build()
            .bloch(Sweep.of(ghz(7)), Incidence.NORMAL)
            .modes(0)
            .get(0);
    assertEquals(376.730313 / 2, plain.impedance().re(), 1e-5);
  }

  @Test
  void patchesAndTheOpeningsBetweenThemHaveTheSameModes() {
    Lattice grating = Lattice.grating(mm(8));
    Sweep sweep = Sweep.of(ghz(9));
    Stack strips =
        Stack.on(grating)
            .patch(Profiles.of(Shape.strip(mm(5))))
            .layer(mm(2), LOSSY)
            .layer(mm(1), 6)
            .build();
    Stack slits =
        Stack.on(grating)
            .aperture(Profiles.of(Shape.strip(mm(3))))
            .layer(mm(2), LOSSY)
            .layer(mm(1), 6)
            .build();
    for (int m = 0; m < 2; m++) {
      BlochMode metal = strips.bloch(sweep, new Incidence(0.5, 1)).modes(0).get(m);
      BlochMode open = slits.bloch(sweep, new Incidence(0.5, 1)).modes(0).get(m);
      assertEquals(open.phase(), metal.phase(), 1e-3);
      assertEquals(open.attenuation(), metal.attenuation(), 1e-3);
      assertEquals(
          0, open.impedance().minus(metal.impedance()).abs() / open.impedance().abs(), 2e-3);
    }
  }

  @Test
  void summaryGivesTheStopBandOfAQuarterWaveStack(@TempDir Path folder) {
    // Indices 1 and 3 stop a third of the centre frequency on each side of it.
    String cell =
        "lattice: {py: 1}\n"
            + "frequency: {from: 4, to: 16, points: 2401}\n"
            + "stack: [{layer: {thickness: 7.49481}}, {layer: {thickness: 2.49827, epsr: 9}}]";
    String summary = Program.run("bloch", Program.stack(folder, cell)).succeeded().out();
    assertTrue(summary.contains("stop bands 6.66") && summary.contains("to 13.33 GHz"), summary);
  }

  @Test
  void lossOpensNoGapAtTwiceTheBraggFrequencyAndBrewstersAngleClosesThoseOfTm(
      @TempDir Path folder) {
    String cell =
        """
        lattice: {py: 1}
        frequency: {from: 15, to: 25, points: 201}
        incidence: {theta: [0, 71.565]}
        stack: [{layer: {thickness: 7.5}}, {layer: {thickness: 2.5, epsr: 9, tan_delta: 0.05}}]
        """;
    List<String> lines =
        Program.run("bloch", Program.stack(folder, cell)).succeeded().out().lines().toList();
    assertTrue(lines.get(0).endsWith("φ = 0°: no stop band"), lines.get(0));
    assertTrue(lines.get(1).contains("TE: stop bands 15 to 20."), lines.get(1));
    assertTrue(lines.get(2).endsWith("TM: no stop band"), lines.get(2));
  }

  @Test
  void cellNeedsAThicknessAndNoBack(@TempDir Path folder) {
    String head = "lattice: {py: 8}\nfrequency: 9\n";
    String slit = "{aperture: {strip: {width: 2}}}";
    Program.run("bloch", Program.stack(folder, head + "stack: [" + slit + "]"))
        .refused("stack.yaml", "no thickness");
    Program.run(
            "bloch",
            Program.stack(
                folder, head + "stack: [" + slit + ", {layer: {thickness: 1}}, " + slit + "]"))
        .refused("starts and ends in a screen");
    Program.run(
            "bloch",
            Program.stack(folder, head + "stack: [{layer: {thickness: 1}}]\nback: {epsr: 1}"))
        .refused("line 4", "no back");
  }

  /**
   * Turned on its lattice with the wave, the cell has no mirror in the axes, but the same modes.
   */
  @Test
  void modesThatASymmetryKeepsApartAreThoseOfTheWholeCell() {
    Profiles patch = Profiles.of(Shape.rectangle(mm(6), mm(4)));
    Sweep sweep = Sweep.of(ghz(7), ghz(16));
    double turn = 0.4;
    Lattice turned =
        Lattice.skew(
            mm(8) * Math.cos(turn),
            mm(8) * Math.sin(turn),
            -mm(8) * Math.sin(turn),
            mm(8) * Math.cos(turn));
    Dispersion apart =
        Stack.on(LATTICE)
            .patch(patch)
            .layer(mm(3), 2.2)
            .build()
            .bloch(sweep, new Incidence(0.5, 0));
    Dispersion whole =
        Stack.on(turned)
            .patch(patch.rotated(turn))
            .layer(mm(3), 2.2)
            .build()
            .bloch(sweep, new Incidence(0.5, turn));
    for (int i = 0; i < apart.size(); i++) {
      for (int m = 0; m < 3; m++) {
        BlochMode mode = apart.modes(i).get(m);
        assertEquals(whole.modes(i).get(m).attenuation(), mode.attenuation(), 1e-3);
        assertEquals(whole.modes(i).get(m).phase(), mode.phase(), 1e-3);
        assertEquals(0, Math.min(mode.shareTe(), mode.shareTm()), 1e-20);
      }
    }
  }

  @Test
  void meshedPatchHasTheImpedanceOfItsClosedForms() {
    Shape rectangle = Shape.rectangle(mm(6), mm(4));
    List<Phasor> impedances =
        Stream.of(rectangle, Shape.union(rectangle, Shape.rectangle(mm(1), mm(1))))
            .map(shape -> Stack.on(LATTICE).patch(Profiles.of(shape)).layer(mm(4), 2.2).build())
            .map(cell -> cell.bloch(Sweep.of(ghz(10)), Incidence.NORMAL).modes(0))
            .map(
                modes ->
                    modes.stream().filter(mode -> mode.shareTm() > 1e-3).findFirst().orElseThrow())
            .map(BlochMode::impedance)
            .toList();
    assertEquals(
        0, impedances.get(1).minus(impedances.get(0)).abs() / impedances.get(0).abs(), 0.01);
  }

  /** Asking for many modes makes the search run on, until it spans the whole space or nearly. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0", "2, 0.5, 0.4", "3, 1.5, 0"})
  void shortSearchMissesNoModeOfALongOneAmongLobesAndAtGrazing(int seed, double theta, double phi) {
    Random random = new Random(7919L * seed);
    Stack cell =
        Stack.on(LATTICE)
            .patch(
                Profiles.of(
                    Shape.rectangle(mm(random.nextDouble(3, 7)), mm(random.nextDouble(1, 5)))))
            .layer(mm(random.nextDouble(3, 6)), random.nextDouble(1, 3))
            .build();
    Sweep sweep = Sweep.linear(ghz(2), ghz(26), 9);
    Incidence wave = new Incidence(theta, phi);
    Dispersion few = cell.bloch(sweep, wave, Accuracy.LOW, 6, done -> {});
    Dispersion many = cell.bloch(sweep, wave, Accuracy.LOW, 60, done -> {});
    for (int i = 0; i < few.size(); i++) {
      for (int m = 0; m < Math.min(6, many.modes(i).size()); m++) {
        assertEquals(many.modes(i).get(m).attenuation(), few.modes(i).get(m).attenuation(), 5e-3);
      }
    }
  }
}
