package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.floquetry.verification.support.DrawnMaps.box;
import static org.floquetry.verification.support.DrawnMaps.cells;
import static org.floquetry.verification.support.DrawnMaps.repeated;
import static org.floquetry.verification.support.DrawnMaps.shifted;
import static org.floquetry.verification.support.DrawnMaps.turned;
import static org.floquetry.verification.support.Responses.distance;
import static org.floquetry.verification.support.Responses.resonance;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Predicate;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.ReadOptions;
import org.floquetry.profile.MapOptions;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.DrawnMaps;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps against closed forms, and moves of a spectrum against moves in space. */
class MapsTest {
  private static final Lattice LATTICE = Lattice.square(mm(8));
  private static final Sweep BAND = Sweep.linear(ghz(14), ghz(34), 101);
  private static final Predicate<Vector2> SLOT = box(5.6, 0.8);
  private static final Profiles EXACT_SLOT = Profiles.of(Shape.rectangle(mm(5.6), mm(0.8)));
  private static final MapOptions UNREFINED = MapOptions.DEFAULT.withRefinement(false);

  private static Response solve(Profiles opening) {
    return Stack.on(LATTICE).aperture(opening).build().solve(BAND, Incidence.NORMAL);
  }

  private static Response solve(FieldMap map) {
    return solve(Profiles.ofAperture(map));
  }

  private static FieldMap jerusalem() {
    return FieldMaps.read(
        Program.ROOT.resolve("fixtures/maps/jerusalem.h5"),
        ReadOptions.DEFAULT.withFrequencies(ghz(20)));
  }

  @ParameterizedTest
  @CsvSource({"50, 50", "63, 171", "300, 97", "300, 300"})
  void slantedSlotOnAnyNoisyGridResonatesAsItsClosedForm(int pointsX, int pointsY) {
    Profiles slanted =
        Profiles.ofAperture(
            DrawnMaps.of(
                Quantity.E, cells(-4, 4, pointsX), cells(-4, 4, pointsY), turned(SLOT, 27)));
    assertEquals(
        1, resonance(solve(slanted)) / resonance(solve(EXACT_SLOT.rotated(degrees(27)))), 0.015);
    assertEquals(
        1, resonance(solve(slanted.rotated(degrees(-27)))) / resonance(solve(EXACT_SLOT)), 0.015);
  }

  @Test
  void turningTheSpectrumTurnsTheShapeTheSameWay() {
    Profiles straight = Profiles.ofAperture(DrawnMaps.of(120, SLOT));
    Response inSpace = solve(DrawnMaps.of(120, turned(SLOT, 30)));
    assertEquals(1, resonance(solve(straight.rotated(degrees(30)))) / resonance(inSpace), 0.025);
    assertTrue(distance(inSpace, solve(straight.rotated(degrees(30)))) < 0.1);
    assertTrue(distance(inSpace, solve(straight.rotated(degrees(-30)))) > 0.7);
  }

  @Test
  void scalingTheSpectrumUnequallyScalesTheShape() {
    Predicate<Vector2> cross = box(4.8, 0.8).or(box(0.8, 4));
    Predicate<Vector2> stretched = p -> cross.test(new Vector2(p.x() / 1.25, p.y() / 0.75));
    Response inSpectrum = solve(Profiles.ofAperture(DrawnMaps.of(80, cross)).scaled(1.25, 0.75));
    assertEquals(1, resonance(inSpectrum) / resonance(solve(DrawnMaps.of(160, stretched))), 0.01);
  }

  @Test
  void shiftingTheSpectrumShiftsTheShapeTheSameWay() {
    Profiles offCentre = Profiles.of(Shape.rectangle(mm(5.6), mm(0.8))).shifted(0, mm(1.5));
    Profiles centred = Profiles.ofAperture(DrawnMaps.of(80, SLOT));
    List<Response> pairs =
        List.of(
                Profiles.ofAperture(DrawnMaps.of(80, shifted(SLOT, 0, 1))),
                centred.shifted(0, mm(1)),
                centred.shifted(0, mm(-1)))
            .stream()
            .map(
                second ->
                    Stack.on(LATTICE)
                        .aperture(offCentre)
                        .layer(mm(1), 1)
                        .aperture(second)
                        .build()
                        .solve(BAND, Incidence.NORMAL))
            .toList();
    assertTrue(distance(pairs.get(0), pairs.get(1)) < 0.01);
    assertTrue(distance(pairs.get(0), pairs.get(2)) > 0.5);
  }

  @Test
  void marginsBothEdgesAndCutElementsAreFoldedIntoOneCell() {
    Response expected = solve(DrawnMaps.of(80, SLOT));
    Predicate<Vector2> everywhere = repeated(SLOT);
    for (FieldMap map :
        List.of(
            DrawnMaps.of(Quantity.E, cells(-6.5, 6.5, 130), cells(-9, 9, 180), everywhere),
            DrawnMaps.of(
                Quantity.E, cells(-4.1, 4.1, 82), cells(-4.1, 4.1, 82), shifted(everywhere, 3, 0)),
            DrawnMaps.of(80, shifted(everywhere, 4, 4)),
            DrawnMaps.of(Quantity.E, cells(0, 8, 80), cells(0, 8, 80), shifted(SLOT, 4, 4)))) {
      assertEquals(0, distance(expected, solve(map)), 0.01);
    }
  }

  @Test
  void gridThatRunsFromCellToCellEqualsItsComplementaryHoles() {
    Incidence oblique = new Incidence(degrees(40), degrees(25));
    Sweep low = Sweep.linear(ghz(2), ghz(20), 30);
    FieldMap wires =
        DrawnMaps.of(
            Quantity.J,
            cells(-4.6, 4.6, 92),
            cells(-4.1, 4.1, 82),
            repeated(box(9, 1.2).or(box(1.2, 9))));
    Response metal = Stack.on(LATTICE).patch(Profiles.ofPatch(wires)).build().solve(low, oblique);
    Response holes =
        Stack.on(LATTICE)
            .aperture(Profiles.of(Shape.rectangle(mm(6.8), mm(6.8))))
            .build()
            .solve(low, oblique);
    assertEquals(0, distance(metal, holes), 0.01);
  }

  @Test
  void nodeDumpGivesTheSameScreenAsItsTrueOutline() {
    Response drawn = solve(Profiles.of(Shape.jerusalem(mm(4), mm(0.4), mm(1.6))));
    assertEquals(1, resonance(solve(jerusalem())) / resonance(drawn), 0.001);
  }

  @Test
  void unrefinedMapLacksTheOtherPolarisationUntilItIsExportedToo() {
    FieldMap alongY = jerusalem();
    Profiles one = Profiles.ofAperture(alongY, UNREFINED);
    Response lacking = solve(one);
    assertTrue(
        lacking.warnings().stream()
            .anyMatch(w -> w.contains("cannot vouch for the polarisation with E along x")),
        lacking.warnings().toString());
    assertTrue(lacking.s(50, Port.BACK_TM, Port.FRONT_TM).abs() < 1e-3);
    double[] values = alongY.fields().get(0).values();
    double[] swapped = new double[values.length];
    int columns = alongY.x().length;
    for (int at = 0; at < values.length; at++) {
      swapped[4 * (at / 4 % columns * alongY.y().length + at / 4 / columns) + (at + 2) % 4] =
          values[at];
    }
    FieldMap alongX =
        FieldMap.of(
            "swapped",
            Quantity.E,
            alongY.y(),
            alongY.x(),
            List.of(new FieldMap.Field(alongY.fields().get(0).frequency(), swapped)));
    Response whole = solve(one.withExport(alongX, MapOptions.DEFAULT));
    assertEquals(1, resonance(whole, Port.BACK_TM, Port.FRONT_TM) / resonance(lacking), 0.002);
    // openEMS resonates at 25.82 GHz (fixtures/references/hybrid-jerusalem.csv).
    assertEquals(1, resonance(lacking) / ghz(25.82), 0.02);
  }

  @Test
  void floquetPhaseOfAnObliqueExportIsTakenOut() {
    FieldMap normal = jerusalem();
    double[] values = normal.fields().get(0).values();
    double[] x = normal.x();
    double[] y = normal.y();
    double transverse = 2 * Math.PI * ghz(20) / 299_792_458 * Math.sin(degrees(50));
    for (int at = 0; at < values.length; at += 2) {
      double along = x[at / 4 % x.length] * Math.cos(0.5) + y[at / 4 / x.length] * Math.sin(0.5);
      Phasor value =
          new Phasor(values[at], values[at + 1]).times(new Phasor(0, -transverse * along).exp());
      values[at] = value.re();
      values[at + 1] = value.im();
    }
    FieldMap oblique =
        FieldMap.of(
            "oblique",
            Quantity.E,
            x,
            y,
            List.of(new FieldMap.Field(normal.fields().get(0).frequency(), values)));
    Response expected = solve(Profiles.ofAperture(normal, UNREFINED));
    assertEquals(
        0,
        distance(
            expected,
            solve(Profiles.ofAperture(oblique, UNREFINED.withIncidence(degrees(50), 0.5)))),
        1e-6);
    assertTrue(distance(expected, solve(Profiles.ofAperture(oblique, UNREFINED))) > 1e-3);
  }

  @Test
  void mapThatEndsWithinItsSupportIsRefused() {
    FieldMap half = DrawnMaps.of(Quantity.E, cells(-4, 4, 80), cells(-4, 1, 50), box(0.8, 5.6));
    assertTrue(
        assertThrows(DesignException.class, () -> solve(half)).getMessage().contains("cut off"));
  }

  @Test
  void exportsOfDifferentShapesAreRefused() {
    Profiles slot = Profiles.ofAperture(DrawnMaps.of(80, SLOT));
    assertTrue(
        assertThrows(DesignException.class, () -> slot.withExport(jerusalem(), MapOptions.DEFAULT))
            .getMessage()
            .contains("different shapes"));
  }

  @Test
  void coarseMapAndThinGapAreWarnedOf() {
    assertTrue(
        solve(DrawnMaps.of(50, box(5.6, 0.32))).warnings().toString().contains("only 2 cells"));
    Profiles slot = Profiles.ofAperture(DrawnMaps.of(80, SLOT));
    Response tight =
        Stack.on(LATTICE)
            .aperture(slot)
            .layer(mm(0.1), 1)
            .aperture(slot)
            .build()
            .solve(Sweep.of(ghz(20)), Incidence.NORMAL);
    assertTrue(tight.warnings().toString().contains("A gap of 0.1 mm"));
    // Each end of the slot may be off by half a cell of 0.1 mm, which alone is 1.8 % of its length.
    assertTrue(
        tight.frequencyError() > 0.018 && tight.frequencyError() < 0.05, tight.notes().toString());
    assertEquals(
        1,
        tight.notes().stream().filter(note -> note.contains("frequency error of about")).count());
  }
}
