package org.floquetry.verification.physics;

import static org.floquetry.verification.support.Responses.distance;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Load;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.Design;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The laws that loads and vias obey. */
class PartsTest {
  private static final String BAND =
      "lattice: {px: 8, py: 8}\nfrequency: {from: 4, to: 16, points: 7}\n";
  private static final String BOARD = "{layer: {thickness: 1, epsr: 2.2}}";

  private static Response solve(String yaml) {
    return Design.parse("stack", yaml).solve().responses().get(0);
  }

  private static Response onBoard(String screen) {
    return solve(
        BAND + "incidence: {theta: 25, phi: 60}\nstack: [{" + screen + "}, " + BOARD + "]");
  }

  private static String plates(double wx, double wy, double gap) {
    String plate = "{rectangle: {wx: " + wx + ", wy: " + wy + "}, shift: [0, ";
    return "union: [" + plate + (wy + gap) / 2 + "]}, " + plate + -(wy + gap) / 2 + "]}]";
  }

  /** A loaded dipole that two vias tie to a loaded slot screen, through two layers. */
  private static String randomStack(int seed, double ohms, double turn) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    DoubleBinaryOperator between = (low, high) -> low + (high - low) * random.nextDouble();
    String vias = "vias: [{at: [0.1, 2], diameter: %s}, {at: [0, -2.2], diameter: 0.3}]";
    return String.format(
        Locale.ROOT,
        """
        lattice: {a1: [8, 0], a2: [%.2f, 8]}
        frequency: [0.5, %.2f, %.2f]
        incidence: {theta: %.1f, phi: %.1f}
        accuracy: low
        stack:
          - patch:
              rectangle: {wx: 1, wy: 6}
              loads: [{at: [0, %.2f], along: y, length: 0.6, width: 1, series: {R_ohm: %s, C_fF: %.0f}}]
          - layer: {thickness: %.2f, epsr: 3, %s}
          - layer: {thickness: 0.5, %s}
          - aperture:
              rectangle: {wx: 5, wy: 0.5}
              loads: [{at: [1, 0], along: y, length: 0.5, width: 0.4, series: {R_ohm: %s, L_nH: %.1f}}]
              rotate: %.0f
              shift: [0.3, 0]
        """,
        between.applyAsDouble(0, 2),
        between.applyAsDouble(5, 10),
        between.applyAsDouble(12, 20),
        between.applyAsDouble(10, 60),
        between.applyAsDouble(0, 360) + turn,
        between.applyAsDouble(-1, 1),
        ohms,
        between.applyAsDouble(50, 500),
        between.applyAsDouble(0.5, 2),
        vias.replace("%s", "0.4"),
        vias.replace("%s", "0.6"),
        ohms,
        between.applyAsDouble(0.5, 3),
        between.applyAsDouble(-20, 20));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void losslessPartsConservePower(int seed) {
    Response response = solve(randomStack(seed, 0, 0));
    for (int i = 0; i < response.size(); i++) {
      for (Polarisation wave : Polarisation.values()) {
        assertEquals(0, response.absorbed(i, wave), 1e-7);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void stackIsReciprocalAndItsLoadsTakeAllThatIsAbsorbed(int seed) {
    Response response = solve(randomStack(seed, 40, 0));
    assertEquals(0, distance(response, solve(randomStack(seed, 40, 180)), true), 1e-6);
    for (int i = 0; i < response.size(); i++) {
      for (Polarisation wave : Polarisation.values()) {
        double watts = response.loads(i, wave, 3).stream().mapToDouble(Load.Level::watts).sum();
        assertEquals(3 * response.absorbed(i, wave), watts, 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "patch; y; sheet_resistance: 5; conductivity: 0.05",
        "aperture; x; sheet_resistance: 5; conductivity: 0.05",
        "patch; y; scale: 1; vias: [{at: [0, 2.5], diameter: 0.3}]"
      })
  void sharesOfLoadsScreensAndLayersAddUpToTheLoss(
      String kind, String along, String ofScreen, String ofLayer) {
    Stack stack =
        Design.parse(
                "stack",
                BAND
                    + "back: ground\nstack: [{"
                    + kind
                    + ": {rectangle: {wx: 0.6, wy: 6}, "
                    + ofScreen
                    + ", loads: [{at: [0, 0], along: "
                    + along
                    + ", length: 0.6, width: 0.6, R_ohm: 80}]}},"
                    + " {layer: {thickness: 2, epsr: 3, tan_delta: 0.02, "
                    + ofLayer
                    + "}}]")
            .stack();
    Response response =
        stack.withAbsorption().solve(Sweep.of(6e9, 13e9), new Incidence(0.5, 0.9), Accuracy.LOW);
    assertTrue(response.absorbers().contains("load1"));
    for (int i = 0; i < response.size(); i++) {
      double sum = 0;
      for (String name : response.absorbers()) {
        assertTrue(response.absorbed(i, Polarisation.TM, name) >= 0, name);
        sum += response.absorbed(i, Polarisation.TM, name);
      }
      assertEquals(response.absorbed(i, Polarisation.TM), sum, 1e-5);
    }
  }

  /** The layer with the via gets what the other items leave, so its share tests all of theirs. */
  @Test
  void nearlyLosslessLayerWithViaAbsorbsNearlyNothing() {
    Response response =
        solve(
            """
            lattice: {px: 8, py: 8}
            frequency: [5.7, 10]
            incidence: {theta: 50, phi: 20}
            accuracy: low
            absorption: true
            stack:
              - layer: {thickness: 0.5, epsr: 3, tan_delta: 0.05}
              - patch: {rectangle: {wx: 7, wy: 6}, sheet_resistance: 1}
              - layer: {thickness: 1.5, epsr: 2.2, tan_delta: 1e-9, vias: [{at: [1, 1.5], diameter: 0.5}]}
            back: {ground: {sheet_resistance: 0.5}}
            """);
    for (int i = 0; i < response.size(); i++) {
      double patch = response.absorbed(i, Polarisation.TM, "screen1");
      assertTrue(patch > 0.1);
      assertEquals(0, response.absorbed(i, Polarisation.TM, "layer2"), 0.03 * patch);
    }
  }

  @Test
  void resistorObeysOhmsLaw() {
    Response response =
        onBoard(
            "patch: {rectangle: {wx: 0.5, wy: 7}, loads: [{at: [0, 0], along: y, length: 0.5,"
                + " width: 0.5, R_ohm: 100}], scale: 0.9}");
    Load.Level level = response.loads(5, Polarisation.TM, 2).get(0);
    assertEquals(100, level.volts() / level.amperes(), 1e-9);
    assertEquals(
        1, level.volts() * level.amperes() / (2 * response.absorbed(5, Polarisation.TM)), 0.01);
  }

  /** The two sides are meshed differently, so they agree as closely as one mesh has converged. */
  @ParameterizedTest
  @CsvSource({
    "patch, y, 0, true",
    "patch, y, 1e9, false",
    "aperture, x, 0, false",
    "aperture, x, 1e9, true"
  })
  void shortIsMetalAndOpenIsAGap(String kind, String along, double ohms, boolean whole) {
    String size = kind.equals("patch") ? "length: 1, width: 0.5" : "length: 0.5, width: 1";
    String bar = "rectangle: {wx: 0.5, wy: 6}";
    Response loaded =
        onBoard(
            kind
                + ": {"
                + bar
                + ", loads: [{at: [0, 0], along: "
                + along
                + ", "
                + size
                + ", R_ohm: "
                + ohms
                + "}]}");
    assertEquals(
        0,
        distance(loaded, onBoard(kind + ": {" + (whole ? bar : plates(0.5, 2.5, 1)) + "}")),
        0.02);
  }

  @Test
  void openLoadOverItsPadsIsStillAGap() {
    String body = "{at: [0, 0], along: y, length: 1, width: 0.5, R_ohm: 1e9}";
    Response loaded = onBoard("patch: {" + plates(3, 3, 0.5) + ", loads: [" + body + "]}");
    Response notched =
        onBoard(
            "patch: {difference: [{" + plates(3, 3, 0.5) + "}, {rectangle: {wx: 0.5, wy: 1}}]}");
    assertEquals(0, distance(loaded, notched), 0.01);
  }

  @Test
  void loadAcrossTheEdgeOfTheCellIsTheSameAsOneInItsMiddle() {
    String body = ", along: y, length: 1, width: 0.5, C_fF: 100}]}";
    assertEquals(
        0,
        distance(
            onBoard("patch: {rectangle: {wx: 3, wy: 7}, loads: [{at: [0, 4]" + body),
            onBoard("patch: {" + plates(3, 3.5, 1) + ", loads: [{at: [0, 0]" + body)),
        0.02);
  }

  @Test
  void loadTurnsAndScalesWithItsScreen() {
    String circuit = ", series: {R_ohm: 20, C_fF: 200}}]";
    assertEquals(
        0,
        distance(
            onBoard(
                "patch: {rectangle: {wx: 3, wy: 0.25}, loads: [{at: [0.5, 0], along: x, length:"
                    + " 0.4, width: 0.25"
                    + circuit
                    + ", scale: 2, rotate: 90, shift: [1, 2]}"),
            onBoard(
                "patch: {rectangle: {wx: 0.5, wy: 6}, loads: [{at: [0, 1], along: y, length: 0.8,"
                    + " width: 0.5"
                    + circuit
                    + "}")),
        0.005);
  }

  @Test
  void straightBodyCutsARing() {
    String load = "loads: [{at: [3, 0], along: y, length: 0.8, width: 0.5, R_ohm: 1e9}]";
    Response loaded = onBoard("patch: {ring: {inner: 2.75, outer: 3.25}, " + load + "}");
    assertEquals(
        0,
        distance(loaded, onBoard("patch: {split_ring: {inner: 2.75, outer: 3.25, gap: 0.8}}")),
        0.04);
    assertTrue(loaded.warnings().stream().noneMatch(text -> text.contains("bypass")));
  }

  @Test
  void loadOnAMapActsAsOnTheShapeThatWasSimulated() {
    String rest =
        ", loads: [{at: [0, 2], along: y, length: 1, width: 1.25, R_ohm: 100}]}]\n"
            + "lattice: {px: 10, py: 10}\nfrequency: [8, 12, 16, 20]";
    Response mapped =
        solve(
            "stack: [patch: {map: {frequencies: [16], quantity: H, z: 0, file: '"
                + Program.ROOT.resolve("fixtures/maps/cross_h.h5")
                + "'}"
                + rest);
    Response drawn = solve("stack: [patch: {cross: {span: 8.75, width: 1.25}" + rest);
    for (int i = 0; i < drawn.size(); i++) {
      assertEquals(drawn.absorbed(i, Polarisation.TE), mapped.absorbed(i, Polarisation.TE), 0.03);
    }
  }

  @Test
  void viaUnderAGridIsTheSameWhetherThatIsDrawnAsMetalOrAsOpenings() {
    String rest =
        "}, {layer: {thickness: 1.5, epsr: 2.2, vias: [{at: [4, 0], diameter: 0.5}]}}]\n"
            + "back: ground\n"
            + "lattice: {px: 8, py: 8}\n"
            + "frequency: [3, 12]\n"
            + "incidence: {theta: 40, phi: 70}";
    assertEquals(
        0,
        distance(
            solve("stack: [{patch: {cross: {span: 8, width: 2}}" + rest),
            solve("stack: [{aperture: {rectangle: {wx: 6, wy: 6}, shift: [4, 4]}" + rest)),
        0.005);
  }

  @Test
  void loadAcrossATracedSlotActsAsOnTheDrawnOne() {
    String rest =
        ", loads: [{at: [1, 0], along: y, length: 0.4, width: 0.4, C_fF: 300}]}]\n"
            + "lattice: {px: 8, py: 8}\nfrequency: [3, 8, 18]";
    Response mapped =
        solve(
            "stack: [aperture: {map: '"
                + Program.ROOT.resolve("fixtures/maps/jerusalem.h5")
                + "'"
                + rest);
    assertEquals(
        0,
        distance(
            mapped, solve("stack: [aperture: {jerusalem: {span: 4, width: 0.4, cap: 1.6}" + rest)),
        0.01);
  }

  @Test
  void thinCentredViaIsUnseenAtNormalIncidence() {
    String stack =
        BAND
            + "back: ground\n"
            + "stack: [{patch: {rectangle: {wx: 5, wy: 5}}}, {layer: {thickness: 1.5, epsr: 2.2";
    // As a polygon, the bare patch is meshed too.
    Response bare =
        solve(
            stack.replace(
                    "rectangle: {wx: 5, wy: 5}",
                    "polygon: [[-2.5, -2.5], [2.5, -2.5], [2.5, 2.5], [-2.5, 2.5]]")
                + "}}]");
    assertEquals(
        0, distance(bare, solve(stack + ", vias: [{at: [0, 0], diameter: 0.05}]}}]")), 0.01);
  }

  @Test
  void viaThroughTwoHalvesOfALayerIsOneVia() {
    String start =
        BAND
            + "incidence: {theta: 50}\n"
            + "back: ground\n"
            + "stack:\n"
            + "  - patch: {rectangle: {wx: 6, wy: 6}}\n";
    String layer = "  - layer: {thickness: D, epsr: 2.2, vias: [{at: [1, 0], diameter: 0.5}]}\n";
    assertEquals(
        0,
        distance(
            solve(start + layer.replace("D", "2")),
            solve(start + layer.replace("D", "0.8") + layer.replace("D", "1.2"))),
        0.002);
  }

  /**
   * Between two plates, posts are a wire medium. Its cut-off has k² = 2π / (p² (ln(p / 2πr) +
   * 0.5275)). A small slot feeds that mode, so the layer absorbs most where k0² εz μt = k_t² +
   * that.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"epsr: 1; 1", "epsr: 3, epsr_z: 1.2, mur: 1.5, mur_z: 1; 1.8"})
  void postsBetweenPlatesHaveTheCutOffOfAWireMedium(String material, double indexSquared) {
    Response response =
        solve(
            """
            lattice: {px: 10, py: 10}
            frequency: {from: 5, to: 8, points: 301}
            incidence: {theta: 10}
            stack:
              - aperture: {rectangle: {wx: 0.2, wy: 4}, shift: [2.5, 0]}
              - layer: {thickness: 2, MATERIAL, tan_delta: 0.003, vias: [{at: [0, 0], diameter: 0.2}]}
            back: ground
            """
                .replace("MATERIAL", material));
    int peak =
        IntStream.range(0, response.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> response.absorbed(i, Polarisation.TM)))
            .orElseThrow();
    double cutOff = Math.sqrt(2 * Math.PI / (Math.log(10 / (0.2 * Math.PI)) + 0.5275)) / 0.01;
    double expected =
        cutOff
            / Math.sqrt(indexSquared - Math.pow(Math.sin(Math.toRadians(10)), 2))
            * 299_792_458
            / (2 * Math.PI);
    assertEquals(1, response.frequency(peak) / expected, 0.02);
  }
}
