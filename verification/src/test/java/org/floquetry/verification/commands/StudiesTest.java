package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.design.Design;
import org.floquetry.design.Optimum;
import org.floquetry.design.Outputs;
import org.floquetry.design.internal.text.Text;
import org.floquetry.verification.support.Browser;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps and searches over angles, parts and stock values, and the files that they leave. */
class StudiesTest {
  /** A quarter wave of εr = 4 matches εr = 16: 3.7474 mm at 10 GHz. */
  private static final String COATING =
      """
      parameters: {depth: 2, epsr: 8}
      lattice: {px: 1, py: 1}
      frequency: 10
      stack: [{layer: {thickness: depth, epsr: epsr}}]
      back: {epsr: 16}
      optimize:
        vary: {depth: {from: 1, to: 6}, epsr: {from: 1, to: 10}}
        goals: {quantity: S11_TE_TE_abs, below: 0.001}
      """;

  private static final String STRIPS =
      """
      parameters: {width: 3}
      lattice: {py: 10}
      frequency: [10, 14]
      incidence: {theta: {from: 0, to: 68, step: 2}, phi: 40}
      stack: [{patch: {strip: {width: width}}}, {layer: {thickness: 1, epsr: 3}}]
      """;

  @TempDir Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  private Program command(String command, String yaml, Object... more) {
    return Program.run(
        Stream.concat(Stream.of(command, Program.stack(folder, yaml)), Stream.of(more)).toArray());
  }

  @Test
  void anglesOfASweepAreSolvedTogetherAsInARun() {
    String yaml = STRIPS.replace("step: 2", "points: 5");
    command("sweep", yaml, "-o", file("sweep.csv")).succeeded();
    Table run = Program.solve(folder, yaml);
    assertArrayEquals(
        run.column("S21_TM_TE_re"), Table.read(file("sweep.csv")).column("S21_TM_TE_re"));
  }

  @Test
  void shardsAndResumesThatCutThroughAGroupOfAnglesEqualThePlainSweep() throws IOException {
    String yaml = STRIPS + "sweep: {vary: {width: [2, 3]}}";
    command("sweep", yaml, "-o", file("plain.csv"), "--show=reflected_m0_n-1_TM").succeeded();
    for (int part = 1; part <= 3; part++) {
      command("sweep", yaml, "--shard", part + "/3", "-o", file(part + ".shard")).succeeded();
    }
    byte[] second = Files.readAllBytes(file("2.shard"));
    Files.write(file("2.shard.journal"), Arrays.copyOf(second, second.length / 4));
    assertTrue(
        command("sweep", yaml, "--shard", "2/3", "-o", file("2.shard")).out().contains("Resuming"));
    command(
            "merge",
            yaml,
            file("1.shard"),
            file("2.shard"),
            file("3.shard"),
            "-o",
            file("merged.csv"),
            "--show=reflected_m0_n-1_TM")
        .succeeded();
    assertEquals(-1, Files.mismatch(file("plain.csv"), file("merged.csv")));
  }

  @Test
  void sweepWritesTheTouchstoneFileOfARunForEachPoint() throws IOException {
    String yaml = STRIPS.replace("step: 2", "points: 2") + "sweep: {vary: {width: [2, 30]}}";
    command("sweep", yaml, "-o", file("a.s4p")).refused("one point", "out_{width}_{theta}.s4p");
    command(
            "sweep",
            yaml,
            "-o",
            file("{width}_{theta}.s4p"),
            "-o",
            file("{point}.s1p"),
            "--ports=tm")
        .succeeded();
    assertFalse(Files.exists(file("3.s1p")), "that strip is wider than its cell");
    command(
            "run",
            yaml,
            "--set=width=2",
            "-o",
            file("run{theta}.s4p"),
            "-o",
            file("run{theta}.s1p"),
            "--ports=tm")
        .succeeded();
    assertEquals(network("run68.s4p"), network("2_68.s4p"));
    assertEquals(network("run68.s1p"), network("2.s1p"));
  }

  private List<String> network(String name) throws IOException {
    return Files.readAllLines(file(name)).stream()
        .filter(line -> !line.startsWith("! note"))
        .toList();
  }

  @Test
  void onePortFileHoldsTheReflection() throws IOException {
    assertTrue(
        command("run", QuantitiesTest.SLAB, "-o", file("a.s1p"))
            .succeeded()
            .err()
            .contains("TE only"));
    List<String> lines = Files.readAllLines(file("a.s1p"));
    Phasor expected = QuantitiesTest.slab(9, 30, 50, true).get(0);
    assertArrayEquals(
        new double[] {30, expected.re(), expected.im()},
        Stream.of(lines.get(lines.size() - 1).split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray(),
        1e-9);
    command("run", QuantitiesTest.SLAB, "-o", file("a.s1p"), "--ports=front").refused("one port");
  }

  @Test
  void reportOfASweepReadsOutItsCurvesPastAFailedPoint() throws IOException {
    String yaml =
        "title: <script>alert(1)</script>\n"
            + QuantitiesTest.SLAB
            + "sweep: {vary: {depth: [-1, 9]}}";
    command("sweep", yaml, "-o", file("a.html"), "--show=S21_TE_TE_abs").succeeded();
    try (Browser browser = new Browser(folder)) {
      browser.open(file("a.html"));
      assertEquals("<script>alert(1)</script>", browser.evaluate("document.title").asText());
      assertTrue(
          browser
              .evaluate("document.querySelector('.warnings').textContent")
              .asText()
              .contains("1 of 2 points failed"));
      JsonNode tick =
          browser.evaluate(
              """
              { const tick = [...document.querySelectorAll('.plot text')].find(t => t.textContent === '10');
                tick.scrollIntoView({block: 'center'});
                const box = tick.getBoundingClientRect();
                return [box.left + box.width / 2, box.top - 60]; }\
              """);
      browser.moveMouse(tick.get(0).asDouble(), tick.get(1).asDouble());
      String text = browser.evaluate("document.getElementById('read-out').innerText").asText();
      assertEquals(
          QuantitiesTest.slab(9, 10, 50, true).get(1).abs(),
          Double.parseDouble(text.split("depth = 9 mm: ", -1)[1].strip()),
          1e-5);
      assertEquals(
          List.of(),
          browser.events("Log.entryAdded", "Runtime.consoleAPICalled", "Runtime.exceptionThrown"));
    }
  }

  private static String example(String name, String frequency) throws IOException {
    return Files.readString(Program.ROOT.resolve("fixtures/stacks/" + name + ".yaml"))
        .replaceFirst("frequency: .*", "frequency: " + frequency);
  }

  /**
   * By Foster's theorem less capacitance, as from more reverse bias, can only advance the phase of
   * a reflector.
   */
  @Test
  void varactorsBiasIsSweptAndThenFoundForAPhase() throws IOException {
    String yaml =
        example("tunable-reflector", "8")
            + """
            sweep: {vary: {bias: {from: 0, to: 20, step: 0.5}}}
            optimize:
              vary: {bias: {from: 0, to: 20}}
              goals: {quantity: S11_TE_TE_deg, above: 59, below: 61}
            """;
    command("sweep", yaml, "--show=S11_TE_TE_unwrapped_deg", "-o", file("a.csv")).succeeded();
    double[] phase = Table.read(file("a.csv")).column("S11_TE_TE_unwrapped_deg");
    assertTrue(
        IntStream.range(1, phase.length).allMatch(i -> phase[i] > phase[i - 1]),
        Arrays.toString(phase));
    assertTrue(
        command("optimize", yaml, "-o", file("best.yaml"))
            .succeeded()
            .out()
            .contains("at low accuracy"));
    Phasor reflection =
        Program.solve(folder, Files.readString(file("best.yaml"))).values("S11_TE_TE").get(0);
    assertEquals(60, Math.toDegrees(reflection.phase()), 1);
  }

  /** Only a TM wave has a field along the via. */
  @Test
  void viaIsSweptAndChosenFromStockDrills() throws IOException {
    String yaml =
        example("mushroom", "14")
                .replace("via: 0.6", "drill: 0.2")
                .replace("diameter: via", "diameter: drill")
            + """
            accuracy: low
            sweep: {vary: {drill: [0.2, 0.4, 0.6]}}
            """;
    command("sweep", yaml, "--show=S11_TE_TE_deg,S11_TM_TM_deg", "-o", file("a.csv")).succeeded();
    Table table = Table.read(file("a.csv"));
    double[] te = table.column("S11_TE_TE_deg");
    double[] tm = table.column("S11_TM_TM_deg");
    assertTrue(
        Math.abs(tm[2] - tm[0]) > 5 * Math.abs(te[2] - te[0]),
        Arrays.toString(te) + Arrays.toString(tm));
    String goal =
        "{quantity: S11_TM_TM_deg, above: " + (tm[1] - 0.01) + ", below: " + (tm[1] + 0.01) + "}";
    String report =
        command(
                "optimize",
                yaml + "optimize: {vary: {drill: [0.2, 0.4, 0.6]}, goals: " + goal + "}")
            .succeeded()
            .out();
    assertTrue(report.matches("(?s)Met 1 of 1 .*drill = 0.4\\R.*"), report);
  }

  @Test
  void stockPermittivityIsChosenAndTheDepthFitted() {
    Optimum found =
        Design.parse("stack", COATING.replace("{from: 1, to: 10}", "[10.2, 2.2, 3, 4, 6.15]"))
            .optimize(Outputs.NONE);
    assertEquals(4, found.design().parameters().get("epsr"));
    assertEquals(3.7474, found.design().parameters().get("depth"), 0.004);
  }

  @Test
  void stockThatCannotMeetTheGoalIsTriedOnceEach() {
    String yaml =
        COATING.replace("{from: 1, to: 10}", "[2.2, 4, 6.15]").replace("to: 6}", "to: 5, step: 1}");
    Program done = command("optimize", yaml).succeeded();
    assertEquals(
        List.of("Met 0 of 1 goals in 15 evaluations.", "depth = 4", "epsr = 4"),
        done.out().lines().limit(3).toList());
    assertTrue(done.err().contains("No other stock values"), done.err());
    assertTrue(
        command("optimize", yaml + "  evaluations: 14")
            .succeeded()
            .out()
            .contains("in 14 evaluations"));
    command("optimize", COATING.replace("{from: 1, to: 10}", "[4]")).refused("line 7", "no choice");
  }

  /** Stops a search as it begins an evaluation, and returns what it had said. */
  private List<String> interrupt(String yaml, int after) {
    List<String> said = new ArrayList<>();
    AtomicInteger begun = new AtomicInteger();
    Design design =
        Design.read(Program.stack(folder, yaml))
            .withProgress(
                share -> {
                  if (begun.incrementAndGet() > after) {
                    throw new CancellationException();
                  }
                },
                said::add);
    assertThrows(CancellationException.class, () -> design.optimize(Outputs.of(file("best.yaml"))));
    return said;
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 90})
  void interruptedSearchLeavesItsBestAndResumesToTheSameEnd(int after) throws IOException {
    // The goal is out of reach, so the wide search takes part too.
    String yaml = COATING.replace("from: 1, to: 10", "from: 5, to: 10") + "  evaluations: 120";
    Program plain = command("optimize", yaml, "-o", file("plain.yaml")).succeeded();
    List<String> said = interrupt(yaml, after);
    String kept =
        Text.coordinate(Design.read(file("best.yaml")).parameters().getOrDefault("depth", 0.0));
    assertTrue(said.get(said.size() - 1).contains("depth = " + kept + ","), said.toString());
    byte[] journal = Files.readAllBytes(file("best.yaml.journal"));
    Files.write(file("best.yaml.journal"), Arrays.copyOf(journal, journal.length - 3));
    Program resumed = command("optimize", yaml, "-o", file("best.yaml")).succeeded();
    assertEquals(
        plain.out().strip(),
        resumed.out().replace("Resumed after " + (after - 1) + " evaluations.", "").strip());
    assertTrue(resumed.out().contains("Resumed"));
    assertEquals(-1, Files.mismatch(file("plain.yaml"), file("best.yaml")));
    assertFalse(Files.exists(file("best.yaml.journal")));
  }

  @Test
  void journalOfAnotherSearchIsRefusedUntilARestart() {
    interrupt(COATING, 3);
    String changed = COATING.replace("16", "9");
    command("optimize", changed, "-o", file("best.yaml"))
        .refused("different stack file", "--restart");
    assertFalse(
        command("optimize", changed, "-o", file("best.yaml"), "--restart")
            .succeeded()
            .out()
            .contains("Resumed"));
  }
}
