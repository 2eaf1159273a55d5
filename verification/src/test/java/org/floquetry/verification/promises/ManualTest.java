package org.floquetry.verification.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.References;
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

  /** It is the stack of a reference case, and is held to that case's tolerances. */
  @Test
  void javaExampleMatchesOpenEms() throws Exception {
    Files.createSymbolicLink(folder.resolve("fixtures"), Program.ROOT.resolve("fixtures"));
    Files.writeString(folder.resolve("ThreeScreens.java"), firstBlock("java.md", "java"));
    Program run =
        Outside.run(
            folder, "", Outside.JAVA.toString(), "-cp", Outside.CLASS_PATH, "ThreeScreens.java");
    double[] ours = run.succeeded().out().lines().mapToDouble(Double::parseDouble).toArray();
    assertEquals(201, ours.length);
    References.assertMatches(
        "hybrid-stack-text",
        new Table(
            List.of(),
            List.of("frequency_GHz", "S21_TE_TE_abs"),
            IntStream.range(0, ours.length)
                .mapToObj(i -> new double[] {10 + 0.1 * i, ours[i]})
                .toList()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stack-file.md", "circuits.md"})
  void lossyStackOnMetalAbsorbsAPartOfThePower(String page) throws IOException {
    for (double share : Program.solve(folder, firstBlock(page, "yaml")).column("absorbed_TM")) {
      assertTrue(share > 0 && share < 1, Double.toString(share));
    }
  }
}
