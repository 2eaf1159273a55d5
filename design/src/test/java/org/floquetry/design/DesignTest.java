package org.floquetry.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public calls, on slabs and lumped screens, whose answers have closed forms. */
class DesignTest {
  private static final double OHMS = 376.730313;

  /** A quarter wave of εr = 4 at 10 GHz, in mm. */
  private static final double QUARTER = 299.792458 / 10 / 2 / 4;

  private static final Design SLAB =
      Design.parse(
          "slab",
          """
          parameters: {depth: 2, behind: 1}
          lattice: {px: 1, py: 1}
          frequency: 10
          stack: [{layer: {thickness: depth, epsr: 4}}]
          back: {epsr: behind}
          optimize:
            vary: {depth: {from: 1, to: 6}}
            goals: [{quantity: S11_TE_TE_dB, band: 10, below: -60}]
          """);

  private static final Design SCREEN =
      Design.parse(
          "screen",
          """
          parameters: {farads: 25}
          lattice: {px: 1, py: 1}
          frequency: {from: 5, to: 25, points: 101}
          stack: [lumped: {series: {L_nH: 4, C_fF: farads}}]
          """);

  @TempDir Path folder;

  private static double reflection(Design design) {
    return design.solve().responses().get(0).s(0, Port.FRONT_TE, Port.FRONT_TE).abs();
  }

  private static void assertSays(Result result, String words) {
    assertTrue(String.join("\n", result.summary()).contains(words), result.summary().toString());
  }

  /** The Touchstone file of 4 nH in series with some capacitance, across a line. */
  private Curves seriesCircuit(double femtofarads) throws IOException {
    StringBuilder text = new StringBuilder("# GHz S RI R " + OHMS + "\n");
    for (int i = 0; i <= 100; i++) {
      double gigahertz = 5 + 0.2 * i;
      double omega = 2e9 * Math.PI * gigahertz;
      double reactance = omega * 4e-9 - 1e15 / (omega * femtofarads);
      Phasor s21 = new Phasor(0, reactance).over(new Phasor(OHMS / 2, reactance));
      String back = " " + (s21.re() - 1) + " " + s21.im();
      String through = " " + s21.re() + " " + s21.im();
      text.append(gigahertz + back + through + through + back + "\n");
    }
    return Curves.in(Files.writeString(folder.resolve("data.s2p"), text));
  }

  @Test
  void slabReflectsMostAtAQuarterWaveAndNothingAtAHalf() {
    assertEquals((4 - 1.0) / (4 + 1), reflection(SLAB.with("depth", QUARTER)), 1e-9);
    assertEquals(0, reflection(SLAB.with("depth", 2 * QUARTER)), 1e-9);
    assertEquals(2, SLAB.parameters().get("depth"));
  }

  @Test
  void writtenTableHoldsTheQuarterWavesTransmission() throws IOException {
    Path file = folder.resolve("slab.csv");
    SLAB.with("depth", QUARTER).solve().write(file);
    List<List<String>> rows =
        Files.readAllLines(file).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    assertEquals(
        -0.8, Double.parseDouble(rows.get(1).get(rows.get(0).indexOf("S21_TE_TE_im"))), 1e-6);
  }

  @Test
  void bestCoatingIsAQuarterWave() {
    Design best = SLAB.with("behind", 16).optimize(Outputs.NONE).design();
    assertEquals(QUARTER, best.parameters().getOrDefault("depth", 0.0), 0.004);
    assertEquals(0, reflection(best), 0.001);
  }

  @Test
  void resonanceShiftsAsTheRootOfTheCapacitance() throws IOException {
    Curves data = seriesCircuit(25 * 1.21);
    assertSays(SCREEN.compare(data, Outputs.NONE), "shift +10.0");
    assertSays(
        SCREEN.with("farads", 25 * 1.21).compare(data, Outputs.NONE), "Largest error: 0.0000");
  }

  @Test
  void fitRecoversTheCoilAndTheCapacitor() throws IOException {
    Result fit = seriesCircuit(30).withModels(List.of("series")).fit(Outputs.NONE);
    assertSays(fit, "L 4 nH + C 30 fF");
  }

  /** Marcuvitz, Waveguide Handbook, section 5.1: C = (2 p ε0 / π) ln csc(π w / 2p). */
  @Test
  void smallCircuitOfANarrowSlitIsACapacitor() throws IOException {
    Path file = folder.resolve("circuit.csv");
    Design.parse(
            "slit",
            "lattice: {py: 10}\n"
                + "frequency: 1\n"
                + "incidence: {phi: 90}\n"
                + "stack: [{aperture: {strip: {width: 0.5}, profile: tm}}]")
        .smallCircuit(OptionalDouble.empty(), Optional.empty(), Outputs.of(file));
    String[] cells =
        Files.readAllLines(file).stream()
            .filter(line -> line.startsWith("shunt,C,fF,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    double femtofarads = 8854.1878 * 2 * 0.01 / Math.PI * -Math.log(Math.sin(Math.PI * 0.05 / 2));
    assertEquals(1, Double.parseDouble(cells[cells.length - 2]) / femtofarads, 2e-3);
  }

  @Test
  void unknownParameterIsRefusedByName() {
    InputException fault = assertThrows(InputException.class, () -> SLAB.with("dept", 1).solve());
    assertTrue(String.valueOf(fault.getMessage()).contains("dept"), fault.getMessage());
  }
}
