package org.floquetry.verification.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.cli.Main;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples all make one study, so each must print what a stack file gives. */
class ExamplesTest {
  @TempDir static Path folder;
  private static List<String> expected;

  @BeforeAll
  static void solveAndInstall() throws IOException {
    expected = Stream.of(3.4, 3.8, 4.2).map(ExamplesTest::peak).toList();
    // The jar is built after the tests, so the launcher here starts the classes.
    Path launcher =
        Files.writeString(
            folder.resolve("floquetry"),
            "#!/bin/sh\nexec '"
                + Outside.JAVA
                + "' -cp '"
                + Outside.CLASS_PATH
                + "' "
                + Main.class.getName()
                + " \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
  }

  private static String peak(double radius) {
    Table table =
        Program.solve(
            folder,
            """
            lattice: {px: 10, py: 10}
            frequency: {from: 8, to: 18, points: 101}
            stack:
              - aperture: {ring: {inner: RADIUS - 0.5, outer: RADIUS}}
              - layer: {thickness: 0.5, epsr: 2.2}
            """
                .replace("RADIUS", Double.toString(radius)));
    List<Phasor> s21 = table.values("S21_TE_TE");
    int peak =
        IntStream.range(0, s21.size())
            .boxed()
            .max(Comparator.comparing(i -> s21.get(i).abs()))
            .orElseThrow();
    assertEquals(1, s21.get(peak).abs(), 0.01, "a lossless slot is transparent at resonance");
    return String.format(
        Locale.ROOT,
        "radius %.1f mm: peak at %.1f GHz",
        radius,
        table.column("frequency_GHz")[peak]);
  }

  private static String example(String name) {
    return Program.ROOT.resolve("examples").resolve(name).toString();
  }

  private static void assertStudy(String... command) throws Exception {
    Program run = Outside.run(folder, "", command).succeeded();
    assertEquals(expected, run.out().lines().toList(), run.err());
  }

  @Test
  void python() throws Exception {
    assertStudy(Outside.require("python3"), example("python/ring_study.py"));
  }

  @Test
  void pythonPackageInstallsAndTakesAndGivesArrays() throws Exception {
    String python = Outside.python(folder, "skrf");
    // pip builds within the source's folder.
    Path source = Files.createDirectory(folder.resolve("source"));
    for (String name : List.of("floquetry.py", "pyproject.toml")) {
      Files.copy(Path.of(example("python/" + name)), source.resolve(name));
    }
    Outside.run(
            folder,
            "",
            python,
            "-m",
            "pip",
            "install",
            "--no-index",
            "--no-deps",
            "--no-build-isolation",
            "--target=site",
            "./source")
        .succeeded();
    String script =
        """
        import sys, warnings
        sys.path.insert(0, "site")
        import numpy as np, floquetry

        hertz, depths = np.linspace(8e9, 12e9, 5), np.array([2, 3], dtype=np.float32)
        stack = {"parameters": {"depth": 1}, "lattice": {"py": np.int64(1)}, "frequency": hertz / 1e9,
                 "incidence": {"theta": np.arange(0, 61, 30)}, "stack": [{"layer": {"thickness": "depth"}}]}
        result = floquetry.run(stack, {"depth": depths}, show=["IPD_TM_deg"])
        cosine = np.cos(np.radians([0, 30, 60]))
        free = np.exp(-2j * np.pi / 299792458e3 * depths.astype(float)[:, None, None] * cosine[:, None] * hertz)
        assert result.s.shape == (2, 3, 5, 4, 4) and np.allclose(result.frequency, hertz)
        assert np.allclose(result["S21_TE_TE"], free) and np.allclose(result.s[..., 3, 1], free)
        assert np.allclose(result["IPD_TM_deg"], 0)

        # Empty layers of 2 and 3 mm make one of 5.
        first, second = (result.network(at, 2, ports=["front TM", "back TM"]) for at in (0, 1))
        assert np.allclose(first.z0, 376.7303 / 2) and np.allclose(first.f, hertz)
        assert np.allclose((first ** second).s[:, 1, 0], free[0, 2] * free[1, 2])

        try:
            floquetry.run(stack, {"depth": [1, -1]})
        except ValueError as refusal:
            print(str(refusal).split(":")[0])
        with warnings.catch_warnings(record=True) as said:
            warnings.simplefilter("always")
            assert np.isnan(floquetry.run(stack, show="S11_m0_n1_TE_TE_deg")["S11_m0_n1_TE_TE_deg"]).all()
        print(*(warning.category.__name__ for warning in said))
        """;
    List<String> lines =
        Outside.run(folder, script, python, "-").succeeded().out().lines().toList();
    assertEquals(
        List.of("At depth = -1", "FloquetryWarning"),
        lines.subList(lines.size() - 2, lines.size()));
  }

  @Test
  void matlabInOctave() throws Exception {
    assertStudy(
        Outside.require("octave-cli"),
        "--norc",
        "--no-history",
        "--path",
        example("matlab"),
        example("matlab/ring_study.m"));
  }

  @Test
  void jshell() throws Exception {
    Path jshell = Outside.JAVA.resolveSibling("jshell");
    assumeTrue(Files.isExecutable(jshell), "This Java has no jshell");
    assertStudy(
        jshell.toString(),
        "-J-Djava.util.prefs.userRoot=" + folder,
        "--class-path",
        Outside.CLASS_PATH,
        example("jshell/ring-study.jsh"),
        "-");
  }

  @Test
  void plainJava() throws Exception {
    assertStudy(
        Outside.JAVA.toString(),
        "-cp",
        Outside.CLASS_PATH,
        example("java/src/main/java/RingStudy.java"));
  }

  @Test
  void javaProjectSweepsAStackFileAndWritesTouchstoneWithNoInternalImport() throws Exception {
    String source = example("java/src/main/java/GapStudy.java");
    assertFalse(Files.readString(Path.of(source)).contains(".internal"));
    Program run =
        Outside.run(
            folder,
            "",
            Outside.JAVA.toString(),
            "-cp",
            Outside.CLASS_PATH,
            source,
            example("java/gap.yaml"),
            ".");
    assertTrue(run.succeeded().out().contains("Solved 3 of 3 points."));
    Path written = folder.resolve("gap-2.0.s4p");
    assertTrue(
        Program.run("compare", example("java/gap.yaml"), written, "--set", "gap=2")
            .succeeded()
            .out()
            .contains("Largest error: 0.000"));
  }
}
