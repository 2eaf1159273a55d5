package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.floquetry.cli.Main;
import org.floquetry.cli.internal.command.Floquetry;
import org.floquetry.cli.internal.console.Progress;
import org.floquetry.design.internal.text.RecurringWarnings;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user sees of work that is long, repeats itself or runs short of room. */
class LongRunsTest {
  private static final String SLAB =
      "lattice: {px: 8, py: 8}\nstack: [layer: {thickness: 1, epsr: 3}]\n";

  @TempDir Path folder;

  @Test
  void failedWriteToStandardOutputFailsTheRun() throws IOException {
    Writer full = Writer.nullWriter();
    full.close();
    StringWriter err = new StringWriter();
    int status =
        Floquetry.execute(
            InputStream.nullInputStream(), new PrintWriter(full), new PrintWriter(err), "schema");
    new Program(status, "", err.toString()).refused("Standard output cannot be written");
  }

  @Test
  void logShowsProgressThoughTheWorkReportsNone() throws IOException {
    PipedWriter err = new PipedWriter();
    try (BufferedReader log = new BufferedReader(new PipedReader(err))) {
      Progress progress = new Progress(new PrintWriter(err), false, Duration.ZERO);
      String line = log.readLine();
      progress.close();
      assertTrue(line.startsWith("progress: still at work"), line);
    }
  }

  @Test
  void logShowsTheLatestRemark() throws IOException {
    PipedWriter err = new PipedWriter();
    try (BufferedReader log = new BufferedReader(new PipedReader(err))) {
      Progress progress = new Progress(new PrintWriter(err), true, Duration.ZERO);
      progress.remark("The best\nso far");
      boolean found = log.lines().limit(50).anyMatch(line -> line.equals("The best so far"));
      progress.close();
      assertTrue(found);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "sweep"})
  void warningIsPrintedOnceForAllAngles(String command) {
    // The first grating lobe sets in at another frequency for each angle.
    Path stack =
        Program.stack(
            folder,
            "lattice: {px: 8, py: 8}\n"
                + "frequency: [20, 36]\n"
                + "incidence: {theta: [0, 20, 30, 40]}\n"
                + "stack: [lumped: {C_fF: 20}]");
    String err = Program.run(command, stack, "-o", folder.resolve("out.csv")).succeeded().err();
    assertEquals(1, err.lines().filter(line -> line.contains("lobe")).count(), err);
    assertTrue(err.contains("likewise at 2 more"), err);
  }

  @Test
  void warningsOfDifferentScreensStayApart() {
    RecurringWarnings warnings = new RecurringWarnings("angle");
    warnings.add("A", List.of("Screen 1 rings at 5 GHz."));
    warnings.add("B", List.of("Screen 2 rings at 5 GHz.", "Screen 1 rings at 6.5 GHz, 7 GHz."));
    assertEquals(
        List.of(
            "At A, and likewise at B: Screen 1 rings at 5 GHz.", "At B: Screen 2 rings at 5 GHz."),
        warnings.list());
  }

  @Test
  void sweepGoesOnPastAPointThatRunsOutOfMemory() throws Exception {
    Path stack =
        Program.stack(
            folder,
            SLAB
                + "parameters: {n: 2}\n"
                + "frequency: {from: 1, to: 9, points: n}\n"
                + "sweep: {vary: {n: [2, 200000, 3]}}");
    Program run =
        Outside.run(
            folder,
            "",
            Outside.JAVA.toString(),
            "-Xmx32m",
            "-cp",
            Outside.CLASS_PATH,
            Main.class.getName(),
            "sweep",
            stack.toString(),
            "-o",
            "out.csv");
    assertTrue(
        run.succeeded().err().contains("point 2 (n = 200000): It needs more memory"), run.err());
    assertEquals(5, Table.read(folder.resolve("out.csv")).rows().size());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1, '', 1/4",
    "3, 0, 1, '', 4/4",
    "4, 1, 1, '', 4/4",
    "12, 10, 2, '', 2/4",
    "3, 2, 1, 8, 3/8",
    "0, 0, 1, 8, 1/8"
  })
  void slurmArrayMayStartAnywhere(int task, int first, int step, String shards, String part)
      throws Exception {
    Program run =
        Outside.run(
            folder,
            "",
            Outside.require("env"),
            "FLOQUETRY=echo",
            "SHARDS=" + shards,
            "SLURM_ARRAY_TASK_ID=" + task,
            "SLURM_ARRAY_TASK_MIN=" + first,
            "SLURM_ARRAY_TASK_STEP=" + step,
            "SLURM_ARRAY_TASK_COUNT=4",
            "sh",
            Program.ROOT.resolve("examples/slurm/sweep.sbatch").toString(),
            "stack.yaml",
            "shards");
    assertTrue(run.succeeded().out().contains("--shard " + part + " "), run.out());
  }
}
