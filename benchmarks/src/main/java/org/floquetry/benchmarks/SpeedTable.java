package org.floquetry.benchmarks;

import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.benchmarks.reference.PlainSum;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.solve.SweepSolver;

/** Prints the table of the performance page. It runs from the project's root. */
public final class SpeedTable {
  private static final String EXAMPLE = "fixtures/stacks/jerusalem-bowtie.yaml";
  private static final String ONE_THREAD = " -Dfloquetry.threads=1";
  private static final Sweep RING_BAND = Sweep.linear(ghz(4), ghz(18), 1001);

  private final Path folder = Files.createDirectories(Path.of("benchmarks/target/speed"));
  private final String csv = folder.resolve("out.csv").toString();
  private final Workloads workloads = new Workloads();

  /** Counts designs, so that no timed one has been solved before. */
  private final AtomicInteger design = new AtomicInteger();

  /** Seconds with all cores, and with one thread. */
  private record Times(double all, double one) {
    static Times of(DoubleSupplier timing) {
      return new Times(timing.getAsDouble(), Timing.onOneThread(timing));
    }
  }

  private SpeedTable() throws IOException {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws IOException {
    SpeedTable table = new SpeedTable();
    double baseline = table.baseline();
    System.out.printf(
        Locale.ROOT,
        "Baseline: %.1f s. Cores: %d.%n%n",
        baseline,
        Runtime.getRuntime().availableProcessors());
    System.out.printf(
        Locale.ROOT, "| Work | Time | Ratio | Time, one thread | Ratio, one thread | Target |%n");
    System.out.printf(Locale.ROOT, "|---|---|---|---|---|---|%n");
    table.againstFullWave(new Times(baseline, baseline));
    table.rings();
    table.growth();
    table.loads();
    table.pixels(new Times(baseline, baseline));
    table.sweepAndMemory();
  }

  private double baseline() {
    String given = System.getenv("BASELINE_SECONDS");
    List<String> command =
        List.of(
            "/usr/bin/python3",
            "fixtures/openems/unit_cell.py",
            "stack",
            "0.1",
            folder.resolve("openems").toAbsolutePath().toString());
    return given == null ? Timing.process(1, "", command) : Double.parseDouble(given);
  }

  private void againstFullWave(Times baseline) {
    String png = folder.resolve("out.png").toString();
    Times example = process("-Xmx1g", "run", EXAMPLE, "-o", csv, "-o", png);
    quicker("The README's example with its plot, whole process, 1 GB heap", example, baseline, 5);
    Times cold = process("-Xmx512m", "run", EXAMPLE, "--set", "turn=0", "-o", csv);
    quicker("Three screens, whole process, 512 MB heap", cold, baseline, 15);
    // The JIT's own threads take a core until the whole solver is compiled.
    Timing.median(300, 1, n -> workloads.hybrid(0, -1e-4 * n, 0, 0, 501));
    Times thicker = warm(n -> workloads.hybrid(1e-4 * n, 0, 0, 0, 501));
    quicker("Three screens, warm, after a thickness changes", thicker, baseline, 1000);
    Times denser = warm(n -> workloads.hybrid(0, 1e-4 * n, 0, 0, 501));
    quicker("Three screens, warm, after a permittivity changes", denser, baseline, 1000);
    Times turned = warm(n -> workloads.hybrid(0, 0, 1e-3 * n, 0, 501));
    quicker("Three screens, warm, after one is turned", turned, baseline, 300);
    Times scaled = warm(n -> workloads.hybrid(0, 0, 0, 2e-5 * n, 501));
    quicker("Three screens, warm, after one is scaled", scaled, baseline, 300);
    Times one = few(n -> workloads.hybridAt(1e-4 * n, 1));
    Times five = few(n -> workloads.hybridAt(1e-4 * n, 5));
    slower(
        "Three screens, warm, each further angle against a changed layer",
        new Times((five.all() - one.all()) / 4, (five.one() - one.one()) / 4),
        thicker,
        3);
  }

  private void rings() throws IOException {
    Times whole = process("", "run", Workloads.ringFile(folder).toString(), "-o", csv);
    slower("Ten rings, whole process, against `--version`", whole, process("", "--version"), 3);
    Stack stack = workloads.rings(10, true);
    Times normal = warm(n -> stack.solve(RING_BAND, Incidence.NORMAL));
    List<List<Point>> plain = new ArrayList<>();
    int level = SweepSolver.level(Accuracy.NORMAL);
    double[] all = RING_BAND.frequencies();
    double[] everyTenth =
        IntStream.rangeClosed(0, all.length / 10).mapToDouble(i -> all[10 * i]).toArray();
    IntConsumer sum =
        n ->
            plain.add(
                PlainSum.solve(
                    stack.internal(),
                    RING_BAND.frequencies(),
                    everyTenth,
                    Incidence.NORMAL,
                    level));
    Times summed = Times.of(() -> Timing.median(0, 1, sum) * all.length / everyTenth.length);
    double distance = PlainSum.distance(stack.solve(RING_BAND, Incidence.NORMAL), plain.get(0));
    String work =
        String.format(
            Locale.ROOT, "Ten rings, warm, against the plain sum (equal to %.0e)", distance);
    quicker(work, normal, summed, 200);
    Times oblique = warm(n -> stack.solve(RING_BAND, new Incidence(degrees(45), 0)));
    slower("Ten rings, warm, at θ = 45° against θ = 0", oblique, normal, 3);
  }

  private void growth() {
    for (boolean apertures : new boolean[] {true, false}) {
      slower(
          "100 ring " + (apertures ? "apertures" : "patches") + " against 10",
          brief(n -> workloads.rings(100, apertures).solve(RING_BAND, Incidence.NORMAL)),
          brief(n -> workloads.rings(10, apertures).solve(RING_BAND, Incidence.NORMAL)),
          11);
    }
    slower(
        "Three screens at 5010 frequencies against 501",
        brief(n -> workloads.hybrid(1e-4 * n, 0, 0, 0, 5010)),
        brief(n -> workloads.hybrid(1e-4 * n, 0, 0, 0, 501)),
        12);
  }

  private void loads() throws IOException {
    for (int frequencies : new int[] {1, 601}) {
      slower(
          "A new value of a load against a changed layer, at "
              + (frequencies == 1 ? "one frequency" : frequencies + " frequencies"),
          warm(n -> workloads.loaded(1e-2 * n, 0, frequencies)),
          warm(n -> workloads.loaded(0, 1e-5 * n, frequencies)),
          0.2);
    }
    slower(
        "A sweep of 1000 values of a load at one frequency, whole process, against one run",
        once("sweep", Workloads.biasFile(folder).toString(), "--restart", "-o", csv),
        once("run", Workloads.LOADED.toString(), "-o", csv),
        2);
  }

  private void pixels(Times baseline) {
    Times pattern =
        Times.of(() -> Timing.median(2, 5, run -> workloads.pixels(design.incrementAndGet())));
    quicker("A random pattern of 16 × 16 pixels at 101 frequencies, warm", pattern, baseline, 20);
  }

  private static Times once(String... arguments) {
    return process(1, "", arguments);
  }

  private void sweepAndMemory() throws IOException {
    String sweep = Workloads.sweepFile(folder).toString();
    Times cores = new Times(onCores("0,1", "sweep", sweep), onCores("0", "sweep", sweep));
    System.out.printf(
        Locale.ROOT,
        "| A sweep of 300 designs, whole process, on two cores against one | %s | %.2f× quicker |"
            + " %s | | 1.7× |%n",
        time(cores.all()),
        cores.one() / cores.all(),
        time(cores.one()));
    String large = Workloads.largeMapFile(folder).toString();
    double seconds = Timing.process(1, "-Xmx2g", List.of("./floquetry", "run", large, "-o", csv));
    System.out.printf(
        Locale.ROOT,
        "| A map of 1000 × 1000 points, whole process, 2 GB heap | %s | | | | runs |%n",
        time(seconds));
  }

  private double onCores(String cores, String command, String file) {
    return Timing.process(
        1,
        "",
        List.of("taskset", "-c", cores, "./floquetry", command, file, "--restart", "-o", csv));
  }

  private static Times process(String options, String... arguments) {
    return process(5, options, arguments);
  }

  private static Times process(int runs, String options, String[] arguments) {
    List<String> command = new ArrayList<>(List.of("./floquetry"));
    command.addAll(List.of(arguments));
    return new Times(
        Timing.process(runs, options, command),
        Timing.process(runs, options + ONE_THREAD, command));
  }

  private Times warm(IntConsumer work) {
    return Times.of(() -> Timing.median(60, 41, run -> work.accept(design.incrementAndGet())));
  }

  private Times brief(IntConsumer work) {
    return Times.of(() -> Timing.median(10, 11, run -> work.accept(design.incrementAndGet())));
  }

  private Times few(IntConsumer work) {
    return Times.of(() -> Timing.median(10, 7, run -> work.accept(design.incrementAndGet())));
  }

  private static void quicker(String work, Times ours, Times other, int target) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.0f× quicker | %s | %.0f× | %d× |%n",
        work,
        time(ours.all()),
        other.all() / ours.all(),
        time(ours.one()),
        other.one() / ours.one(),
        target);
  }

  private static void slower(String work, Times ours, Times other, double target) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.2g× as long | %s | %.2g× | at most %s× |%n",
        work,
        time(ours.all()),
        ours.all() / other.all(),
        time(ours.one()),
        ours.one() / other.one(),
        Words.brief(target));
  }

  private static String time(double seconds) {
    return seconds < 1
        ? String.format(Locale.ROOT, "%.3g ms", 1e3 * seconds)
        : String.format(Locale.ROOT, "%.3g s", seconds);
  }
}
