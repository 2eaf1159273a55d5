package org.floquetry.design.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.design.internal.stackfile.Item;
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
 * design that meets every goal.
 *
 * <p>A {@link LocalSearch} from the stack file's values goes first. If that stalls, Hipparchus's
 * CMA-ES searches more widely from the best design, and then again elsewhere with twice the
 * population (Auger and Hansen's IPOP), until the evaluations are spent. Each of these passes runs
 * at low accuracy, and a local search at the stack file's accuracy finishes the best design of a
 * pass that shows promise.
 */
public final class Search {
  /** The first spread of the samples, as a share of each range. */
  private static final double SPREAD = 0.2;

  /** A population whose costs change by less than this share has settled. */
  private static final double SETTLED = 1e-6;

  /** The cost of a design that cannot be solved. CMA-ES goes by rank, so its size is immaterial. */
  private static final double UNSOLVED = 1e30;

  private static final int LARGEST_POPULATION = 1024;

  private final SearchBrief brief;
  private final Trials trials;
  private final double[] grains;

  /** Whether there is an accuracy below the stack file's that is quicker. */
  private final boolean roughFirst;

  private Search(ParsedDesign base, SearchBrief brief, Trials trials) {
    this.brief = brief;
    this.trials = trials;
    grains = brief.bounds().stream().mapToDouble(SearchBrief.Bounds::grain).toArray();
    roughFirst =
        base.accuracy() != Accuracy.LOW
            && !base.items().stream()
                .allMatch(item -> item instanceof Item.Layer || item instanceof Item.Lumped);
  }

  /** Searches from the parameters of a design. */
  public static Trials.Found run(ParsedDesign base, SearchBrief brief, Trials trials) {
    Search search = new Search(base, brief, trials);
    search.explore(search.shares(name -> base.parameters().getOrDefault(name, 0.0)));
    return trials.found();
  }

  private double[] shares(ToDoubleFunction<String> value) {
    return brief.bounds().stream()
        .mapToDouble(bounds -> bounds.share(value.applyAsDouble(bounds.name())))
        .toArray();
  }

  private double[] shares(Trial trial) {
    return shares(name -> Double.parseDouble(trial.settings().getOrDefault(name, "0")));
  }

  private void explore(double[] first) {
    LocalSearch local = new LocalSearch(grains);
    Pass pass = new Pass(roughFirst);
    local.descend(first, pass::shortfalls);
    finish(pass, local);
    double combinations =
        brief.bounds().stream()
            .mapToDouble(
                bounds ->
                    bounds.stock().isEmpty() ? Double.POSITIVE_INFINITY : bounds.stock().size())
            .reduce(1, (a, b) -> a * b);
    if (combinations <= brief.evaluations()) {
      tryAll((int) combinations);
      return;
    }
    RandomGenerator random = new Well19937c(brief.seed());
    double[] start = trials.best().map(this::shares).orElse(first);
    for (int population = 4 + (int) (3 * Math.log(start.length));
        !trials.isOver(roughFirst);
        population = Math.min(2 * population, LARGEST_POPULATION)) {
      pass = new Pass(roughFirst);
      evolve(pass, start, population, random);
      finish(pass, new LocalSearch(grains));
      start = DoubleStream.generate(random::nextDouble).limit(start.length).toArray();
    }
    if (trials.best().isEmpty()) {
      new Pass(false).solve(first);
    }
  }

  /** The slopes that a local search found at low accuracy still serve it at the full one. */
  private void finish(Pass pass, LocalSearch local) {
    Trial promising = pass.best;
    if (pass.rough && promising != null && promising.beats(trials.best().orElse(null))) {
      local.descend(shares(promising), new Pass(false)::shortfalls);
    }
  }

  private void tryAll(int combinations) {
    for (int number = 0; number < combinations && !trials.isOver(false); number++) {
      double[] shares = new double[grains.length];
      int rest = number;
      for (int at = 0; at < shares.length; at++) {
        int count = brief.bounds().get(at).stock().size();
        shares[at] = (rest % count) * grains[at];
        rest /= count;
      }
      new Pass(false).solve(shares);
    }
  }

  private void evolve(Pass pass, double[] start, int population, RandomGenerator random) {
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
                pass.isOver()
                    || Math.abs(now.getValue() - before.getValue()) < SETTLED * now.getValue())
        .optimize(
            MaxEval.unlimited(),
            new ObjectiveFunction(
                shares -> Math.min(UNSOLVED, pass.solve(shares).map(Trial::cost).orElse(UNSOLVED))),
            GoalType.MINIMIZE,
            new InitialGuess(Arrays.stream(start).map(share -> Math.min(1, share)).toArray()),
            new SimpleBounds(
                new double[count], DoubleStream.generate(() -> 1).limit(count).toArray()),
            // A spread well under the grain would never reach another stock value.
            new CMAESOptimizer.Sigma(
                Arrays.stream(grains).map(grain -> Math.max(SPREAD, grain / 2)).toArray()),
            new CMAESOptimizer.PopulationSize(population));
  }

  /** A run of trials at one accuracy, which ends once one of them meets every goal. */
  private final class Pass {
    private final boolean rough;
    private @Nullable Trial best;

    Pass(boolean rough) {
      this.rough = rough;
    }

    boolean isOver() {
      return trials.isOver(rough) || (best != null && best.meetsAll());
    }

    /**
     * Nothing comes of a design that cannot be solved, or once it is over: the methods ask that
     * only now and then.
     */
    Optional<Trial> solve(double[] shares) {
      Optional<Trial> trial = isOver() ? Optional.empty() : trials.at(shares, rough);
      trial.filter(one -> one.beats(best)).ifPresent(one -> best = one);
      return trial;
    }

    Optional<double[]> shortfalls(double[] shares) {
      return solve(shares).map(Trial::shortfalls);
    }
  }
}
