package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  /** A bare slab, whose transmission has a closed form. */
  static final String SLAB =
      """
      parameters: {depth: 3, epsr: 4, half: depth/2, spare: 7}
      lattice: {px: 1, py: 1}
      frequency: {from: 10, to: 20, points: 3}
      incidence: {theta: [0, 40]}
      stack: [{layer: {thickness: 2*half, epsr: epsr}}]
      sweep: {vary: {depth: {from: 1, to: 3, step: 1}, epsr: [2, 9]}}
      """;

  @TempDir Path folder;

  private Program sweep(String yaml, Object... more) {
    List<Object> arguments =
        new ArrayList<>(List.of("sweep", Program.stack(folder, yaml), "-o", csv()));
    arguments.addAll(List.of(more));
    return Program.run(arguments.toArray());
  }

  private Path csv() {
    return folder.resolve("sweep.csv");
  }

  /** Airy's formula for the power of a TE wave through a lossless slab. */
  static double airy(double depth, double epsr, double gigahertz, double degrees) {
    double outside = Math.cos(Math.toRadians(degrees));
    double inside = Math.sqrt(epsr - 1 + outside * outside);
    double phase = 2 * Math.PI * gigahertz / 299.792458 * inside * depth;
    return 1 / (1 + Math.pow((inside / outside - outside / inside) / 2 * Math.sin(phase), 2));
  }

  @Test
  void everyRowFollowsAirysFormulaAtItsOwnLabels() {
    sweep(SLAB).succeeded();
    Table table = Table.read(csv());
    assertEquals(
        List.of("point", "depth", "epsr", "warning_count", "frequency_GHz", "theta_deg", "phi_deg"),
        table.titles().subList(0, 7));
    assertEquals(36, table.rows().size());
    for (int i = 0; i < 36; i++) {
      double[] row = table.rows().get(i);
      int point = i / 3;
      int depth = 1 + point / 4;
      assertArrayEquals(
          new double[] {point + 1, depth, point % 4 < 2 ? 2 : 9, 0, 10 + i % 3 * 5, point % 2 * 40},
          Arrays.copyOf(row, 6));
      assertEquals(airy(row[1], row[2], row[4], row[5]), table.column("transmitted_TE")[i], 1e-9);
    }
    assertEquals(
        List.of("# parameter: spare = 7"),
        table.comments().stream().filter(line -> line.contains("parameter")).toList());
    assertFalse(Files.exists(folder.resolve("sweep.csv.journal")));
  }

  @Test
  void aRangeThroughZeroHasZero() {
    sweep(SLAB.replace("epsr: [2, 9]", "spare: {from: -0.3, to: 0.1, step: 0.1}")).succeeded();
    assertArrayEquals(
        new double[] {-0.3, -0.2, -0.1, 0, 0.1},
        Arrays.stream(Table.read(csv()).column("spare")).distinct().toArray());
  }

  @Test
  void aFailedPointIsRecordedAndTheRestGoOn() {
    Program done = sweep(SLAB.replace("2*half", "1/(depth-2)^2"), "-o", folder.resolve("a.svg"));
    assertTrue(done.succeeded().err().contains("4 of 12 points failed"), done.err());
    Table table = Table.read(csv());
    assertArrayEquals(
        new double[] {1, 2, 3, 4, 9, 10, 11, 12},
        Arrays.stream(table.column("point")).distinct().toArray());
    List<String> failures =
        table.comments().stream().filter(c -> c.startsWith("# failed")).toList();
    assertEquals(4, failures.size());
    assertTrue(failures.get(0).contains("point 5 (depth = 2, epsr = 2, theta_deg = 0)"));
    assertTrue(failures.get(0).contains("divides by zero"));
  }

  @Test
  void aWarningStaysWithItsPoint() throws IOException {
    // These slots have a resonance near 23 GHz that is far narrower than the step.
    String yaml =
        Files.readString(
                    Program.ROOT.resolve("fixtures/references/aperture-converter-classic.yaml"))
                .replace("to: 25", "to: top")
            + "parameters: {top: 25}\nsweep: {vary: {top: [18, 25]}}\n";
    assertTrue(sweep(yaml).succeeded().err().contains("At point 2 (top = 25): "));
    Table table = Table.read(csv());
    assertEquals(0, table.column("warning_count")[0]);
    assertEquals(1, table.column("warning_count")[table.rows().size() - 1]);
    assertTrue(table.comments().stream().anyMatch(line -> line.contains("warning: At point 2")));
  }

  @Test
  void plotsNameWhatVariesAndWhatIsHeld() throws IOException {
    Path plot = folder.resolve("plot.svg");
    sweep(SLAB, "-o", plot, "--against", "theta", "--at", "epsr=8", "--entry", "s11_te_te")
        .succeeded();
    for (String words : List.of("depth = 3, epsr = 9, φ = 0°", "θ = 40°", "S11_TE_TE", "<image")) {
      assertTrue(Files.readString(plot).contains(words), words);
    }
    sweep(SLAB.replace("{from: 10, to: 20, points: 3}", "12"), "-o", plot).succeeded();
    for (String words : List.of("12 GHz, θ = 0°", ">depth<", "epsr = 9")) {
      assertTrue(Files.readString(plot).contains(words), words);
    }
  }

  @Test
  void theTableIsTheSameInEveryLocale() throws IOException {
    String yaml = "title: \"a\\n,=cmd\"\n" + SLAB.replace("step: 1", "step: 0.5");
    sweep(yaml).succeeded();
    String plain = Files.readString(csv());
    assertFalse(plain.contains(",=cmd"));
    Locale before = Locale.getDefault();
    try {
      for (Locale locale : List.of(Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
        Locale.setDefault(locale);
        sweep(yaml).succeeded();
        assertEquals(plain, Files.readString(csv()));
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          epsr: [2, 9]   | epsilon: [2, 9]                      | Did you mean 'epsr'
          from: 1, to: 3 | from: 3, to: 1                       | line 6, depth
          epsr: [2, 9]   | epsr: []                             | has 0 values
          epsr: [2, 9]   | epsr: {from: 1, to: 2, points: 5e5}  | over 1000000 points
          epsr: [2, 9]   | epsr: [1/0]                          | divides by zero
          {vary:         | {very:                               | Did you mean 'vary'
          epsr: [2, 9]   | epsr: [2, 9], half: [-1]             | Every point failed
          depth          | point                                | name of a column
          """)
  void aBadSweepLeavesEarlierOutputAlone(String from, String to, String words) throws IOException {
    Files.writeString(csv(), "earlier");
    sweep(SLAB.replace(from, to)).refused("stack.yaml", words);
    assertEquals("earlier", Files.readString(csv()));
    assertFalse(Files.exists(folder.resolve("sweep.csv.journal")));
  }

  @Test
  void badFlagsAreRefused() {
    sweep(SLAB, "--set", "depth=2").refused("both swept and given by --set");
    sweep(SLAB, "--against", "deep").refused("--against", "Did you mean 'depth'");
    sweep(SLAB, "--at", "spare=1").refused("--at", "not swept");
    sweep(SLAB, "--entry", "S31").refused("--entry");
    sweep(SLAB, "--shard", "0/4").refused("--shard", "from 1 to N");
    sweep(SLAB, "--shard", "5/4").refused("--shard");
    sweep(SLAB, "--shard", "1/4").refused("Use .shard");
    sweep(SLAB, "-o", folder.resolve("a.doc")).refused("extension");
    sweep(SLAB, "-o", folder.resolve("none/a.png")).refused("Cannot write");
    Program.run("sweep", Program.stack(folder, SLAB)).refused("no output");
    sweep(SLAB.replaceAll("(sweep|incidence).*", "")).refused("nothing to sweep");
    assertFalse(Files.exists(csv()));
  }
}
