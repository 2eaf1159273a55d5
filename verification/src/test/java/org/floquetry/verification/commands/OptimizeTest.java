package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeTest {
  /** A coating matches εr = 16 if it is a quarter wave of εr = 4: 3.7474 mm at 10 GHz. */
  private static final String COATING =
      """
      parameters: {depth: 2, epsr: 8, behind: 16}  # the start
      lattice: {px: 1, py: 1}
      frequency: {from: 8, to: 12, points: 4}
      stack: [{layer: {thickness: depth, epsr: epsr}}]
      back: {epsr: behind}
      optimize:
        vary: {depth: {from: 1, to: 6}, epsr: {from: 1, to: 10}}
        goals:
          - {quantity: S11_TE_TE_dB, band: 10, below: -60}
      """;

  @TempDir Path folder;

  private Path best() {
    return folder.resolve("best.yaml");
  }

  private Program optimize(String yaml, String... more) {
    return Program.run(
        Stream.concat(
                Stream.of("optimize", Program.stack(folder, yaml), "-o", best()), Stream.of(more))
            .toArray());
  }

  private double parameter(String name) {
    return Objects.requireNonNull(StackFile.read(best()).design(Map.of()).parameters().get(name));
  }

  @Test
  void findsTheQuarterWaveCoating() {
    Program done = optimize(COATING).succeeded();
    assertTrue(done.out().startsWith("Met 1 of 1 goals"), done.out());
    assertEquals("", done.err());
    // A reflection of 0.001 allows 0.2 % in εr, and with it 0.2 % in depth.
    assertEquals(4, parameter("epsr"), 0.008);
    assertEquals(299.792458 / 10 / 4 / 2, parameter("depth"), 0.008);
  }

  @Test
  void theSeedDecidesTheResultInAnyLocale() throws IOException {
    Program first = optimize(COATING);
    String written = Files.readString(best());
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertEquals(first, optimize(COATING));
    } finally {
      Locale.setDefault(before);
    }
    assertEquals(written, Files.readString(best()));
    assertNotEquals(first.out(), optimize(COATING + "  seed: 2\n").succeeded().out());
  }

  @Test
  void settingsReachTheBestStack() {
    optimize(COATING, "--set", "behind=3*3").succeeded();
    assertEquals(9, parameter("behind"));
    assertEquals(3, parameter("epsr"), 0.006);
  }

  @Test
  void aGoalHoldsAtEachOfItsAnglesAndAtItsEdges() {
    optimize(
            """
            parameters: {depth: 2}
            lattice: {px: 1, py: 1}
            frequency: [5, 15]
            stack: [{layer: {thickness: depth, epsr: 9}}]
            optimize:
              vary: {depth: {from: 2, to: 8}}
              goals:
                quantity: transmitted_TE
                band: {from: 9.9, to: 10.1}
                incidence: {theta: [0, 45]}
                above: 0.975
            """)
        .succeeded();
    for (double frequency : new double[] {9.9, 10.1}) {
      assertTrue(SweepTest.airy(parameter("depth"), 9, frequency, 0) > 0.975);
      assertTrue(SweepTest.airy(parameter("depth"), 9, frequency, 45) > 0.975);
    }
  }

  @Test
  void aGoalOutOfReachIsNamedAndBoundsAreKept() {
    Program done =
        optimize(
                COATING.replace("{from: 1, to: 10}", "{from: 6, to: 10}")
                    + "    - {quantity: absorbed_TM, below: 0.1}\n  evaluations: 400\n")
            .succeeded();
    for (String words : List.of("1 of 2 goals in 400 eval", "Goal 1 NOT met", "Goal 2 met")) {
      assertTrue(done.out().contains(words), done.out());
    }
    assertTrue(done.err().startsWith("warning: The best design misses 1 of 2"), done.err());
    assertTrue(parameter("epsr") >= 6 && parameter("epsr") < 6.05);
  }

  @Test
  void designsThatCannotBeBuiltArePassedOver() {
    // The start is moved to the upper bound, where the thickness divides by zero.
    String yaml =
        COATING
            .replace("depth: 2,", "depth: 7,")
            .replace("thickness: depth", "thickness: depth + 0/(6 - depth)");
    Program done = optimize(yaml.replace("from: 1, to: 6", "from: -6, to: 6")).succeeded();
    assertTrue(done.out().startsWith("Met 1 of 1"), done.out());
    assertTrue(done.err().contains("could not be solved"), done.err());
  }

  @Test
  void theBestStackKeepsItsTextAndRunsFromAnotherFolder() throws IOException {
    Files.copy(
        Program.ROOT.resolve("fixtures/maps/bowtie.h5"),
        Files.createDirectory(folder.resolve("my maps")).resolve("a#1.h5"));
    String yaml =
        """
        # 📡 my maps/a#1.h5, gap: 1
        parameters:
        \tgap: 2 - 1   # mm
        lattice: {px: 8, py: 8}
        frequency: 20
        stack:
        \t- aperture: {map: {file: &bowtie 'my maps\\a#1.h5', frequencies: 20, refine: false}}
        \t- layer: {thickness: gap}
        \t- aperture: {map: {file: *bowtie, frequencies: 20, refine: false}}
        optimize:
        \tvary: {gap: {from: 1.5, to: 2}}
        \tgoals: {quantity: S21_TE_TE_abs, below: 2}
        """
            .replace("\n", "\r\n");
    Path elsewhere = Files.createDirectories(folder.resolve("deep/down")).resolve("best.yaml");
    optimize(yaml, "-o", elsewhere.toString()).succeeded();
    String changed = yaml.replace("2 - 1", "1.5");
    assertEquals(changed, Files.readString(best()));
    assertEquals(
        changed.replace("'my maps\\a#1.h5'", "\"../../my maps/a#1.h5\""),
        Files.readString(elsewhere));
    Program.run("run", elsewhere).succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from: 1, to: 6 | from: 6, to: 1            | line 7, depth: The bounds are crossed
          from: 1, to: 6 | from: -6, to: -1          | No design within the bounds
          {depth: {      | {dept: {                  | Did you mean 'depth'
          band: 10       | band: {from: 9, to: 13}   | line 9, band: The goal reaches outside
          band: 10       | band: {from: 11, to: 9}   | lower end first
          band: 10       | above: -50                | limits are crossed
          band: 10       | weight: 0                 | positive weight
          band: 10       | incidence: {theta: 90}    | never reaches
          below: -60     | weight: 1                 | no limit
          S11_TE_TE_dB   | S11                       | is not a quantity
          depth: 2,      | depth: &shared 2,         | YAML anchor
          optimize:      | sweep:                    | 'optimize' is missing
          """)
  void aBadBriefLeavesEarlierOutputAlone(String from, String to, String words) throws IOException {
    Files.writeString(best(), "earlier");
    optimize(COATING.replace(from, to)).refused("stack.yaml", words);
    assertEquals("earlier", Files.readString(best()));
  }

  @Test
  void theInputIsNeverOverwritten() {
    optimize(COATING, "-o", folder.resolve("stack.yaml").toString()).refused("overwrite an input");
  }
}
