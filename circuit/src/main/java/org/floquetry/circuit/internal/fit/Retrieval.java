package org.floquetry.circuit.internal.fit;

import static org.floquetry.base.internal.runtime.Words.brief;
import static org.floquetry.base.internal.runtime.Words.ghz;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.harmonics.FirstLobe;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.circuit.internal.lumped.Harmonic;

/** Finds the simplest circuit that explains the S-parameters of one polarisation. */
public final class Retrieval {
  /** The most harmonics that a fit adds. */
  public static final int MOST_HARMONICS = 6;

  /** A circuit whose largest |ΔS| is below this needs no further resonator. */
  private static final double CLOSE = 0.03;

  /** Further elements must bring the residual below this share, or they fit only noise. */
  private static final double WORTHWHILE = 0.9;

  /** Residuals below this are rounding, and count as equal. */
  private static final double ROUNDING = 1e-7;

  /** A fit gets a warning above this root mean square of |ΔS|, or above the next as its largest. */
  private static final double POOR_RESIDUAL = 0.02;

  private static final double POOR_LARGEST = 0.1;

  /** A fit gets a warning if an element's standard error is over this share of its value. */
  private static final double LARGEST_SPREAD = 0.1;

  /**
   * Even the simplest circuit needs this many frequencies, so that its residual means something.
   */
  private static final int FEWEST_POINTS = 5;

  /** The lowest harmonics are sought among the indices up to this one. */
  private static final int SEARCHED_ORDER = 4;

  private final Embedding embedding;

  /** Takes entries of one polarisation, each with a value at every frequency of the sweep. */
  public Retrieval(Host host, Incidence incidence, Sweep sweep, List<Observed> data) {
    embedding = new Embedding(host, incidence, sweep, data);
  }

  /** The simplest of some models that fits, with this many of the lowest harmonics. */
  public Fit fit(List<CircuitModel> models, int harmonics) {
    int points = embedding.samples.size();
    int fewest = models.stream().mapToInt(model -> needs(model, harmonics)).min().orElseThrow();
    require(
        points >= fewest,
        "There are too few points in the band: "
            + points
            + ", where the fit needs "
            + fewest
            + ". Export more frequencies, or widen the band.");
    List<Fit> fits = new ArrayList<>();
    for (CircuitModel model : models.stream().sorted().toList()) {
      boolean settled =
          fits.stream()
              .anyMatch(
                  fit ->
                      fit.model().order() < model.order()
                          && !fit.negative()
                          && fit.largest() < CLOSE);
      if (!settled && points >= needs(model, harmonics)) {
        harmonicSets(harmonics).stream()
            .flatMap(set -> fit(new Foster(model, set, embedding)).stream())
            .min(Comparator.comparing(Fit::negative).thenComparing(Fit::residual))
            .ifPresent(fits::add);
      }
    }
    require(
        !fits.isEmpty(),
        "No such circuit follows these data. Check the ports and layers, or try another model.");
    return simplest(fits);
  }

  private static int needs(CircuitModel model, int harmonics) {
    return Math.max(FEWEST_POINTS, model.elements() + harmonics + 1);
  }

  /**
   * Chooses the fit with the fewest resonators that is close, or nearly as good as the best. Fits
   * with negative elements take part only if no passive fit is close, and they halve its residual.
   */
  private static Fit simplest(List<Fit> fits) {
    double best = fits.stream().mapToDouble(Fit::residual).min().orElseThrow();
    List<Fit> passive = fits.stream().filter(fit -> !fit.negative()).toList();
    List<Fit> pool =
        passive.stream().anyMatch(fit -> fit.largest() < CLOSE || fit.residual() < 2 * best)
            ? passive
            : fits;
    int order =
        pool.stream()
            .filter(fit -> fit.largest() < CLOSE || isAmongBest(fit, pool))
            .mapToInt(fit -> fit.model().order())
            .min()
            .orElseThrow();
    List<Fit> peers = pool.stream().filter(fit -> fit.model().order() == order).toList();
    return peers.stream()
        .filter(fit -> isAmongBest(fit, peers))
        .min(
            Comparator.comparingInt((Fit fit) -> fit.model().reactances())
                .thenComparingLong(fit -> Math.round(10 * Math.log(fit.residual() + ROUNDING))))
        .orElseThrow();
  }

  private static boolean isAmongBest(Fit fit, List<Fit> fits) {
    return fits.stream()
        .allMatch(other -> WORTHWHILE * fit.residual() <= other.residual() + ROUNDING);
  }

  private Optional<Fit> fit(Foster form) {
    double[] start = StartingValues.of(form);
    if (!Arrays.stream(start).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    return Stream.of(false, true)
        .flatMap(lossy -> Descent.from(form, start, lossy).stream())
        .map(minimum -> assess(form, minimum))
        .filter(fit -> Double.isFinite(fit.residual()))
        .reduce(
            (lossless, lossy) ->
                lossy.residual() + ROUNDING < WORTHWHILE * lossless.residual() ? lossy : lossless);
  }

  private Fit assess(Foster form, Descent.Minimum minimum) {
    Branch circuit = form.circuit(minimum.coefficients());
    List<Observed> response = embedding.response(circuit);
    double sum = 0;
    double largest = 0;
    for (int entry = 0; entry < response.size(); entry++) {
      for (int i = 0; i < form.rows.size(); i++) {
        double error =
            response
                .get(entry)
                .values()
                .get(i)
                .minus(embedding.data.get(entry).values().get(i))
                .abs();
        sum += error * error;
        largest = Math.max(largest, error);
      }
    }
    return new Fit(
        form.model,
        form.harmonics.size(),
        circuit,
        response,
        Math.sqrt(sum / (response.size() * form.rows.size())),
        largest,
        Arrays.stream(minimum.coefficients()).anyMatch(value -> value < 0),
        minimum.spread());
  }

  /**
   * The lowest harmonics, TE and TM of each cut-off. An odd count leaves a choice between the two
   * at the last. Harmonics of one cut-off have one impedance, so one stands for all.
   */
  private List<List<Harmonic>> harmonicSets(int count) {
    double highest = highest();
    int across = embedding.site.cell().periods().size() == 1 ? 0 : SEARCHED_ORDER;
    List<Harmonic> all = new ArrayList<>();
    for (int m = -across; m <= across; m++) {
      for (int n = -SEARCHED_ORDER; n <= SEARCHED_ORDER; n++) {
        if (m != 0 || n != 0) {
          all.add(new Harmonic(Polarisation.TE, m, n, 1));
        }
      }
    }
    all.sort(Comparator.comparingDouble(h -> (float) h.transverse(embedding.site, highest)));
    List<Harmonic> lowest = new ArrayList<>();
    double last = -1;
    for (Harmonic harmonic : all) {
      double transverse = harmonic.transverse(embedding.site, highest);
      if (transverse > last * (1 + 1e-6)) {
        lowest.add(harmonic);
        lowest.add(new Harmonic(Polarisation.TM, harmonic.m(), harmonic.n(), 1));
        last = transverse;
      }
    }
    List<Harmonic> first = List.copyOf(lowest.subList(0, count));
    if (count % 2 == 0) {
      return List.of(first);
    }
    lowest.remove(count - 1);
    return List.of(first, lowest.subList(0, count));
  }

  private double highest() {
    return embedding.samples.get(embedding.samples.size() - 1).frequency();
  }

  /** The reasons to doubt a fit. */
  public List<String> doubts(Fit fit) {
    List<String> doubts = new ArrayList<>();
    double onset = FirstLobe.frequency(embedding.site);
    if (onset < highest() && fit.harmonics() == 0) {
      doubts.add(
          "Grating lobes start at "
              + ghz(onset)
              + ", and the fit takes their power for loss. End the band there, or add harmonics.");
    }
    if (fit.residual() > POOR_RESIDUAL || fit.largest() > POOR_LARGEST) {
      doubts.add(
          "The fit is poor: it misses S by up to "
              + brief(fit.largest())
              + ". "
              + (embedding.unexplained() > fit.residual() / 2
                  ? "The entries disagree with any one thin screen among these layers. Check the"
                      + " layers, the reference planes and the ports, or fit one entry alone."
                  : "Narrow the band, add harmonics, or check the layers and reference planes."));
    }
    if (fit.negative()) {
      doubts.add(
          "The fit needs negative elements, which no passive screen has, so it means nothing"
              + " outside its band. Check the reference planes, the layers, and that the data"
              + " follow exp(+jωt).");
    }
    if (!(fit.spread() < LARGEST_SPREAD)) {
      doubts.add(
          "The data leave an element uncertain by over 10 %. Widen the band, or choose a simpler"
              + " model.");
    }
    return doubts;
  }
}
