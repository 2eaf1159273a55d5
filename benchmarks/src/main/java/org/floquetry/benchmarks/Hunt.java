package org.floquetry.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.benchmarks.reference.FineSolve;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.fft.DesignException;

/**
 * Hunts for wrong curves: solves random crowded designs as a user would, and holds each to a {@link
 * FineSolve}. Run it with {@code benchmarks/hunt}.
 */
public final class Hunt {
  /** No run may be off by more than this without a warning. */
  static final double WRONG = 0.03;

  /** From this error on, the printed estimate must be at least half of it. */
  static final double NOTICEABLE = 0.01;

  private static final int DESIGNS = 200;

  /** These many more have loads or vias. */
  private static final int WITH_PARTS = 24;

  /**
   * These families take several times as long as the others, so the usual hunt has nine designs of
   * each.
   */
  private static final List<String> SLOW = List.of("loops", "rings", "pixels");

  private static final int LAST_SLOW_SEED = 63;

  /** Two large meshes across a thin film, whose finer solve takes over ten minutes of one core. */
  private static final Set<Integer> TOO_SLOW = Set.of(57, 291);

  private Hunt() {}

  /**
   * What came of one design.
   *
   * @param warned whether the run doubted its own accuracy, or was refused
   */
  record Finding(int seed, double error, double estimate, boolean warned, String remarks) {
    boolean isSilentlyWrong() {
      return error > WRONG && !warned;
    }

    boolean isUnderestimated() {
      return error > NOTICEABLE && estimate < error / 2;
    }
  }

  private static IntStream usualSeeds() {
    IntStream plain =
        IntStream.iterate(1, seed -> seed + 1)
            .filter(seed -> seed <= LAST_SLOW_SEED || !SLOW.contains(RandomDesigns.family(seed)))
            .filter(seed -> !TOO_SLOW.contains(seed))
            .limit(DESIGNS);
    return IntStream.concat(
        plain, IntStream.range(0, WITH_PARTS).map(n -> RandomDesigns.FIRST_WITH_PARTS + n));
  }

  /**
   * Takes nothing for the usual hunt, the first and the last seed for another, or one seed to print
   * its stack file.
   */
  public static void main(String[] arguments) {
    if (arguments.length == 1) {
      System.out.print(RandomDesigns.yaml(Integer.parseInt(arguments[0])));
      return;
    }
    List<Finding> findings = new ArrayList<>();
    IntStream seeds =
        arguments.length == 0
            ? usualSeeds()
            : IntStream.rangeClosed(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
    for (int seed : seeds.toArray()) {
      Finding found = examine(seed);
      findings.add(found);
      System.out.printf(
          Locale.ROOT,
          "%4d %-8s error %.4f, estimate %.4f%s%n",
          seed,
          RandomDesigns.family(seed),
          found.error,
          found.estimate,
          found.remarks);
    }
    double[] errors = findings.stream().mapToDouble(Finding::error).sorted().toArray();
    long wrong = findings.stream().filter(Finding::isSilentlyWrong).count();
    long under = findings.stream().filter(Finding::isUnderestimated).count();
    long warned = findings.stream().filter(Finding::warned).count();
    System.out.printf(
        Locale.ROOT,
        "%d designs. Median error %.4f, largest %.4f. Off by over %s with no warning: %d. Warned or"
            + " refused: %d. Off by over %s: %d, of which the estimate is under half for %d. %n",
        errors.length,
        errors[errors.length / 2],
        errors[errors.length - 1],
        WRONG,
        wrong,
        warned,
        NOTICEABLE,
        findings.stream().filter(found -> found.error > NOTICEABLE).count(),
        under);
    System.exit(wrong + under > 0 || 20 * warned >= Math.max(20, errors.length) ? 1 : 0);
  }

  static Finding examine(int seed) {
    ParsedDesign design = StackFile.of("seed " + seed, RandomDesigns.yaml(seed)).design(Map.of());
    FineSolve.Distance distance;
    try {
      distance =
          FineSolve.of(
              design.stack().internal(), design.sweep().frequencies(), design.incidences().get(0));
    } catch (DesignException refusal) {
      return new Finding(seed, 0, 0, true, " REFUSED: " + refusal.getMessage());
    }
    // A sparse sweep and an unstated rule for corners are no doubts about the values.
    List<String> warnings =
        distance.run().warnings().stream()
            .filter(text -> !text.contains("steps over") && !text.contains("meets at a corner"))
            .toList();
    String remarks =
        (distance.error() > NOTICEABLE ? " at " + Words.ghz(distance.frequency()) : "")
            + (warnings.isEmpty() ? "" : " WARNED: " + warnings.get(0))
            + (distance.doubts().isEmpty() ? "" : " REFERENCE: " + distance.doubts().get(0));
    return new Finding(
        seed, distance.error(), distance.run().error().orElse(0), !warnings.isEmpty(), remarks);
  }
}
