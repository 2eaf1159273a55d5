package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TEP files and Fresnel tables. */
class RayTablesTest {
  private static final String SLAB =
      """
      title: "a slab\n[SFront]"
      lattice: {px: 1, py: 1}
      frequency: [10, 12, 14]
      incidence: {theta: [60, 0, 30]}
      stack: [{layer: {thickness: 3, epsr: 4}}]
      """;

  @TempDir Path folder;

  private Program write(String yaml, String name) {
    return Program.run("run", Program.stack(folder, yaml), "-o", folder.resolve(name));
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name)).stream()
        .filter(line -> !line.startsWith("#") && !line.isEmpty())
        .toList();
  }

  private static void assertRow(String line, Phasor... expected) {
    assertArrayEquals(
        Stream.of(expected)
            .flatMapToDouble(value -> DoubleStream.of(value.re(), value.im()))
            .toArray(),
        Stream.of(line.replaceFirst("\\[\\w+] ", "").split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray(),
        1e-9,
        line);
  }

  @Test
  void fresnelTableOfASlabHasBothPlanesInFrontAndTheReflectionOfH() throws IOException {
    assertEquals("", write(SLAB, "a.rttbl").succeeded().err());
    List<String> lines = lines("a.rttbl");
    assertEquals(List.of("RTTable", "3", "MultiFreq 10 14 2"), lines.subList(0, 3));
    assertEquals(3 + 4 * 3, lines.size());
    for (int row = 0; row < 12; row++) {
      double theta = Math.min(60, row / 3 * 30);
      double frequency = 10 + row % 3 * 2;
      List<Phasor> te = QuantitiesTest.slab(3, frequency, theta, true);
      List<Phasor> tm = QuantitiesTest.slab(3, frequency, theta, false);
      Phasor back =
          new Phasor(0, QuantitiesTest.wavenumber(frequency) * 3 * Math.cos(Math.toRadians(theta)))
              .exp();
      assertRow(
          lines.get(3 + row),
          te.get(0),
          tm.get(0).times(-1),
          te.get(1).times(back),
          tm.get(1).times(back));
    }
  }

  @Test
  void fresnelTableOfMetalReflectsMinusOneAndPlusOne() throws IOException {
    String yaml =
        SLAB.replace("[10, 12, 14]", "10")
                .replace("thickness: 3", "thickness: 0")
                .replace("[60, 0, 30]", "[0, 30]")
            + "back: ground";
    assertTrue(write(yaml, "a.rttbl").succeeded().err().contains("past 30 degrees repeat"));
    assertEquals("MonoFreq", lines("a.rttbl").get(2));
    assertRow(
        lines("a.rttbl").get(4),
        new Phasor(-1, 0),
        new Phasor(1, 0),
        new Phasor(0, 0),
        new Phasor(0, 0));
  }

  @Test
  void tepOfASlabBehindAGapTellsFrontFromRear() throws IOException {
    write(
            SLAB.replace("[{layer", "[{layer: {thickness: 2}}, {layer")
                .replace("30]}", "30], phi: [180, 0]}"),
            "a.tep")
        .succeeded();
    List<String> lines = lines("a.tep");
    assertEquals("[Name] a_slab__SFront_", lines.get(2));
    assertEquals("[IncidenceAngles] 0 60 3 0 180 2 [deg]", lines.get(6));
    assertEquals("[Frequency] 2 12 [GHz]", lines.get(7 + 13));
    Phasor none = new Phasor(0, 0);
    for (int angle = 0; angle < 6; angle++) {
      List<Phasor> te = QuantitiesTest.slab(3, 12, angle % 3 * 30, true);
      List<Phasor> tm = QuantitiesTest.slab(3, 12, angle % 3 * 30, false);
      Phasor gap =
          new Phasor(
                  0, -QuantitiesTest.wavenumber(12) * 2 * Math.cos(Math.toRadians(angle % 3 * 30)))
              .exp();
      for (int rear = 0; rear < 2; rear++) {
        Phasor twice = rear == 0 ? gap.times(gap) : new Phasor(1, 0);
        assertRow(
            lines.get(21 + 2 * angle + rear),
            te.get(0).times(twice),
            none,
            none,
            tm.get(0).times(twice),
            te.get(1).times(gap),
            none,
            none,
            tm.get(1).times(gap));
      }
    }
  }

  /**
   * Dense wires along x reflect −x x. At φ = 60°, x = TM cos φ − TE sin φ for our TE, and TICRA's
   * is its opposite.
   */
  @Test
  void crossTermsOfAWireGridHaveTicrasSign() throws IOException {
    String yaml =
        """
        lattice: {py: 0.01}
        frequency: 1
        incidence: {theta: [0, 30], phi: {from: 0, to: 300, step: 60}}
        stack: [{patch: {strip: {width: 0.005}}}]
        """;
    write(yaml, "a.tep").succeeded();
    String[] row = lines("a.tep").get(8 + 4).split(" ", -1);
    assertArrayEquals(
        new double[] {-0.75, -Math.sqrt(3) / 4, -Math.sqrt(3) / 4, -0.25},
        IntStream.of(1, 3, 5, 7).mapToDouble(at -> Double.parseDouble(row[at])).toArray(),
        1e-6);
    assertTrue(
        write(yaml.replaceFirst("\\{from.*60}", "60"), "a.rttbl")
            .succeeded()
            .err()
            .contains("cross-polar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.tep   | [60, 0, 30] | [10, 20]                 | θ from 0 in equal steps
          a.rttbl | [60, 0, 30] | [0, 10, 30]              | θ from 0 in equal steps
          a.rttbl | [60, 0, 30] | [0, 40, 80]              | divides 90°
          a.rttbl | [60, 0, 30] | [0, 30], phi: [0, 90]    | one φ
          a.tep   | [60, 0, 30] | [0, 30], phi: [0, 90]    | all the way round
          a.rttbl | 12, 14      | 12, 15                   | frequencies in equal steps
          a.tep   | stack:      | "back: {epsr: 2}\\nstack:" | free space
          """,
      quoteCharacter = '"')
  void gridThatTheFormatCannotHoldIsRefused(String name, String from, String to, String words) {
    write(SLAB.replace(from, to.replace("\\n", "\n")), name).refused(name, words);
  }
}
