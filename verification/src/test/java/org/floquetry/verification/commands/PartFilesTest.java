package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Loads and vias at the command line: their files, their refusals and their warnings. */
class PartFilesTest {
  private static final String BAND = "lattice: {px: 8, py: 8}\nfrequency: [6, 11]\naccuracy: low\n";
  private static final String BAR = "rectangle: {wx: 0.5, wy: 6}";
  private static final String BODY = "at: [0, 0], along: y, length: 1, width: 0.5";

  @TempDir Path folder;

  private static String dipole(String circuit) {
    return BAND + "stack: [{patch: {" + BAR + ", loads: [{" + BODY + ", " + circuit + "}]}}]";
  }

  @Test
  void cellWithLoadPortsClosedInScikitRfGivesTheLoadedResponse() throws Exception {
    String python = Outside.python(folder, "skrf");
    Path stack =
        Program.stack(
            folder,
            """
            lattice: {px: 8, py: 8}
            frequency: {from: 5, to: 15, points: 31}
            incidence: {theta: 30, phi: 40}
            accuracy: low
            stack:
              - patch: {rectangle: {wx: 1, wy: 6}, loads: [{at: [0, 0], along: y, length: 1, width: 1, R_ohm: 120}]}
              - layer: {thickness: 1, epsr: 3, vias: [{at: [0, 2.4], diameter: 0.4}]}
              - aperture:
                  rectangle: {wx: 6, wy: 0.5}
                  loads: [{at: [1, 0], along: y, length: 0.5, width: 0.5, C_fF: 200}]
                  shift: [0.5, -1]
            """);
    Program.run(
            "run",
            stack,
            "-o",
            folder.resolve("closed.s4p"),
            "--load-ports",
            folder.resolve("open.s6p"))
        .succeeded();
    String script =
        """
        import numpy as np, skrf
        cell = skrf.Network('open.s6p')
        print(abs(np.linalg.svd(cell.s)[1].max() - 1))
        for z in (1 / (2j * np.pi * cell.f * 200e-15), 120 + 0 * cell.f):
            load = skrf.Network(frequency=cell.frequency, s=((z - 50) / (z + 50)).reshape(-1, 1, 1), z0=50)
            cell = skrf.network.connect(cell, cell.nports - 1, load, 0)
        print(abs(cell.s - skrf.Network('closed.s4p').s).max())
        """;
    List<String> lines =
        Outside.run(folder, script, python, "-").succeeded().out().lines().toList();
    assertEquals(0, Double.parseDouble(lines.get(lines.size() - 2)), 1e-4, "the cell is passive");
    assertEquals(0, Double.parseDouble(lines.get(lines.size() - 1)), 1e-6);
  }

  @Test
  void tableOfLoadsHoldsTheAbsorbedPower() {
    Path loads = folder.resolve("loads.csv");
    Path all = folder.resolve("all.csv");
    Program.run(
            "run",
            Program.stack(folder, dipole("R_ohm: 70")),
            "-o",
            all,
            "--loads",
            loads,
            "--power",
            "5")
        .succeeded();
    assertEquals(
        5 * Table.read(all).column("absorbed_TE")[1],
        Table.read(loads).column("power_TE_W")[1],
        1e-8);
  }

  @Test
  void varactorFollowsTheJunctionLaw() {
    Table biased =
        Program.solve(
            folder, dipole("varactor: {C0_fF: 400, potential: 0.75, grading: 0.5, bias: 2.25}"));
    assertEquals(0, biased.distance(Program.solve(folder, dipole("C_fF: 200"))), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "part.s1p, part.s1p",
    "part.s2p, part.s2p",
    "shunt.s2p, '{file: shunt.s2p, mount: shunt}'"
  })
  void touchstoneFileOfAPartActsAsItsCircuit(String name, String key) throws IOException {
    StringBuilder text = new StringBuilder("# GHz S RI R 50\n");
    Phasor one = new Phasor(1, 0);
    for (double ghz = 5.1; ghz < 12; ghz += 0.25) {
      Phasor z = new Phasor(10, 2 * Math.PI * ghz * 2).times(1.0 / 50);
      Phasor through =
          name.startsWith("shunt")
              ? z.over(z.plus(one.times(0.5)))
              : one.over(one.plus(z.times(0.5)));
      Phasor back = through.minus(one).times(name.startsWith("shunt") ? 1 : -1);
      text.append(ghz);
      (name.endsWith("s1p")
              ? List.of(z.minus(one).over(z.plus(one)))
              : List.of(back, through, through, back))
          .forEach(s -> text.append(" " + s.re() + " " + s.im()));
      text.append("\n");
    }
    Files.writeString(folder.resolve(name), text);
    Table circuit = Program.solve(folder, dipole("series: {R_ohm: 10, L_nH: 2}"));
    assertEquals(
        0,
        circuit
            .values("S21_TE_TE")
            .get(1)
            .minus(Program.solve(folder, dipole("touchstone: " + key)).values("S21_TE_TE").get(1))
            .abs(),
        1e-5);
    Program.run("run", Program.stack(folder, dipole("touchstone: " + key).replace("11]", "14]")))
        .refused("Load 1", "does not cover 14 GHz");
  }

  static List<Arguments> badParts() {
    String load = ", loads: [{R_ohm: 5, length: 1, width: 0.5, ";
    String patch = "{patch: {rectangle: {wx: 3, wy: 3}}}, ";
    String layer = "{layer: {thickness: 1, vias: [{diameter: 0.5, at: ";
    return List.of(
        Arguments.of(
            "{patch: {" + BAR + load + "at: [0, 3], along: y}]}}", "Load 1 touches no metal"),
        Arguments.of(
            "{patch: {" + BAR + load + "at: [0, 0], along: x}]}}", "Load 1 touches no metal"),
        Arguments.of(
            "{aperture: {" + BAR + load + "at: [2, 0], along: x}]}}",
            "Load 1 lies outside the opening"),
        Arguments.of(
            "{aperture: {" + BAR + load + "at: [0, 0], along: y}]}}", "Load 1 touches no metal"),
        Arguments.of(
            "{patch: {" + BAR + load + "at: [0, 0], along: y}, {C_fF: 9, " + BODY + "}]}}",
            "Load 2 overlaps Load 1"),
        Arguments.of(
            "{patch: {profile: classic, " + BAR + load + "at: [0, 0], along: y}]}}",
            "Load 1 needs profiles"),
        Arguments.of(
            "{patch: {" + BAR + ", loads: [{" + BODY + ", grid: {width: 1}}]}}",
            "A load is made of"),
        Arguments.of(patch + layer + "[3, 3]}]}}", "Via 1 lands on no metal at the front"),
        Arguments.of(
            patch + layer + "[0, 0]}]}}, {layer: {thickness: 1}}",
            "Via 1 lands on no metal at the back"),
        Arguments.of(patch + layer + "[1.6, 0]}]}}", "Via 1 grazes"),
        Arguments.of(
            patch + layer + "[0, 0]}, {diameter: 0.5, at: [0.4, 0]}]}}", "Via 1 overlaps Via 2"),
        Arguments.of(
            patch.replace("patch", "aperture") + layer + "[0, 0]}]}}", "Via 1 lands in an opening"),
        Arguments.of(
            "{patch: {" + BAR + load + "at: [0, 0], along: y}]}}, " + layer + "[0, 0.6]}]}}",
            "Via 1 overlaps Load 1"));
  }

  @ParameterizedTest
  @MethodSource("badParts")
  void partThatCannotWorkIsRefusedByName(String items, String message) {
    String back = items.contains("vias") ? "\nback: ground" : "";
    Program.run("run", Program.stack(folder, BAND + "stack: [" + items + "]" + back))
        .refused(message);
  }

  @Test
  void bypassedLoadAndOversizedPartsAreWarnedOf() {
    String yaml =
        BAND
            + "back: ground\n"
            + "stack: [{patch: {rectangle: {wx: 6, wy: 6}, loads: [{at: [-2, 0], along: y, length:"
            + " 4, width: 0.5, R_ohm: 5}]}}, {layer: {thickness: 1, epsr: 6, vias: [{at: [1, 0],"
            + " diameter: 2.5}]}}]";
    String err = Program.run("run", Program.stack(folder, yaml)).succeeded().err();
    for (String warning :
        List.of("Load 1 is bypassed", "Load 1 is too large", "Via 1 is too large")) {
      assertTrue(err.contains(warning), err);
    }
  }

  @Test
  void otherCommandsDrawPartsOrRefuseThemByName() throws IOException {
    Path stack =
        Program.stack(folder, dipole("R_ohm: 5").replace("}}]", "}}, {layer: {thickness: 2}}]"));
    Program.run("bloch", stack).refused("Load 1");
    Program.run("circuit", stack).refused("Load 1");
    Program.run("outline", stack, "-o", folder.resolve("art.dxf")).succeeded();
    String dxf = Files.readString(folder.resolve("art.dxf"));
    assertEquals(2, dxf.split("POLYLINE\n8\nPATCH_1", -1).length - 1, "the load parts the bar");
    assertEquals(1, dxf.split("POLYLINE\n8\nLOADS_1", -1).length - 1);
  }
}
