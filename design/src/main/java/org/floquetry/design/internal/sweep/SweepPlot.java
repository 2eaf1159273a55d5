package org.floquetry.design.internal.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.figure.Footnotes;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.HeatPanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Spelling;

/** Plots a slice of a sweep: for each S-parameter, a family of curves beside a heat map. */
public final class SweepPlot {
  /** A cross-polar entry is left out unless it rises above this many dB. */
  private static final double WEAKEST = -50;

  /** The decibels that the colours span. */
  private static final double DEPTH = 40;

  /** More than the pixels of a heat map's width. */
  private static final int CELLS = 600;

  private final SweepGrid grid;
  private final Slice slice;
  private final List<Entry> entries = new ArrayList<>();
  private final boolean chosen;

  /** Plans a plot of these entries, or with none named, of those for a wave from the front. */
  public SweepPlot(SweepGrid grid, Slice slice, List<String> names) {
    this.grid = grid;
    this.slice = slice;
    chosen = !names.isEmpty();
    ParsedDesign design = grid.base();
    Map<String, Entry> known = new LinkedHashMap<>();
    Stream.of(Waves.values())
        .filter(waves -> design.circular() || waves == Waves.LINEAR)
        .flatMap(waves -> Entry.all(waves).stream())
        .forEach(entry -> known.put(entry.name(), entry));
    for (String name : names) {
      Entry entry = known.get(name.toUpperCase(Locale.ROOT));
      if (entry == null) {
        throw new InputException(
            "--entry: '" + name + "' is not known. " + Spelling.suggest(name, known.keySet()));
      }
      entries.add(entry);
    }
    if (!chosen) {
      Entry.all(design.waves()).stream()
          .filter(entry -> entry.in().side() == 1)
          .filter(entry -> entry.out().side() == (design.closed() ? 1 : 2))
          .forEach(entries::add);
    }
  }

  /** The figure. */
  public Picture picture(SweepResults results) {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    List<DoubleSummaryStatistics> coordinates = statistics(PointOutcome.COORDINATES);
    List<DoubleSummaryStatistics> levels = statistics(entries.size());
    List<Integer> traces = slice.traces();
    for (int trace : traces) {
      List<Slice.Sample> samples = slice.samples(results, trace);
      samples.forEach(sample -> span.accept(sample.x()));
      List<Slice.Sample> solved = samples.stream().filter(s -> s.row().length > 0).toList();
      for (Slice.Sample sample : solved) {
        IntStream.range(0, PointOutcome.COORDINATES)
            .forEach(at -> coordinates.get(at).accept(sample.row()[at]));
      }
      for (int at = 0; at < entries.size(); at++) {
        decibels(entries.get(at), solved).forEach(levels.get(at)::accept);
      }
    }
    if (coordinates.get(0).getCount() == 0) {
      throw grid.fault("Every point of the plot failed. Choose others with --at or --against.");
    }
    PlotAxis x = new PlotAxis(slice.abscissa(), span.getMin(), span.getMax());
    List<Panel> panels = new ArrayList<>();
    for (int at = 0; at < entries.size(); at++) {
      Entry entry = entries.get(at);
      if (chosen || entry.isCopolar() || levels.get(at).getMax() > WEAKEST) {
        panels.add(curves(results, entry, x));
        if (traces.size() > 1) {
          panels.add(heat(results, entry, x, levels.get(at)));
        }
      }
    }
    String conditions = slice.conditions(coordinates);
    Picture figure =
        Panel.figure(
            grid.base().title() + (conditions.isEmpty() ? "" : ", at " + conditions),
            Math.min(2, panels.size()),
            panels);
    return Footnotes.under(figure, results.estimatedError(), List.of());
  }

  private static List<DoubleSummaryStatistics> statistics(int count) {
    return Stream.generate(DoubleSummaryStatistics::new).limit(count).toList();
  }

  /** NaN stands for a failed point. */
  private List<Double> decibels(Entry entry, List<Slice.Sample> samples) {
    int real = PointOutcome.COORDINATES + grid.columns().titles().indexOf(entry.name() + "_re");
    return samples.stream()
        .map(Slice.Sample::row)
        .map(row -> row.length == 0 ? Double.NaN : Math.hypot(row[real], row[real + 1]))
        .map(Entry::decibels)
        .toList();
  }

  private Panel curves(SweepResults results, Entry entry, PlotAxis x) {
    List<Curve> curves = new ArrayList<>();
    for (int trace : evenly(slice.traces())) {
      List<Slice.Sample> samples = slice.samples(results, trace);
      boolean failed = samples.stream().allMatch(sample -> sample.row().length == 0);
      curves.add(
          new Curve(
              slice.legend(trace) + (failed ? " (failed)" : ""),
              samples.stream().map(Slice.Sample::x).toList(),
              decibels(entry, samples),
              curves.size(),
              false));
    }
    return new CurvePanel(
        entry.name(), x, CurvePanel.decibels(label(entry), curves), curves, List.of());
  }

  /** As many as there are colours or fewer, at equal steps so that the family reads evenly. */
  private static List<Integer> evenly(List<Integer> traces) {
    int step = (traces.size() + Curve.COLOURS - 1) / Curve.COLOURS;
    return IntStream.iterate(0, at -> at < traces.size(), at -> at + step)
        .mapToObj(traces::get)
        .toList();
  }

  private static String label(Entry entry) {
    return "|S" + entry.out().side() + entry.in().side() + "| (dB)";
  }

  private Panel heat(SweepResults results, Entry entry, PlotAxis x, DoubleSummaryStatistics level) {
    double[] lines = slice.traces().stream().mapToDouble(slice::level).toArray();
    List<double[]> rows =
        slice.traces().stream()
            .map(trace -> cells(entry, slice.samples(results, trace), x))
            .toList();
    double top = level.getMax() > -DEPTH ? Math.max(0, level.getMax()) : level.getMax();
    return new HeatPanel(
        entry.name(),
        x,
        HeatPanel.over(slice.ordinate(), lines),
        new PlotAxis(label(entry), Math.min(top - 1, Math.max(level.getMin(), top - DEPTH)), top),
        (across, up) ->
            rows.get(HeatPanel.nearest(lines, up))[
                Math.min(CELLS - 1, (int) (CELLS * (across - x.low()) / (x.high() - x.low())))],
        List.of(),
        false);
  }

  /** The nearest sample to each cell, and NaN beyond the trace's ends. */
  private double[] cells(Entry entry, List<Slice.Sample> samples, PlotAxis x) {
    double[] places = samples.stream().mapToDouble(Slice.Sample::x).toArray();
    List<Double> values = decibels(entry, samples);
    double[] cells = new double[CELLS];
    for (int cell = 0; cell < CELLS; cell++) {
      double place = x.low() + (x.high() - x.low()) * (cell + 0.5) / CELLS;
      boolean inside =
          places.length > 0 && place >= places[0] && place <= places[places.length - 1];
      cells[cell] = inside ? values.get(HeatPanel.nearest(places, place)) : Double.NaN;
    }
    return cells;
  }
}
