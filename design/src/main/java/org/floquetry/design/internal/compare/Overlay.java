package org.floquetry.design.internal.compare;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.floquetry.design.internal.curves.Series;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.yaml.PlotUnits;

/**
 * Our curves over a file's, as a plot or a table.
 *
 * @param ours what the legend calls our curves
 */
public record Overlay(
    String title, PlotUnits units, String ours, List<SeriesPair> pairs, List<String> warnings) {
  private static final double FLOOR = 1e-15;

  /** The content of a file of this extension. */
  public OutputFiles.Content content(Path file) {
    return OutputFiles.extension(file).equals("csv")
        ? OutputFiles.text(this::table)
        : OutputFiles.picture(file, this::picture);
  }

  private void table(Writer out) throws IOException {
    Csv.comments(out, "#", title, Map.of(), List.of(), warnings);
    Csv.row(
        out,
        List.of(
            "frequency_GHz", "entry", "data_abs", "data_phase_deg", "model_abs", "model_phase_deg"),
        List.of());
    for (SeriesPair pair : pairs) {
      List<Double> frequencies = pair.data().frequencies();
      for (int i = 0; i < frequencies.size(); i++) {
        List<String> cells =
            new ArrayList<>(
                List.of(Text.coordinate(frequencies.get(i) / 1e9), pair.data().entry().name()));
        for (Series series : List.of(pair.data(), pair.model())) {
          cells.add(series.magnitudes().isEmpty() ? "" : Text.number(series.magnitudes().get(i)));
          cells.add(series.phases().isEmpty() ? "" : Text.number(degrees(series.phases().get(i))));
        }
        Csv.row(out, cells, List.of());
      }
    }
  }

  private Picture picture() {
    List<SeriesPair> shown = SeriesPair.distinct(pairs);
    List<Curve> magnitudes = new ArrayList<>();
    List<Curve> phases = new ArrayList<>();
    for (int k = 0; k < shown.size(); k++) {
      SeriesPair pair = shown.get(k);
      for (boolean model : List.of(false, true)) {
        Series series = model ? pair.model() : pair.data();
        String label = series.entry().name() + " " + (model ? ours : "data");
        List<Double> x = series.frequencies().stream().map(f -> f / units.hertz()).toList();
        // Two curves that agree would hide each other in one colour.
        int colour = 2 * shown.size() <= Curve.COLOURS ? 2 * k + (model ? 1 : 0) : k;
        if (!pair.data().magnitudes().isEmpty()) {
          List<Double> y =
              series.magnitudes().stream().map(m -> 20 * Math.log10(Math.max(FLOOR, m))).toList();
          magnitudes.add(new Curve(label, x, y, colour, model));
        }
        if (!pair.data().phases().isEmpty()) {
          phases.add(phaseCurve(label, x, series.phases(), colour, model));
        }
      }
    }
    PlotAxis x =
        CurvePanel.spanning(
            units.frequencyAxis(),
            Stream.concat(magnitudes.stream(), phases.stream()).toList(),
            Curve::x);
    return Panel.figure(
        Text.oneLine(title),
        1,
        Stream.of(
                new CurvePanel(
                    "", x, CurvePanel.decibels("|S| (dB)", magnitudes), magnitudes, List.of()),
                new CurvePanel(
                    "", x, new PlotAxis("Phase (°)", -180, 180).padded(), phases, List.of()))
            .filter(panel -> !panel.curves().isEmpty())
            .toList());
  }

  /** The line is broken where the phase wraps. */
  private static Curve phaseCurve(
      String label, List<Double> x, List<Double> phases, int colour, boolean dashed) {
    List<Double> across = new ArrayList<>();
    List<Double> up = new ArrayList<>();
    for (int i = 0; i < x.size(); i++) {
      double phase = degrees(phases.get(i));
      if (i > 0 && Math.abs(phase - degrees(phases.get(i - 1))) > 180) {
        across.add(x.get(i));
        up.add(Double.NaN);
      }
      across.add(x.get(i));
      up.add(phase);
    }
    return new Curve(label, across, up, colour, dashed);
  }

  private static double degrees(double radians) {
    return Math.IEEEremainder(Math.toDegrees(radians), 360);
  }
}
