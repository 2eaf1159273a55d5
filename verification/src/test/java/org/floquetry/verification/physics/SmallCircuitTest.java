package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The small circuit against closed forms, the full solution, and ngspice. */
class SmallCircuitTest {
  private static final String SLIT = "{aperture: {strip: {width: 0.5}, profile: tm}}";

  @TempDir Path folder;

  private double value(String yaml, String row) throws IOException {
    Program.run("circuit", Program.stack(folder, yaml), "-o", folder.resolve("circuit.csv"))
        .succeeded();
    String[] cells =
        Files.readAllLines(folder.resolve("circuit.csv")).stream()
            .filter(line -> line.startsWith(row))
            .findFirst()
            .orElseThrow()
            .split(",");
    return Double.parseDouble(cells[cells.length - 2]);
  }

  @Test
  void narrowSlitHasMarcuvitzsCapacitanceAndBesselTurnRatios() throws IOException {
    String stack =
        "lattice: {py: 10}\n"
            + "frequency: {from: 0.5, to: 1.5, points: 11}\n"
            + "incidence: {phi: 90}\n"
            + "stack: ["
            + SLIT
            + "]";
    double femtofarads =
        1e15 * 8.8541878e-12 * 2 * 0.01 / Math.PI * Math.log(1 / Math.sin(Math.PI * 0.05 / 2));
    assertEquals(1, value(stack, "shunt,C,fF,1,") / femtofarads, 2e-3);
    assertEquals(1, value(stack, "turn_ratio,N,,1,,0,0,TM,1,0,"), 1e-12);
    // J₀(π w / p), by its series.
    assertEquals(
        1 - Math.pow(0.025 * Math.PI, 2) + Math.pow(0.025 * Math.PI, 4) / 4,
        value(stack, "turn_ratio,N,,1,,0,1,TM,0,29.979"),
        1e-7);
  }

  @Test
  void bridgeBetweenTwoSlitsIsMolerosSumOfCosecants() throws IOException {
    double sum = 0;
    for (int n = 1; n < 40; n++) {
      double k = 2 * Math.PI * n / 0.01;
      double bessel = 0;
      for (int i = 0; i < 64; i++) {
        bessel += Math.cos(k * 0.25e-3 * Math.sin(Math.PI * i / 64)) / 64;
      }
      sum += 2 * bessel * bessel * 4 * 8.8541878e-12 / (k * Math.sinh(k * 1e-3));
    }
    String stack =
        "lattice: {py: 10}\nfrequency: 0.1\nincidence: {phi: 90}\nstack: ["
            + SLIT
            + ", {layer: {thickness: 1, epsr: 4}}, "
            + SLIT
            + "]";
    assertEquals(1, value(stack, "bridge,C,fF,1,2") / (1e15 * sum), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 35})
  void circuitIsExactForPinnedProfilesWhereItWasFrozen(int theta) {
    String stack =
        "lattice: {px: 10, py: 8}\nfrequency: {from: 8, to: 16, points: 41}\nincidence: {theta: "
            + theta
            + ", phi: 20}\n"
            + "stack: [{patch: {rectangle: {wx: 7, wy: 1}, profile: classic, sheet_resistance: 2}},"
            + " {layer: {thickness: 1, epsr: 2}}, {patch: {rectangle: {wx: 6, wy: 1}, profile:"
            + " classic, shift: [1, 2]}}, {layer: {thickness: 1, epsr: 3}}, {aperture: {rectangle:"
            + " {wx: 6, wy: 1}, profile: classic, rotate: 70, shift: [2, 0]}}]";
    String notes =
        Program.run(
                "circuit",
                Program.stack(folder, stack),
                "--response",
                folder.resolve("own.csv"),
                "-o",
                folder.resolve("circuit.svg"))
            .succeeded()
            .out();
    assertEquals(0, Table.read(folder.resolve("own.csv")).column("departure")[20], 1e-4);
    assertTrue(
        notes.contains("at 12 GHz, for TM") && notes.contains("It holds to 0.05 from"), notes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[{repeat: {times: 2, stack: [{aperture: {ring: {inner: 3.8, outer: 4.8}}}, {layer:"
            + " {thickness: 1.575, epsr: 2.65}}, {aperture: {ring: {inner: 3.8, outer: 4.8}, shift:"
            + " [5, 3]}}, {layer: {thickness: 9, epsr: 2.65, tan_delta: 0.01}}]}}]",
        "[{layer: {thickness: 0.5, epsr: 6}}, {patch: {rectangle: {wx: 2, wy: 7}, sheet_resistance:"
            + " 9}}, {layer: {thickness: 1, epsr: 2, conductivity: 0.1}}, {patch: {rectangle: {wx:"
            + " 1, wy: 6}, rotate: 25}}, {layer: {thickness: 0.8}}, {aperture: {rectangle: {wx: 7,"
            + " wy: 1}, shift: [0, 1]}}]",
        "[{patch: {rectangle: {wx: 1, wy: 7}, thickness: 0.1}}, {layer: {thickness: 1, epsr: 3,"
            + " tan_delta: 0.02}}, {aperture: {rectangle: {wx: 7, wy: 1}, thickness: 0.1, fill:"
            + " {epsr: 3, tan_delta: 0.02}}}]",
        "[{patch: {disc: {radius: 4}}}, {layer: {thickness: 2, epsr: 4, tan_delta: 0.02}}]\n"
            + "back: ground"
      })
  void ngspiceFindsTheCircuitsOwnResponse(String stack) throws IOException, InterruptedException {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(dir -> Files.isExecutable(Path.of(dir, "ngspice"))),
        "ngspice is not installed");
    boolean open = !stack.contains("ground");
    Path file =
        Program.stack(
            folder,
            "lattice: {px: 10, py: 10}\nfrequency: {from: 2, to: 29.8, points: 140}\nstack: "
                + stack);
    Program.run(
            "circuit",
            file,
            "--frequency=12",
            "--polarisation=TE",
            "--response",
            folder.resolve("own.csv"),
            "-o",
            folder.resolve("stack.cir"))
        .succeeded();
    Files.writeString(
        folder.resolve("bench.cir"),
        """
        A wave of unit amplitude into te1
        .include stack.cir
        .option noopac
        V1 source 0 AC 2
        R1 source a 376.730313
        R2 b 0 376.730313
        R3 c 0 376.730313
        R4 d 0 376.730313
        X1 a b %s stack
        .control
        ac lin 140 2e9 29.8e9
        wrdata out.txt v(a) v(b) v(c) v(d)
        quit
        .endc
        .end
        """
            .formatted(open ? "c d" : ""));
    Process spice =
        new ProcessBuilder("ngspice", "-b", "bench.cir")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    assertTrue(spice.waitFor(2, TimeUnit.MINUTES));
    List<String> rows = Files.readAllLines(folder.resolve("out.txt"));
    assertEquals(140, rows.size());
    Table own = Table.read(folder.resolve("own.csv"));
    List<String> names = List.of("S11_TE_TE", "S11_TM_TE", "S21_TE_TE", "S21_TM_TE");
    for (int port = 0; port < 4; port++) {
      List<Phasor> expected = own.values(names.get(port));
      for (int i = 0; i < rows.size(); i++) {
        double[] cells =
            Arrays.stream(rows.get(i).strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertEquals(
            0,
            new Phasor(cells[3 * port + 1] - (port == 0 ? 1 : 0), cells[3 * port + 2])
                .minus(expected.get(i))
                .abs(),
            1e-3,
            names.get(port) + " " + i);
      }
    }
  }

  @Test
  void spiceNeedsNormalIncidenceBelowTheLobes() {
    String stack =
        "lattice: {py: 10}\nfrequency: %d\nincidence: {theta: %d}\nstack: [" + SLIT + "]";
    Program.run(
            "circuit", Program.stack(folder, stack.formatted(9, 10)), "-o", folder.resolve("a.cir"))
        .refused("normal incidence");
    Program.run(
            "circuit", Program.stack(folder, stack.formatted(31, 0)), "-o", folder.resolve("a.cir"))
        .refused("29.98 GHz");
  }
}
