package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stacks that are cut in two, with one half written as Touchstone and read back as a block. */
class BlocksTest {
  private static final String HEAD =
      """
      lattice: {px: 5, py: 5}
      frequency: {from: 8, to: 16, points: 41}
      incidence: {theta: [0, 30], phi: 20}
      """;
  private static final String DIPOLES = "{patch: {rectangle: {wx: 4.5, wy: 1}, rotate: 30}}";
  private static final String SLOTS = "{aperture: {rectangle: {wx: 1.5, wy: 4.6}}}";
  private static final String AIR = "{layer: {thickness: 4}}";
  private static final String BLOCK = "{block: 'half_{theta}.s4p'}";

  @TempDir private Path folder;

  private static String stack(String... items) {
    return HEAD + "stack: [" + String.join(", ", items) + "]\n";
  }

  private void write(String yaml) {
    Program.run(
            "run",
            Program.stack(folder, yaml.replace("points: 41", "points: 24")),
            "-o",
            folder.resolve("half_{theta}.s4p"))
        .succeeded();
  }

  private Program run(String yaml) {
    return Program.run("run", Program.stack(folder, yaml));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "back: ground"})
  void halfReadBackGivesTheWholeAcrossAWideGap(String back) {
    Table whole = Program.solve(folder, stack(DIPOLES, AIR, AIR, SLOTS, AIR) + back);
    write(stack(DIPOLES, AIR));
    assertEquals(
        0, whole.distance(Program.solve(folder, stack(BLOCK, AIR, SLOTS, AIR) + back)), 1e-3);
    write(stack(SLOTS, AIR) + back);
    assertEquals(
        0, whole.distance(Program.solve(folder, stack(DIPOLES, AIR, AIR, BLOCK) + back)), 1e-3);
    assertEquals(
        "",
        run(stack(DIPOLES, AIR, AIR, BLOCK) + back).err().replaceAll("(?m)^(?!warning).*\\R", ""));
  }

  @Test
  void cutWithinADielectricNeedsThatMedium() {
    String glass = "{layer: {thickness: 5, epsr: 2.5}}";
    write(stack(DIPOLES, glass) + "back: {epsr: 2.5}");
    String block = "{block: {file: 'half_{theta}.s4p', back: {epsr: 2.5}}}";
    assertEquals(
        0,
        Program.solve(folder, stack(DIPOLES, glass, glass))
            .distance(Program.solve(folder, stack(block, glass))),
        1e-3);
    assertTrue(
        run(stack(BLOCK, glass))
            .succeeded()
            .err()
            .contains("the 'back' medium that was simulated"));
  }

  @Test
  void nearNeighbourGetsAWarningUnlessTheBlockHasAMargin() {
    write(stack(DIPOLES, AIR));
    String thin = "{layer: {thickness: 0.5}}";
    assertTrue(
        run(stack(BLOCK, thin, SLOTS)).succeeded().err().contains("joins it to what lies behind"));
    assertFalse(
        run(stack("{block: {file: 'half_{theta}.s4p', margin: 4}}", thin, SLOTS))
            .succeeded()
            .err()
            .contains("joins it"));
  }

  private String twoPort(String data) throws IOException {
    Files.writeString(folder.resolve("sheet.s2p"), "# GHz S RI R 376.73\n" + data);
    return "lattice: {px: 5, py: 5}\n"
        + "frequency: 11\n"
        + "stack: [{block: {file: [{file: sheet.s2p, polarisation: TE}, {file: sheet.s2p,"
        + " polarisation: TM}]}}]\n";
  }

  /** A sheet has 1 + S11 = S21, so it has no admittance matrix of its own. */
  @Test
  void matchedSheetAQuarterWaveOverMetalAbsorbsAll() throws IOException {
    String third = " -0.3333333333 0 0.6666666667 0 0.6666666667 0 -0.3333333333 0\n";
    String salisbury =
        twoPort("10" + third + "12" + third)
                .replace("}}]", "}}, {layer: {thickness: 299.792458/44}}]")
            + "back: ground";
    assertEquals(0, Program.solve(folder, salisbury).values("S11_TM_TM").get(0).abs(), 1e-8);
  }

  @Test
  void gainAndCoarseStepsGetWarnings() throws IOException {
    assertTrue(
        run(twoPort("11 0.5 0 0.9 0 0.9 0 0.5 0\n")).succeeded().err().contains("not passive"));
    assertTrue(
        run(twoPort("10 0 0 1 0 1 0 0 0\n12 0 0 0 1 0 1 0 0\n"))
            .succeeded()
            .err()
            .contains("too far apart"));
  }

  @Test
  void blockThatLacksTheBandTheAngleOrAPolarisationIsRefused() throws IOException {
    write(stack(DIPOLES));
    run(stack(BLOCK).replace("to: 16", "to: 17"))
        .refused("line 4, block", "run from 8 GHz to 16 GHz");
    run(stack("{block: half_0.s4p}")).refused("line 4, block", "no data for θ = 30°, φ = 20°");
    run(stack(BLOCK).replace("30]", "45]")).refused("line 4", "half_45.s4p", "no such file");
    run(twoPort("11 0 0 1 0 1 0 0 0\n").replace(", {file: sheet.s2p, polarisation: TM}", ""))
        .refused("lacks S11_TM_TM");
    Program.run("bloch", Program.stack(folder, stack(BLOCK, AIR))).refused("block", "Bloch modes");
  }
}
