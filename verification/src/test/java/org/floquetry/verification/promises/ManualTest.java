package org.floquetry.verification.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's examples as they are printed. */
class ManualTest {
  @TempDir Path folder;

  private static String firstBlock(String page, String language) throws IOException {
    String text = Files.readString(Program.ROOT.resolve("docs").resolve(page));
    return text.split("```" + language)[1].split("```")[0];
  }

  /** With the tolerances of the reference: 0.05, within 2.5 % of the frequency. */
  @Test
  void javaExampleMatchesOpenEms() throws Exception {
    Files.createSymbolicLink(folder.resolve("fixtures"), Program.ROOT.resolve("fixtures"));
    Files.writeString(folder.resolve("ThreeScreens.java"), firstBlock("java.md", "java"));
    Program run =
        Outside.run(
            folder, "", Outside.JAVA.toString(), "-cp", Outside.CLASS_PATH, "ThreeScreens.java");
    double[] ours = run.succeeded().out().lines().mapToDouble(Double::parseDouble).toArray();
    Table reference = Table.read(Program.ROOT.resolve("fixtures/references/hybrid-stack.csv"));
    double[] frequencies = reference.column("frequency_GHz");
    double[] expected = reference.column("S21_TE_TE_abs");
    assertEquals(201, ours.length);
    for (int row = 0; row < expected.length; row++) {
      double at = frequencies[row];
      DoubleSummaryStatistics near =
          IntStream.range(0, ours.length)
              .filter(i -> Math.abs(10 + 0.1 * i - at) <= 0.025 * at)
              .mapToDouble(i -> ours[i])
              .summaryStatistics();
      assertTrue(
          expected[row] > near.getMin() - 0.05 && expected[row] < near.getMax() + 0.05,
          at + " GHz");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"stack-file.md", "circuits.md"})
  void lossyStackOnMetalAbsorbsAPartOfThePower(String page) throws IOException {
    for (double share : Program.solve(folder, firstBlock(page, "yaml")).column("absorbed_TM")) {
      assertTrue(share > 0 && share < 1, Double.toString(share));
    }
  }
}
