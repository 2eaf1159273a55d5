package org.floquetry.design.internal.compare;

import static org.floquetry.base.internal.runtime.Words.brief;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.fit.CircuitModel;
import org.floquetry.circuit.internal.fit.Fit;
import org.floquetry.circuit.internal.fit.Host;
import org.floquetry.circuit.internal.fit.Observed;
import org.floquetry.circuit.internal.fit.Retrieval;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.curves.Measured;
import org.floquetry.design.internal.curves.Ports;
import org.floquetry.design.internal.curves.Series;
import org.floquetry.design.internal.text.Text;
import org.floquetry.fft.DesignException;

/**
 * The circuits of a screen, one for each polarisation of a file.
 *
 * @param report the elements and residuals, in words
 * @param item the lines of a stack file's item
 */
public record Fitted(
    List<String> report, List<String> item, List<SeriesPair> pairs, List<String> warnings) {
  /** A cross-polar entry above this is more than a solver's noise. */
  private static final double CROSS_POLAR = 0.03;

  /** Fits the simplest of some models to the co-polar entries. */
  public static Fitted of(Measured all, Host host, List<CircuitModel> models, int harmonics) {
    Measured data =
        all.only(series -> series.entry().isCopolar(), "that keeps its polarisation. Check --port.")
            .only(
                Series::isComplex,
                "with both magnitude and phase, and a fit needs both: magnitudes alone cannot tell"
                    + " L from C. Export real and imaginary parts, or a Touchstone file.");
    String name = data.file().name();
    if (data.ports().unpolarised() && data.incidence().theta() != 0) {
      throw Ports.needPolarisation(name);
    }
    double[] frequencies = data.frequencies();
    if (data.series().stream().anyMatch(one -> one.frequencies().size() < frequencies.length)) {
      throw new InputException(
          name + ": Its entries differ in frequencies. Pick one with --entry.");
    }
    List<String> report = new ArrayList<>(data.description());
    List<String> warnings = new ArrayList<>(all.warnings());
    List<SeriesPair> pairs = new ArrayList<>();
    Map<Polarisation, Branch> circuits = new EnumMap<>(Polarisation.class);
    for (Polarisation wave : Polarisation.values()) {
      List<Series> own =
          data.series().stream().filter(one -> one.entry().in().polarisation() == wave).toList();
      if (!own.isEmpty()) {
        try {
          Retrieval retrieval =
              new Retrieval(host, data.incidence(), Sweep.of(frequencies), observed(own));
          Fit fit = retrieval.fit(models, harmonics);
          circuits.put(wave, fit.circuit());
          report.addAll(describe(wave, fit, own));
          List<CircuitModel> plain = models.stream().filter(model -> model.order() == 1).toList();
          if (fit.model().order() > 1 && !plain.isEmpty()) {
            report.add(simpler(retrieval.fit(plain, harmonics)));
          }
          retrieval.doubts(fit).forEach(doubt -> warnings.add(wave + ": " + doubt));
          for (int k = 0; k < own.size(); k++) {
            Series one = own.get(k);
            pairs.add(
                new SeriesPair(
                    one,
                    Series.of(one.entry(), one.frequencies(), fit.response().get(k).values())));
          }
        } catch (DesignException refusal) {
          throw new InputException(name + ": " + refusal.getMessage());
        }
      }
    }
    warnings.addAll(crossPolar(all));
    List<String> item = new ArrayList<>();
    item.add("# Fitted from " + data.band() + ". The values include the effect of the layers.");
    if (circuits.size() == 1) {
      item.add("# The data hold one polarisation, and this gives both the same circuit.");
    }
    warnings.forEach(warning -> item.add("# warning: " + warning));
    item.addAll(CircuitText.item(circuits));
    return new Fitted(report, item, pairs, warnings);
  }

  private static List<Observed> observed(List<Series> series) {
    return series.stream()
        .map(one -> new Observed(one.entry().out(), one.entry().in(), one.values()))
        .toList();
  }

  private static List<String> describe(Polarisation wave, Fit fit, List<Series> series) {
    List<String> names = series.stream().map(one -> one.entry().name().substring(0, 3)).toList();
    return List.of(
        wave + ": " + fit.model().notation + ", from " + String.join(", ", names),
        "  elements: " + CircuitText.words(fit.circuit()),
        "  residual: "
            + Text.fixed(fit.residual(), 5)
            + " rms, "
            + Text.fixed(fit.largest(), 5)
            + " at most");
  }

  private static String simpler(Fit fit) {
    return "  with one resonance at most: "
        + CircuitText.words(fit.circuit())
        + ", "
        + Text.fixed(fit.residual(), 5)
        + " rms";
  }

  private static List<String> crossPolar(Measured data) {
    double largest =
        data.series().stream()
            .filter(one -> !one.entry().isCopolar())
            .flatMap(one -> one.magnitudes().stream())
            .reduce(0.0, Math::max);
    if (largest < CROSS_POLAR) {
      return List.of();
    }
    return List.of(
        "The data have cross-polar entries of up to "
            + brief(largest)
            + ", which a lumped screen cannot give, so the fit takes them for loss. Give the screen"
            + " as a shape or a map.");
  }
}
