package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fine features, close conductors, low frequencies and the limits of the mesh. */
class CrowdedScreensTest {
  private static final String CELL = "lattice: {px: 10, py: 10}\n";

  @TempDir Path folder;

  private Response solve(String yaml) {
    ParsedDesign design = StackFile.read(Program.stack(folder, yaml)).design(Map.of());
    return design.stack().solve(design.sweep(), design.incidences().get(0));
  }

  private double dip(String patch) {
    Response response =
        solve(
            CELL
                + "frequency: {from: 12, to: 12.7, points: 351}\nback: ground\nstack: [{patch: "
                + patch
                + "}, {layer: {thickness: 0.14, epsr: 2.2, tan_delta: 0.002}}]");
    return response.frequency(
        IntStream.range(0, response.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> response.s(i, Port.FRONT_TE, Port.FRONT_TE).abs()))
            .orElseThrow());
  }

  @Test
  void polygonCloseToGroundResonatesAsTheClosedFormDoes() {
    assertEquals(
        1,
        dip("{polygon: [[-4, -4], [4, -4], [4, 4], [-4, 4]]}") / dip("{rectangle: {wx: 8, wy: 8}}"),
        0.003);
  }

  @Test
  void wireGridIsOneInductanceDownToOneHertz() {
    String head = CELL + "frequency: [1e-9, 1e-6, 1e-3]\nincidence: {theta: 45, phi: 20}\nstack: ";
    Response wires = solve(head + "[{patch: {cross: {span: 10, width: 1}}}]");
    Response holes = solve(head + "[{aperture: {rectangle: {wx: 9, wy: 9}}}]");
    double perHertz = holes.s(2, Port.BACK_TE, Port.FRONT_TE).abs() / holes.frequency(2);
    for (int i = 0; i < wires.size(); i++) {
      assertEquals(
          1, wires.s(i, Port.BACK_TE, Port.FRONT_TE).abs() / wires.frequency(i) / perHertz, 0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"patch", "aperture"})
  void twoEqualStripsInADoublePeriodAreOneGrating(String kind) {
    String head =
        "frequency: {from: 2, to: 20, points: 10}\nincidence: {theta: 30, phi: 50}\nstack: [{"
            + kind
            + ": ";
    String tail = ", thickness: 0.05}}, {layer: {thickness: 1, epsr: 3}}]\nlattice: ";
    Response one = solve(head + "{strip: {width: 2}" + tail + "{py: 5}");
    Response two =
        solve(
            head
                + "{union: [{strip: {width: 2}}, {strip: {width: 2}, shift: [0, 5]}]"
                + tail
                + "{py: 10}");
    assertEquals(0, Responses.distance(one, two), 1e-3);
  }

  @Test
  void eachPieceIsJudgedByItsOwnSize() {
    String wire = "{rectangle: {wx: 0.01, wy: 4}, shift: ";
    Response both =
        solve(
            CELL
                + "frequency: [1]\nstack: [{patch: {union: ["
                + wire
                + "[-2.5, -2.5]}, "
                + wire
                + "[2.5, 2.5]}]}}]");
    Response alone =
        solve(
            "lattice: {a1: [5, 5], a2: [-5, 5]}\n"
                + "frequency: [1]\n"
                + "stack: [{patch: {rectangle: {wx: 0.01, wy: 4}}}]");
    assertEquals(
        1,
        both.s(0, Port.FRONT_TE, Port.FRONT_TE).abs()
            / alone.s(0, Port.FRONT_TE, Port.FRONT_TE).abs(),
        0.02);
  }

  @Test
  void pieceThatIsTooFineIsRefusedWithItsSizeAndTheLimit() {
    Program.run(
            "run",
            Program.stack(
                folder, CELL + "frequency: 5\nstack: [{patch: {loop: {side: 9, width: 0.01}}}]"))
        .refused("line 3", "900 times its narrowest feature", "the limit is 500");
  }
}
