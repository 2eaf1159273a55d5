package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.design.Design;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.quantity.ReferencePlanes;
import org.floquetry.design.internal.quantity.SolvedWave;
import org.floquetry.importer.FieldMaps;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Screens of several elements, against the primitive cell and against one drawing of them all. */
class SupercellTest {
  private static final Sweep BAND = Sweep.linear(ghz(9), ghz(19), 6);
  private static final Incidence OBLIQUE = new Incidence(degrees(30), degrees(20));
  private static final Profiles CROSS = Profiles.of(Shape.cross(mm(6.4), mm(1)));

  @TempDir private Path folder;

  private static Stack.Builder screen(double px, boolean aperture, Profiles element) {
    Stack.Builder stack = Stack.on(Lattice.rectangular(mm(px), mm(8)));
    return aperture ? stack.aperture(element) : stack.patch(element);
  }

  private static Response onSlab(Stack.Builder stack, Incidence incidence) {
    return stack.layer(mm(1), 3).build().solve(BAND, incidence);
  }

  private static Profiles twice(Profiles element) {
    return Profiles.together(List.of(element.shifted(mm(-4), 0), element.shifted(mm(4), 0)));
  }

  static Stream<Arguments> elements() {
    return Stream.of(
        Arguments.of(false, Profiles.of(Shape.rectangle(mm(6), mm(1.5))), Incidence.NORMAL),
        Arguments.of(true, CROSS, OBLIQUE),
        Arguments.of(
            true,
            Profiles.ofAperture(
                    FieldMaps.read(Program.ROOT.resolve("fixtures/maps/jerusalem_cst_layout.txt")))
                .scaled(1.3),
            Incidence.NORMAL));
  }

  @ParameterizedTest
  @MethodSource("elements")
  void equalElementsRepeatThePrimitiveCellAndLeaveOtherOrdersEmpty(
      boolean aperture, Profiles element, Incidence incidence) {
    Response supercell = onSlab(screen(16, aperture, twice(element)), incidence);
    assertEquals(
        0, Responses.distance(onSlab(screen(8, aperture, element), incidence), supercell), 1e-3);
    List<Order> others = supercell.orders(5).stream().filter(order -> order.m() != 0).toList();
    assertFalse(others.isEmpty());
    others.forEach(order -> assertEquals(0, order.powerForTe() + order.powerForTm(), 1e-6));
  }

  /** The drawing is meshed as it stands, so it shares no affine map with the elements. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stretchedAndMirroredCopiesActAsTheirDrawing(boolean aperture) {
    Random random = new Random(aperture ? 1 : 2);
    Shape unit = Shape.cross(mm(1), mm(0.2));
    Profiles one = Profiles.of(unit);
    List<Profiles> elements = new ArrayList<>();
    List<Shape> drawn = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      double x = side * random.nextDouble(4, 6);
      double y = random.nextDouble(4, 6);
      double angle = random.nextDouble(3);
      elements.add(one.scaled(x, y).rotated(angle).shifted(mm(4 * side), 0));
      drawn.add(unit.scaled(x, y).rotated(angle).shifted(mm(4 * side), 0));
    }
    Response together = onSlab(screen(15, aperture, Profiles.together(elements)), OBLIQUE);
    Response union =
        onSlab(
            screen(15, aperture, Profiles.of(Shape.union(drawn.toArray(Shape[]::new)))), OBLIQUE);
    assertEquals(0, Responses.distance(together, union), together.estimatedError().orElseThrow());
    assertEquals(0, together.absorbed(5, Polarisation.TM), 1e-9);
  }

  @Test
  void elementOfEndlessResistanceIsNotThere() {
    Response two =
        onSlab(
            screen(16, false, twice(CROSS))
                .metal(1, SheetImpedance.of(20, 0))
                .metal(2, SheetImpedance.of(1e7, 0)),
            Incidence.NORMAL);
    Response one =
        onSlab(
            Stack.on(Lattice.rectangular(mm(16), mm(8))).patch(CROSS, SheetImpedance.of(20, 0)),
            Incidence.NORMAL);
    assertEquals(0, Responses.distance(one, two), two.estimatedError().orElseThrow());
  }

  @Test
  void loadsAndViasMoveWithTheirElements() {
    String stack =
        """
        lattice: {px: 6*COUNT, py: 6}
        frequency: 10
        incidence: {theta: 30, phi: 20}
        stack:
          - patch: SCREEN
          - layer: {thickness: 1.5, epsr: 2.2, vias: [VIAS]}
        back: ground
        """;
    String keys =
        "rectangle: {wx: 3, wy: 1}, scale: [-1.5, 1.5], rotate: 20, loads: [{at: [0.8, 0], along:"
            + " x, length: 0.4, width: 1, R_ohm: 60}]";
    Table one =
        Program.solve(
            folder,
            stack
                .replace("COUNT", "1")
                .replace("SCREEN", "{" + keys + "}")
                .replace("VIAS", "{at: [1, 0.3], diameter: 0.5}"));
    Table two =
        Program.solve(
            folder,
            stack
                .replace("COUNT", "2")
                .replace("SCREEN", "{elements: {" + keys + ", grid: {columns: 2}}}")
                .replace("VIAS", "{at: [-2, 0.3], diameter: 0.5}, {at: [4, 0.3], diameter: 0.5}"));
    assertEquals(0, one.distance(two), 0.003);
  }

  private static Response example(String name) {
    return Design.read(Program.ROOT.resolve("fixtures/stacks/" + name + ".yaml"))
        .stack()
        .solve(Sweep.of(ghz(15)), Incidence.NORMAL, Accuracy.LOW);
  }

  private static Order order(Response response, int m) {
    return response.orders(0).stream().filter(order -> order.m() == m).findFirst().orElseThrow();
  }

  @Test
  void fallingPhaseSendsTheWaveTowardItsFall() {
    Order first = order(example("anomalous-reflector"), 1);
    assertEquals(30, Math.toDegrees(first.theta()), 0.05);
    assertTrue(first.powerForTe() > 0.8, first.toString());
  }

  /**
   * A half-wave reflector turned by α gives the wave x + j s y the phase exp(2 j s α). So a row
   * that turns by 180° sends it into order −s. The left hand has s = 1, and is reflected as
   * left-handed.
   */
  @Test
  void rowThatTurnsByHalfATurnSendsEachHandItsOwnWay() {
    Observation wave =
        new SolvedWave(
            example("geometric-phase-row"),
            new ReferencePlanes(new HalfSpaces(Medium.VACUUM, Optional.empty()), 0));
    assertTrue(Quantities.named("S11_m-1_n0_LHCP_LHCP_power").at(wave, 0) > 0.9);
    assertTrue(Quantities.named("S11_m1_n0_RHCP_RHCP_power").at(wave, 0) > 0.9);
  }

  @Test
  void nineEqualElementsRepeatThePrimitiveCell() {
    Profiles cross = Profiles.of(Shape.cross(mm(6), mm(1)));
    List<Profiles> nine =
        IntStream.range(0, 9)
            .mapToObj(n -> cross.shifted(mm(8) * (n % 3 - 1), mm(8) * Math.floorDiv(n - 3, 3)))
            .toList();
    Sweep band = Sweep.linear(ghz(16), ghz(22), 4);
    Response supercell =
        Stack.on(Lattice.square(mm(24)))
            .patch(Profiles.together(nine))
            .layer(mm(1), 3)
            .build()
            .solve(band, Incidence.NORMAL);
    Response primitive =
        Stack.on(Lattice.square(mm(8)))
            .patch(cross)
            .layer(mm(1), 3)
            .build()
            .solve(band, Incidence.NORMAL);
    assertEquals(0, Responses.distance(primitive, supercell), 1e-3);
  }
}
