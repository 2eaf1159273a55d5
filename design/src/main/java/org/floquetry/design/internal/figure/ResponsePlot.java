package org.floquetry.design.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.yaml.PlotUnits;

/**
 * Plots a run for a wave from the front. With one angle, all polarisations share a panel. With
 * several, each has its own. A run at one frequency is plotted against the angle.
 */
public final class ResponsePlot {
  /** A cross-polar curve is left out unless it rises above −50 dB. */
  private static final double WEAKEST = 3e-3;

  private static final int LONGEST_TITLE = 64;

  private final Run run;
  private final PlotUnits units;
  private final String abscissa;
  private final double spread;

  /** The samples of each curve, by the words that tell it from the others. */
  private final Map<String, List<Sample>> series = new LinkedHashMap<>();

  private record Sample(double x, Response response, Observation wave, int index) {}

  /** Arranges a run, with or without the band that the error of its maps allows. */
  public ResponsePlot(Run run, boolean banded) {
    this.run = run;
    units = run.design().units();
    List<Response> responses = run.responses();
    boolean overAngle = responses.size() > 1 && responses.get(0).size() == 1;
    spread =
        banded && !overAngle
            ? responses.stream().mapToDouble(Response::frequencyError).max().orElse(0)
            : 0;
    long thetas = responses.stream().map(r -> r.incidence().theta()).distinct().count();
    boolean overTheta = thetas * thetas >= responses.size();
    abscissa = !overAngle ? units.frequencyAxis() : overTheta ? "θ (°)" : "φ (°)";
    for (Response response : responses) {
      Incidence wave = response.incidence();
      Observation observed = run.design().observed(response);
      if (overAngle) {
        String other =
            (overTheta ? "φ = " : "θ = ")
                + Words.brief(Math.toDegrees(overTheta ? wave.phi() : wave.theta()))
                + "°";
        series
            .computeIfAbsent(other, key -> new ArrayList<>())
            .add(
                new Sample(
                    Math.toDegrees(overTheta ? wave.theta() : wave.phi()), response, observed, 0));
      } else {
        series.put(
            Text.angles(wave),
            IntStream.range(0, response.size())
                .mapToObj(
                    i -> new Sample(response.frequency(i) / units.hertz(), response, observed, i))
                .toList());
      }
    }
  }

  /** The entries worth plotting for a wave from the front, transmission first. */
  public static List<Entry> visible(List<Response> responses, ParsedDesign design) {
    List<Entry> entries = new ArrayList<>();
    for (int side = design.closed() ? 1 : 2; side >= 1; side--) {
      for (Entry entry : Entry.all(design.waves())) {
        if (entry.in().side() == 1
            && entry.out().side() == side
            && (entry.isCopolar()
                || responses.stream()
                    .anyMatch(
                        r -> Arrays.stream(entry.magnitudes(r)).anyMatch(m -> m > WEAKEST)))) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  int columns() {
    return series.size() == 1 ? 1 : 2;
  }

  /** The figure. */
  public Picture picture(Shown shown) {
    List<Panel> panels = new ArrayList<>(panels(shown.measures()));
    panels.addAll(panelsOf(shown.curves()));
    int columns = Math.min(columns(), panels.size());
    if (shown.orders()) {
      List<Panel> orders = new OrdersPlot(run).panels();
      panels.addAll(orders);
      columns = Math.min(2, panels.size());
    }
    String title = Text.shortened(run.design().title(), LONGEST_TITLE * columns);
    boolean ordersAlone = shown.measures().isEmpty() && shown.curves().isEmpty();

    return Footnotes.under(
        Panel.figure(title + (ordersAlone ? "" : scope()), columns, panels),
        run.estimatedError(),
        run.warnings());
  }

  /** The panels of some quantities. Under one wave, those that measure the same share a panel. */
  List<CurvePanel> panelsOf(List<NamedQuantity> quantities) {
    List<String> names = Curve.someOf(List.copyOf(series.keySet()), Curve.COLOURS);
    Map<String, List<NamedQuantity>> groups = new LinkedHashMap<>();
    for (NamedQuantity quantity : quantities) {
      String key = names.size() == 1 ? quantity.axis() + quantity.scale() : quantity.name();
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(quantity);
    }
    List<CurvePanel> panels = new ArrayList<>();
    for (List<NamedQuantity> group : groups.values()) {
      List<Curve> curves = new ArrayList<>();
      for (NamedQuantity quantity : group) {
        for (String name : names) {
          boolean alone = names.size() == 1;
          curves.add(
              curve(
                  alone ? quantity.subject() : name,
                  name,
                  quantity,
                  curves.size(),
                  alone && curves.size() % 2 == 1));
        }
      }
      panels.add(
          panel(names.size() == 1 ? names.get(0) : group.get(0).subject(), curves, group.get(0)));
    }
    return panels;
  }

  /** The words after a title that say which frequency, and how many of the angles, are shown. */
  String scope() {
    String shown =
        series.size() > Curve.COLOURS
            ? " (" + Curve.COLOURS + " of " + series.size() + " angles)"
            : "";
    Response first = run.responses().get(0);
    String at = first.size() == 1 ? " at " + units.frequency(first.frequency(0)) : "";
    return at
        + shown
        + (spread > 0 ? ", within ±" + Words.brief(100 * spread) + " % in frequency" : "");
  }

  List<CurvePanel> panels(List<Measure> measures) {
    List<Entry> visible = visible(run.responses(), run.design());
    List<String> names = Curve.someOf(List.copyOf(series.keySet()), Curve.COLOURS);
    List<CurvePanel> panels = new ArrayList<>();
    for (Measure measure : measures) {
      // A wave's axial ratio is the same for both entries that it gives.
      List<Entry> entries =
          visible.stream()
              .filter(entry -> measure != Measure.AXIAL_RATIO || entry.isCopolar())
              .toList();
      if (names.size() == 1) {
        for (int side = run.design().closed() ? 1 : 2; side >= 1; side--) {
          panels.add(ofSide(side, entries, names.get(0), measure));
        }
      } else {
        for (Entry entry :
            entries.stream().sorted(Comparator.comparing(e -> !e.isCopolar())).toList()) {
          List<Curve> curves =
              IntStream.range(0, names.size())
                  .filter(i -> !isDrowned(entry, names.get(i), measure))
                  .mapToObj(
                      i -> curve(names.get(i), names.get(i), measure.of(entry.name()), i, false))
                  .toList();
          if (!curves.isEmpty()) {
            String title = measure == Measure.AXIAL_RATIO ? entry.waveIn() + " in" : entry.name();
            panels.add(panel(title, curves, measure.of(entry.name())));
          }
        }
      }
    }
    return panels;
  }

  /**
   * Whether a curve stays 50 dB under the other polarisation of the same wave, which is plotted. An
   * entry that symmetry makes zero comes out as numerical noise, and a plot of its phase would
   * mislead.
   */
  private boolean isDrowned(Entry entry, String name, Measure measure) {
    if (measure == Measure.AXIAL_RATIO) {
      return false;
    }
    Polarisation other =
        entry.out().polarisation() == Polarisation.TE ? Polarisation.TM : Polarisation.TE;
    Entry rival = new Entry(Port.of(entry.out().side(), other), entry.in(), entry.waves());
    double strongest = largest(rival, name);
    return largest(entry, name) < WEAKEST * strongest && (rival.isCopolar() || strongest > WEAKEST);
  }

  private double largest(Entry entry, String name) {
    return series.getOrDefault(name, List.of()).stream()
        .mapToDouble(sample -> entry.of(sample.response, sample.index).abs())
        .max()
        .orElse(0);
  }

  private CurvePanel ofSide(int side, List<Entry> entries, String name, Measure measure) {
    List<Curve> curves = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.out().side() == side && !isDrowned(entry, name, measure)) {
        // The second of each pair is dashed, so that a symmetric stack shows both.
        int colour =
            (entry.isCopolar() ? 0 : 2) + (entry.in().polarisation() == Polarisation.TE ? 0 : 1);
        String label = measure == Measure.AXIAL_RATIO ? entry.waveIn() + " in" : entry.label();
        curves.add(curve(label, name, measure.of(entry.name()), colour, colour % 2 == 1));
      }
    }
    return panel(
        (side == 2 ? "Transmission, " : "Reflection, ") + name,
        curves,
        measure.of("S" + side + "1_TE_TE"));
  }

  private Curve curve(
      String label, String name, NamedQuantity quantity, int colour, boolean dashed) {
    List<Sample> samples =
        series.getOrDefault(name, List.of()).stream()
            .sorted(Comparator.comparingDouble(Sample::x))
            .toList();
    double[] values =
        quantity.joined(
            samples.stream()
                .mapToDouble(sample -> quantity.at(sample.wave, sample.index))
                .toArray());
    return QuantityCurves.broken(
        quantity,
        new Curve(
            label,
            samples.stream().map(Sample::x).toList(),
            Arrays.stream(values).boxed().toList(),
            colour,
            dashed,
            spread));
  }

  private CurvePanel panel(String title, List<Curve> curves, NamedQuantity quantity) {
    Response first = run.responses().get(0);
    double end = first.frequency(first.size() - 1);
    List<CurvePanel.Span> lobes =
        run.responses().stream()
            .flatMap(response -> response.onsets().stream())
            .map(Onset::frequency)
            .filter(onset -> first.size() > 1 && onset < end)
            .sorted()
            .limit(1)
            .map(
                onset ->
                    new CurvePanel.Span(
                        run.responses().size() == 1 ? "grating lobes" : "lobes at some angle",
                        Math.max(first.frequency(0), onset) / units.hertz(),
                        end / units.hertz()))
            .toList();
    return new CurvePanel(
        title,
        CurvePanel.spanning(abscissa, curves, Curve::x),
        QuantityCurves.axis(quantity, curves),
        curves,
        lobes);
  }
}
