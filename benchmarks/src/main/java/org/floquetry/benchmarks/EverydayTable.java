package org.floquetry.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * Prints the table of everyday designs on the performance page. It runs from the project's root,
 * and takes the launcher of another build to compare with, if there is one.
 */
public final class EverydayTable {
  private static final Path STACKS = Path.of("fixtures/workloads");
  private static final List<String> DESIGNS =
      List.of(
          "jerusalem-oblique", "map-angles", "radome", "reflectarray", "split-rings", "thin-pair");
  private static final String OURS = "./floquetry";

  /** Designs that warm a process up, and those that are then timed. */
  private static final int WARM_UPS = 3;

  private static final int TIMED = 5;

  /** The starts of which a cold row takes the median. */
  private static final int STARTS = 3;

  /**
   * A build that solves each angle alone takes many minutes for 2000, so its time is scaled from
   * this many.
   */
  private static final int FEW_ANGLES = 50;

  private final Path folder = Files.createDirectories(Path.of("benchmarks/target/speed"));
  private final Optional<String> other;

  private EverydayTable(Optional<String> other) throws IOException {
    this.other = other;
  }

  /** Takes the other launcher, or nothing. */
  public static void main(String[] arguments) throws IOException {
    EverydayTable table = new EverydayTable(Arrays.stream(arguments).findFirst());
    System.out.printf(
        Locale.ROOT, "| Work | Time | The other build | Quicker by |%n|---|---|---|---|%n");
    for (String design : DESIGNS) {
      Path stack = STACKS.resolve(design + ".yaml");
      table.row("`" + design + "`, cold", launcher -> table.cold(launcher, "run", stack));
      table.row("`" + design + "`, warm", launcher -> warm(launcher, stack));
    }
    table.again(STACKS.resolve("split-rings.yaml"));
    table.angles();
    table.supercell();
    table.row(
        "`bloch` on `patch-cell`, cold",
        launcher -> table.cold(launcher, "bloch", STACKS.resolve("patch-cell.yaml")));
  }

  /** The first of these runs fills the cache of profiles, and is not timed. */
  private void again(Path stack) {
    String cache = "-Dfloquetry.cache=" + folder.resolve("cache");
    List<String> command =
        List.of(OURS, "run", stack.toString(), "-o", folder.resolve("out.csv").toString());
    double kept = Timing.process(STARTS, cache, command);
    System.out.printf(
        Locale.ROOT,
        "| `%s`, a second run with its profiles on disk: %.2f of a cold one | %.3g s | | |%n",
        stack.getFileName().toString().replace(".yaml", ""),
        kept / Timing.process(STARTS, "", command),
        kept);
  }

  /** Earlier builds have no elements, so this row compares with one copy in its own cell. */
  private void supercell() {
    IntToDoubleFunction withSide =
        side ->
            Timing.process(
                1,
                "-Xmx2g",
                List.of(
                    OURS,
                    "run",
                    STACKS.resolve("sixteen-maps.yaml").toString(),
                    "--set=side=" + side,
                    "-o",
                    folder.resolve("out.csv").toString()));
    double sixteen = withSide.applyAsDouble(4);
    System.out.printf(
        Locale.ROOT,
        "| `sixteen-maps`, cold, 2 GB heap: %.1f times one copy in its own cell | %.3g s | | |%n",
        sixteen / withSide.applyAsDouble(1),
        sixteen);
  }

  private void angles() throws IOException {
    String band = "{from: 10, to: 30, points: 201}";
    Path one = threeMaps(band, 1);
    Path some = threeMaps(band, 13);
    Path few = threeMaps("20", FEW_ANGLES);
    Path many = threeMaps("20", 2000);
    row("Three maps at 45°, cold", launcher -> cold(launcher, "run", one));
    row("Three maps at 13 angles, cold", launcher -> cold(launcher, "run", some));
    row(
        "Three maps at one frequency and 2000 angles, cold",
        launcher ->
            launcher.equals(OURS)
                ? cold(launcher, "run", many)
                : cold(launcher, "run", few) * 2000 / FEW_ANGLES);
  }

  private Path threeMaps(String frequency, int angles) throws IOException {
    String theta = angles == 1 ? "45" : "{from: 0, to: 60, points: " + angles + "}";
    return Files.writeString(
        folder.resolve("angles-" + angles + ".yaml"),
        Files.readString(STACKS.resolve("map-angles.yaml"))
            .replaceFirst("(?m)^frequency:.*", "frequency: " + frequency)
            .replaceFirst("(?m)^incidence:.*", "incidence: {theta: " + theta + ", phi: 20}")
            .replace("../maps", Path.of("fixtures/maps").toAbsolutePath().toString()));
  }

  private void row(String work, ToDoubleFunction<String> timing) {
    double ours = timing.applyAsDouble(OURS);
    String compared =
        other
            .map(timing::applyAsDouble)
            .map(theirs -> String.format(Locale.ROOT, "%.3g s | %.1f×", theirs, theirs / ours))
            .orElse(" | ");
    System.out.printf(Locale.ROOT, "| %s | %.3g s | %s |%n", work, ours, compared);
  }

  /** Only our own build is held to a small heap, and is quick enough to start several times. */
  private double cold(String launcher, String command, Path stack) {
    return Timing.process(
        launcher.equals(OURS) ? STARTS : 1,
        launcher.equals(OURS) ? "-Xmx512m" : "",
        List.of(launcher, command, stack.toString(), "-o", folder.resolve("out.csv").toString()));
  }

  /** The median time of a new design through {@code serve}. */
  private static double warm(String launcher, Path stack) {
    try {
      Process server =
          new ProcessBuilder(launcher, "serve")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (Writer requests = server.outputWriter();
          BufferedReader answers = server.inputReader()) {
        return Timing.median(
            WARM_UPS, TIMED, design -> ask(requests, answers, stack, 0.013 * design));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  private static void ask(Writer requests, BufferedReader answers, Path stack, double x) {
    try {
      requests.write("{\"file\": \"" + stack + "\", \"set\": {\"x\": " + x + "}}\n");
      requests.flush();
      String answer = answers.readLine();
      if (answer == null || !answer.contains("\"responses\"")) {
        throw new IllegalStateException(stack + " failed: " + answer);
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
