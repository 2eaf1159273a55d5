package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.SeriesCircuit;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTest {
  private static final SeriesCircuit CROSS = new SeriesCircuit(4.37, 20);
  private static final String ELEMENTS = "elements: L 4.37 nH + C 20 fF";

  @TempDir Path folder;

  private static double number(Program run, String before) {
    Matcher found =
        Pattern.compile(Pattern.quote(before) + "([\\d.]+)").matcher(run.succeeded().out());
    assertTrue(found.find(), run.out());
    return Double.parseDouble(found.group(1));
  }

  @Test
  void crossHasTheElementsOfCostasTable3AndItsFirstHarmonicLowersTheResidual() {
    Path stack = Program.ROOT.resolve("fixtures/stacks/costa-cross-map.yaml");
    Path data = folder.resolve("cross.csv");
    Program.run("run", stack, "-o", data).succeeded();
    Program fit = Program.run("fit", data, "--to=22", "--model=series");
    assertEquals(20.0, number(fit, "C_fF: "), 2.0);
    assertEquals(4.37, number(fit, "L_nH: "), 0.437);
    Program plain = Program.run("fit", data, "--model=series");
    Program multimode =
        Program.run("fit", data, "--model=series", "--harmonics=1", "--stack", stack);
    assertTrue(number(multimode, "residual: ") < number(plain, "residual: ") / 10);
    assertEquals(2.49, number(multimode, "factor: "), 0.249);
    assertTrue(plain.err().contains("The fit is poor"), plain.err());
    assertEquals("", multimode.err());
  }

  @Test
  void writtenItemReproducesTheDataAmongItsLayers() throws IOException {
    String head =
        "lattice: {px: 4, py: 4}\nfrequency: {from: 4, to: 22, points: 61}\n"
            + "incidence: {theta: 40}\nstack:\n- layer: {thickness: 1, epsr: 2}\n";
    String tail = "- layer: {thickness: 3, epsr: 3, tan_delta: 0.01}\nback: ground\n";
    String screen =
        "- lumped: {TE: {series: {R_ohm: 20, L_nH: 2, C_fF: 50}}, TM: {parallel: {L_nH: 1, C_fF:"
            + " 99}}}\n";
    Table data = Program.solve(folder, head + screen + tail);
    Path item = folder.resolve("item.yaml");
    Path layers = Program.stack(folder, head + tail);
    Program.run("fit", folder.resolve("out.csv"), "--stack", layers).refused("--after");
    Program.run("fit", folder.resolve("out.csv"), "--stack", layers, "--after=1", "-o", item)
        .succeeded();
    assertEquals(
        0, data.distance(Program.solve(folder, head + Files.readString(item) + tail)), 1e-5);
  }

  @Test
  void twoPortTouchstoneNeedsNoOptions() throws IOException {
    Path plot = folder.resolve("fit.svg");
    Program fit = Program.run("fit", CROSS.touchstone(folder), "-o", plot).succeeded();
    assertTrue(fit.out().contains(ELEMENTS), fit.out());
    assertEquals("", fit.err());
    assertTrue(Files.readString(plot).contains("S21_TE_TE fit"));
  }

  @Test
  void fiftyOhmDataAreWarnedOfOrRenormalised() throws IOException {
    Path data = CROSS.touchstone(folder.resolve("a.s2p"), "# GHz S RI R 50", 50, 91);
    assertTrue(Program.run("fit", data).succeeded().err().contains("--renormalise"));
    Program fit = Program.run("fit", data, "--renormalise").succeeded();
    assertTrue(fit.out().contains(ELEMENTS), fit.out());
    assertEquals("", fit.err());
  }

  @Test
  void floquetrysOwnTouchstoneStatesItsPortsAndAngle() throws IOException {
    String header =
        "! program: Floquetry 1\n! incidence: theta = 60 deg, phi = 0 deg\n# GHz S RI R 188.4\n"
            + "! Port[1] = front TM\n! Port[2] = back TM";
    Path data = CROSS.touchstone(folder.resolve("a.s2p"), header, SeriesCircuit.FREE_SPACE / 2, 91);
    Program fit = Program.run("fit", data).succeeded();
    assertTrue(fit.out().contains("TM: (LC)") && fit.out().contains(ELEMENTS), fit.out());
    assertEquals("", fit.err());
  }

  @Test
  void wrongReferencePlanesMakeAPoorFitThatSaysSo() throws IOException {
    Path stack =
        Program.stack(
            folder, "lattice: {px: 4, py: 4}\nfrequency: 1\nstack: [layer: {thickness: 3}]");
    Program fit = Program.run("fit", CROSS.touchstone(folder), "--stack", stack, "--after=1");
    assertTrue(fit.succeeded().err().contains("reference planes"), fit.err());
  }

  @Test
  void unusableDataAreRefusedAndNothingIsWritten() throws IOException {
    Path item = folder.resolve("item.yaml");
    Path magnitudes =
        Files.writeString(
            folder.resolve("a.csv"), "\"Freq [GHz]\",\"dB(S(2,1)) []\"\n1,-3\n2,-4\n");
    Program.run("fit", magnitudes, "-o", item).refused("a.csv", "magnitudes alone");
    Program.run("fit", magnitudes, "-o", magnitudes).refused("overwrite an input");
    Path data = CROSS.touchstone(folder);
    Program.run("fit", data, "--to=4.2", "-o", item).refused("too few points", ": 3,");
    Program.run("fit", data, "--from=30").refused("4 GHz to 22 GHz");
    Program.run("fit", data, "--from=9", "--to=8").refused("crossed");
    Program.run("fit", data, "--harmonics=1").refused("--stack");
    Program.run("fit", data, "--entry=S31").refused("S31");
    Program.run("fit", folder.resolve("none.s2p")).refused("no such file");
    assertFalse(Files.exists(item));
  }

  @Test
  void ambiguousPortsAreRefusedUntilNamed() throws IOException {
    String modes = "# GHz S RI\n! Port[1] = Top:1\n! Port[2] = Top:2";
    Path named = CROSS.touchstone(folder.resolve("a.s2p"), modes, SeriesCircuit.FREE_SPACE, 31);
    Program.run("fit", named).refused("ambiguous", "Top:2", "--port");
    Program.run("fit", named, "--port=1=front-TE", "--port=2=front-TE").refused("ambiguous");
    Program.run("fit", named, "--port=3=front-TE").refused("no one port '3'");
    assertTrue(Program.run("fit", named, "--port=Top:1=front-TM").out().contains(ELEMENTS));
    String head = "lattice: {px: 4, py: 4}\nfrequency: 1\nstack: [lumped: {R_ohm: 0}]\n";
    Path data = CROSS.touchstone(folder);
    Program.run("fit", data, "--stack", Program.stack(folder, head + "incidence: {theta: 30}"))
        .refused("ambiguous", "--polarisation");
    Path grounded = Program.stack(folder, head + "back: ground");
    Program.run("fit", data, "--stack", grounded).refused("ambiguous");
    Program.run("fit", data, "--stack", grounded, "--port=1=front-TE").refused("ground plane");
  }
}
