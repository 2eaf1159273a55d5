package org.floquetry.design.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.design.internal.figure.Footnotes;
import org.floquetry.design.internal.figure.Measure;
import org.floquetry.design.internal.figure.QuantityCurves;
import org.floquetry.design.internal.figure.Shown;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.HeatPanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.stackfile.ParsedDesign;

/** Plots a slice of a sweep: for each quantity, a family of curves beside a heat map. */
final class SweepPlot {
  /** A cross-polar entry is left out unless it rises above −50 dB. */
  private static final double WEAKEST = 3e-3;

  /** The decibels that the colours span. */
  private static final double DEPTH = 40;

  /** More than the pixels of a heat map's width. */
  private static final int CELLS = 600;

  private final SweepGrid grid;
  private final Slice slice;
  private final SweepResults results;
  private final PlotAxis x;
  private final String conditions;

  /** The entries for a wave from the front that are worth a plot. */
  private final List<Entry> visible;

  SweepPlot(SweepGrid grid, Slice slice, SweepResults results) {
    this.grid = grid;
    this.slice = slice;
    this.results = results;
    ParsedDesign design = grid.base();
    List<Entry> entries =
        Entry.all(design.waves()).stream()
            .filter(
                entry -> entry.in().side() == 1 && entry.out().side() == (design.closed() ? 1 : 2))
            .toList();
    List<NamedQuantity> sizes =
        entries.stream().map(entry -> Quantities.named(entry.name() + "_abs")).toList();
    double[] largest = new double[entries.size()];
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    List<DoubleSummaryStatistics> coordinates =
        Stream.generate(DoubleSummaryStatistics::new).limit(PointOutcome.COORDINATES).toList();
    for (int trace : slice.traces()) {
      for (Slice.Sample sample : slice.samples(results, trace)) {
        span.accept(sample.x());
        sample
            .wave()
            .ifPresent(
                wave -> {
                  coordinates.get(0).accept(wave.frequency(sample.index()));
                  coordinates.get(1).accept(Math.toDegrees(wave.incidence().theta()));
                  coordinates.get(2).accept(Math.toDegrees(wave.incidence().phi()));
                  Arrays.setAll(
                      largest, at -> Math.max(largest[at], sizes.get(at).at(wave, sample.index())));
                });
      }
    }
    if (coordinates.get(0).getCount() == 0) {
      throw grid.fault("Every point of the plot failed. Choose others with --at or --against.");
    }
    x = slice.abscissa(span.getMin(), span.getMax());
    conditions = slice.conditions(coordinates);
    // What symmetry makes zero comes out as noise, whose phase would mislead. Only the strongest is
    // always kept.
    double floor = Math.min(WEAKEST, Arrays.stream(largest).max().orElseThrow());
    boolean linear = design.waves() == Waves.LINEAR;
    visible =
        entries.stream()
            .filter(
                entry -> (linear && entry.isCopolar()) || largest[entries.indexOf(entry)] >= floor)
            .toList();
  }

  /** The words after a title that say what is held. */
  String scope() {
    return conditions.isEmpty() ? "" : ", at " + conditions;
  }

  Picture picture(Shown shown) {
    List<NamedQuantity> all =
        Stream.concat(
                shown.measures().stream().flatMap(measure -> quantities(measure).stream()),
                shown.curves().stream())
            .toList();
    List<Panel> panels = panels(all);
    return Footnotes.under(
        Panel.figure(grid.base().title() + scope(), Math.min(2, panels.size()), panels),
        results.estimatedError(),
        results.warnings());
  }

  /** A measure of the visible entries. The two entries of one wave have one axial ratio. */
  List<NamedQuantity> quantities(Measure measure) {
    return visible.stream()
        .map(entry -> measure.of(entry.name()).name())
        .distinct()
        .map(Quantities::named)
        .toList();
  }

  List<Panel> panels(List<NamedQuantity> quantities) {
    List<Panel> panels = new ArrayList<>();
    for (NamedQuantity quantity : quantities) {
      panels.add(curves(quantity));
      if (slice.traces().size() > 1) {
        panels.add(heat(quantity));
      }
    }
    return panels;
  }

  /** NaN stands for a failed point. */
  private static double[] values(NamedQuantity quantity, List<Slice.Sample> samples) {
    return quantity.joined(
        samples.stream()
            .mapToDouble(
                sample ->
                    sample.wave().map(wave -> quantity.at(wave, sample.index())).orElse(Double.NaN))
            .toArray());
  }

  private Panel curves(NamedQuantity quantity) {
    List<Curve> curves = new ArrayList<>();
    for (int trace : evenly(slice.traces())) {
      List<Slice.Sample> samples = slice.samples(results, trace);
      boolean failed = samples.stream().allMatch(sample -> sample.wave().isEmpty());
      curves.add(
          QuantityCurves.broken(
              quantity,
              new Curve(
                  slice.legend(trace) + (failed ? " (failed)" : ""),
                  samples.stream().map(Slice.Sample::x).toList(),
                  Arrays.stream(values(quantity, samples)).boxed().toList(),
                  curves.size(),
                  false)));
    }
    return new CurvePanel(
        quantity.subject(), x, QuantityCurves.axis(quantity, curves), curves, List.of());
  }

  /** As many as there are colours or fewer, at equal steps so that the family reads evenly. */
  private static List<Integer> evenly(List<Integer> traces) {
    int step = (traces.size() + Curve.COLOURS - 1) / Curve.COLOURS;
    return IntStream.iterate(0, at -> at < traces.size(), at -> at + step)
        .mapToObj(traces::get)
        .toList();
  }

  private Panel heat(NamedQuantity quantity) {
    double[] lines = slice.traces().stream().mapToDouble(slice::level).toArray();
    List<double[]> rows =
        slice.traces().stream()
            .map(trace -> cells(quantity, slice.samples(results, trace)))
            .toList();
    return new HeatPanel(
        quantity.subject(),
        x,
        HeatPanel.over(slice.ordinate(), lines).marked(Arrays.stream(lines).boxed().toList()),
        colours(
            quantity,
            rows.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics()),
        (across, up) ->
            rows.get(HeatPanel.nearest(lines, up))[
                Math.min(CELLS - 1, (int) (CELLS * (across - x.low()) / (x.high() - x.low())))],
        List.of(),
        false);
  }

  private static PlotAxis colours(NamedQuantity quantity, DoubleSummaryStatistics values) {
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 0 : values.getMax();
    if (quantity.scale() != NamedQuantity.Scale.LEVEL) {
      return QuantityCurves.range(quantity, low, high);
    }
    double top = high > -DEPTH ? Math.max(0, high) : high;
    return new PlotAxis(quantity.axis(), Math.min(top - 1, Math.max(low, top - DEPTH)), top);
  }

  /** The nearest sample to each cell, and NaN beyond the trace's ends. */
  private double[] cells(NamedQuantity quantity, List<Slice.Sample> samples) {
    double[] places = samples.stream().mapToDouble(Slice.Sample::x).toArray();
    double[] values = values(quantity, samples);
    double[] cells = new double[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      double place = x.low() + (x.high() - x.low()) * (cell + 0.5) / CELLS;
      boolean inside =
          places.length > 0 && place >= places[0] && place <= places[places.length - 1];
      cells[cell] = inside ? values[HeatPanel.nearest(places, place)] : Double.NaN;
    }
    return cells;
  }
}
