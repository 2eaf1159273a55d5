package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.Design;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screens with lattices of their own, against the same stacks drawn in one cell. */
class OwnLatticesTest {
  private static final String PAIR =
      """
      lattice: {LATTICE}
      frequency: {from: 8, to: 18, points: 6}
      incidence: {theta: 25, phi: PHI}
      stack:
        - patch: {FIRST}
        - layer: {thickness: GAP, epsr: 2}
        - aperture: {SECOND}
      """;

  private static Design pair(String lattice, String first, double gap, String second, double phi) {
    return Design.parse(
        "pair",
        PAIR.replace("LATTICE", lattice)
            .replace("FIRST", first)
            .replace("GAP", Double.toString(gap))
            .replace("SECOND", second)
            .replace("PHI", Double.toString(phi)));
  }

  private static Response solve(String lattice, String first, double gap, String second) {
    return pair(lattice, first, gap, second, 40).solve().responses().get(0);
  }

  private static String row(String shape, int count, double x, double y) {
    return IntStream.range(0, count)
        .mapToObj(i -> "{" + shape + ", shift: [" + i * x + ", " + i * y + "]}")
        .collect(Collectors.joining(", ", "union: [", "]"));
  }

  private static void assertSays(List<String> lines, String words) {
    assertTrue(lines.stream().anyMatch(line -> line.contains(words)), lines.toString());
  }

  @Test
  void gridThatRunsOnFromCellToCellFillsACommonCell() {
    String grid = "cross: {span: 4, width: 0.6}";
    String slot = "rectangle: {wx: 5, wy: 1.5}";
    Response own = solve("px: 4, py: 4", grid, 0.7, slot + ", lattice: {px: 6, py: 4}");
    assertEquals(
        0,
        Responses.distance(
            own, solve("px: 12, py: 4", row(grid, 3, 4, 0), 0.7, row(slot, 2, 6, 0))),
        own.estimatedError().orElseThrow());
    assertSays(
        own.notes(),
        "common cell with the periods (12 mm, 0 mm) and (0 mm, 4 mm). It holds 3 and 2");
    assertEquals(
        Set.of(0, 2, -1), own.onsets().stream().map(Onset::lattice).collect(Collectors.toSet()));
  }

  @Test
  void parallelGratingsFillTheirCommonPeriod() {
    String strip = "strip: {width: 2}";
    assertEquals(
        0,
        Responses.distance(
            solve("py: 4", strip, 0.3, strip + ", lattice: {py: 6}"),
            solve("py: 12", row(strip, 3, 0, 4), 0.3, row(strip, 2, 0, 6))),
        1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, 37})
  void gratingsAtAnyAngleShareALattice(double angle) {
    String second = "strip: {width: 1.5}, rotate: " + angle;
    Response own = solve("py: 5", "strip: {width: 1}", 1.5, second + ", lattice: {py: 6}");
    Response drawn =
        solve(
            "a1: [6/sin(@), 0], a2: [5*cos(@)/sin(@), 5]".replace("@", Double.toString(angle)),
            "strip: {width: 1}",
            1.5,
            second);
    assertEquals(0, Responses.distance(own, drawn), own.estimatedError().orElseThrow());
    assertSays(own.notes(), "coupled exactly");
  }

  @Test
  void boardsWithNoCommonCellConservePowerAndAreReciprocal() {
    String first = "rectangle: {wx: 14, wy: 2}";
    String second = "cross: {span: 9, width: 1}, lattice: {px: 14.3, py: 10.1}, rotate: 25";
    Response direct = pair("px: 16, py: 6", first, 9, second, 40).solve().responses().get(0);
    assertEquals(
        0,
        Responses.distance(
            direct, pair("px: 16, py: 6", first, 9, second, 220).solve().responses().get(0), true),
        1e-4);
    assertEquals(0, direct.absorbed(5, Polarisation.TE), 1e-9);
    assertEquals(
        Set.of(0, 2), direct.orders(5).stream().map(Order::lattice).collect(Collectors.toSet()));
    assertSays(direct.warnings(), "harmonics that they do not share cross the gap");
  }

  /** A period that misses 2:3 by 0.025 % leaves the boards only their harmonics along x. */
  @ParameterizedTest
  @CsvSource({"0.8, true", "2.4, false"})
  void estimateCoversWhatSharedHarmonicsLeaveOut(double gap, boolean warns) {
    String first = "rectangle: {wx: 7, wy: 1}";
    String second = "rectangle: {wx: 8, wy: 1}, shift: [2, 0], lattice: {px: 10, py: @}";
    Response shared = solve("px: 10, py: 3", first, gap, second.replace("@", "2.0005"));
    Response exact = solve("px: 10, py: 3", first, gap, second.replace("@", "2"));
    assertEquals(0, Responses.distance(shared, exact), shared.estimatedError().orElseThrow());
    assertSays(shared.notes(), "joined by the harmonics that they share");
    assertEquals(warns, shared.warnings().stream().anyMatch(line -> line.contains("do not share")));
  }

  @Test
  void blochModesAreThoseOfTheCommonCell() {
    Profiles slit = Profiles.of(Shape.strip(mm(2)));
    Sweep band = Sweep.of(ghz(9));
    Stack own =
        Stack.on(Lattice.grating(mm(8)))
            .aperture(slit)
            .layer(mm(1), 2)
            .aperture(slit)
            .lattice(Lattice.grating(mm(4)))
            .layer(mm(2), 2)
            .build();
    Stack drawn =
        Stack.on(Lattice.grating(mm(8)))
            .aperture(slit)
            .layer(mm(1), 2)
            .aperture(
                Profiles.of(Shape.union(Shape.strip(mm(2)), Shape.strip(mm(2)).shifted(0, mm(4)))))
            .layer(mm(2), 2)
            .build();
    assertEquals(
        drawn.bloch(band, Incidence.NORMAL).modes(0).get(0).phase(),
        own.bloch(band, Incidence.NORMAL).modes(0).get(0).phase(),
        1e-4);
  }
}
