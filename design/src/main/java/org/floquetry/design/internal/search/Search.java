package org.floquetry.design.internal.search;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.jspecify.annotations.Nullable;

/**
 * Looks for parameters that meet a brief, on the unit cube of the bounds, and ends at the first
 * design that meets every goal. A {@link LocalSearch} from the stack file's values goes first. If
 * that stalls, Hipparchus's CMA-ES searches more widely from the same start, and then again
 * elsewhere with twice the population (Auger and Hansen's IPOP), until the evaluations are spent.
 */
public final class Search {
  /** The first spread of the samples, as a share of each range. */
  private static final double SPREAD = 0.2;

  /** Values are rounded to this many digits of their range, to be fit for a stack file. */
  private static final int DIGITS = 6;

  /** A population whose costs change by less than this share has settled. */
  private static final double SETTLED = 1e-6;

  /** The cost of a design that cannot be solved. CMA-ES goes by rank, so its size is immaterial. */
  private static final double UNSOLVED = 1e30;

  private final ParsedDesign base;
  private final Map<String, String> settings;
  private final SearchBrief brief;
  private final DoubleConsumer progress;
  private @Nullable Trial best;
  private int evaluations;
  private int failures;
  private String firstFailure = "";

  private Search(
      ParsedDesign base, Map<String, String> settings, SearchBrief brief, DoubleConsumer progress) {
    this.base = base;
    this.settings = settings;
    this.brief = brief;
    this.progress = progress;
  }

  /** The settings of the best design, with a report on it and reasons to doubt it. */
  public record Found(Map<String, String> settings, List<String> report, List<String> warnings) {}

  /** Searches, and reports the share of the evaluations that is spent. */
  public static Found run(
      ParsedDesign base, Map<String, String> settings, SearchBrief brief, DoubleConsumer progress) {
    Search search = new Search(base, settings, brief, progress);
    search.explore();
    return search.found();
  }

  private void explore() {
    RandomGenerator random = new Well19937c(brief.seed());
    double[] start = brief.bounds().stream().mapToDouble(this::startingShare).toArray();
    LocalSearch.from(start, shares -> trial(shares).map(Trial::shortfalls));
    int population = 4 + (int) (3 * Math.log(start.length));
    while (!isOver()) {
      descend(start, population, random);
      Arrays.setAll(start, at -> random.nextDouble());
      population = Math.min(2 * population, 1024);
    }
  }

  private double startingShare(SearchBrief.Bounds bounds) {
    double value = base.parameters().getOrDefault(bounds.name(), bounds.from());
    return Math.max(0, Math.min(1, (value - bounds.from()) / (bounds.to() - bounds.from())));
  }

  private void descend(double[] start, int population, RandomGenerator random) {
    int count = start.length;
    new CMAESOptimizer(
            Integer.MAX_VALUE,
            0,
            true,
            0,
            10,
            random,
            false,
            (generation, before, now) ->
                isOver() || Math.abs(now.getValue() - before.getValue()) < SETTLED * now.getValue())
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(this::cost),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new SimpleBounds(new double[count], filled(count, 1)),
            new CMAESOptimizer.Sigma(filled(count, SPREAD)),
            new CMAESOptimizer.PopulationSize(population));
  }

  private static double[] filled(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  private boolean isOver() {
    return evaluations >= brief.evaluations() || (best != null && best.meetsAll());
  }

  private double cost(double[] shares) {
    return Math.min(UNSOLVED, trial(shares).map(Trial::cost).orElse(UNSOLVED));
  }

  /** Solves one design, unless it cannot be built or the search is over. */
  private Optional<Trial> trial(double[] shares) {
    // CMA-ES asks whether to stop only between generations.
    if (isOver()) {
      return Optional.empty();
    }
    progress.accept((double) evaluations++ / brief.evaluations());
    Map<String, String> tried = new LinkedHashMap<>(settings);
    for (int at = 0; at < shares.length; at++) {
      tried.put(brief.bounds().get(at).name(), value(brief.bounds().get(at), shares[at]));
    }
    try {
      Trial trial = Trial.of(base.file(), tried, brief.goals());
      if (best == null || trial.cost() < best.cost()) {
        best = trial;
      }
      return Optional.of(trial);
    } catch (RuntimeException fault) {
      if (!InputException.isRefusal(fault)) {
        throw fault;
      }
      if (failures++ == 0) {
        firstFailure = String.join(", ", varied(tried)) + ": " + fault.getMessage();
      }
      return Optional.empty();
    }
  }

  private static String value(SearchBrief.Bounds bounds, double share) {
    double range = bounds.to() - bounds.from();
    return BigDecimal.valueOf(bounds.from() + share * range)
        .setScale(DIGITS - (int) Math.floor(Math.log10(range)), RoundingMode.HALF_EVEN)
        .max(BigDecimal.valueOf(bounds.from()))
        .min(BigDecimal.valueOf(bounds.to()))
        .stripTrailingZeros()
        .toPlainString();
  }

  private List<String> varied(Map<String, String> values) {
    return brief.bounds().stream().map(b -> b.name() + " = " + values.get(b.name())).toList();
  }

  private Found found() {
    Trial trial = best;
    if (trial == null) {
      throw new InputException(
          base.file().name()
              + ": No design within the bounds could be solved. The first had "
              + firstFailure);
    }
    int goals = trial.verdicts().size();
    long met = trial.verdicts().stream().filter(Verdict::isMet).count();
    List<String> report = new ArrayList<>();
    report.add("Met " + met + " of " + goals + " goals in " + evaluations + " evaluations.");
    report.addAll(varied(trial.settings()));
    for (int at = 0; at < goals; at++) {
      report.add("Goal " + (at + 1) + " " + trial.verdicts().get(at).describe());
    }
    List<String> warnings = new ArrayList<>();
    if (met < goals) {
      warnings.add(
          "The best design misses "
              + (goals - met)
              + " of "
              + goals
              + " goals. Widen the bounds, ease the goals, or raise 'evaluations'.");
    }
    if (failures > 0) {
      warnings.add(
          failures
              + " designs could not be solved, and were passed over. The first had "
              + firstFailure);
    }
    warnings.addAll(trial.warnings());
    return new Found(trial.settings(), report, warnings);
  }
}
