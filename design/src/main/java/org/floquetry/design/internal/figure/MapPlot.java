package org.floquetry.design.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.design.internal.plot.HeatPanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.importer.FieldMap;

/** A picture of the first field of a map, under the outline of its support. */
public final class MapPlot {
  private MapPlot() {}

  /** The picture. */
  public static Picture of(FieldMap map, List<List<Vector2>> support) {
    double[] x = Arrays.stream(map.x()).map(value -> value * 1e3).toArray();
    double[] y = Arrays.stream(map.y()).map(value -> value * 1e3).toArray();
    FieldMap.Field field = map.fields().get(0);
    double[] values = field.values();
    double[] size = new double[x.length * y.length];
    Arrays.setAll(
        size,
        p ->
            Math.hypot(
                Math.hypot(values[4 * p], values[4 * p + 1]),
                Math.hypot(values[4 * p + 2], values[4 * p + 3])));
    double peak = Arrays.stream(size).max().orElse(1);
    String at =
        field.frequency().isPresent() ? " at " + Words.ghz(field.frequency().getAsDouble()) : "";
    HeatPanel panel =
        new HeatPanel(
            "Tangential "
                + map.quantity().map(Enum::toString).orElse("field")
                + at
                + (support.isEmpty() ? "; no support found" : "; support in red"),
            HeatPanel.over("x (mm)", x),
            HeatPanel.over("y (mm)", y),
            new PlotAxis("Magnitude (dB from the peak)", -50, 0),
            (across, up) ->
                Entry.decibels(
                    size[HeatPanel.nearest(y, up) * x.length + HeatPanel.nearest(x, across)]
                        / peak),
            support.stream()
                .map(
                    ring ->
                        ring.stream()
                            .flatMapToDouble(p -> DoubleStream.of(p.x() * 1e3, p.y() * 1e3))
                            .toArray())
                .toList(),
            true);
    Picture figure = Panel.figure(map.name().replaceAll(".*[/\\\\]", ""), 1, List.of(panel));
    double aspect = (panel.x().high() - panel.x().low()) / (panel.y().high() - panel.y().low());
    return new Picture(
        (int) Math.min(figure.width(), 190 + 380 * Math.max(1, aspect)),
        figure.height(),
        figure.drawing());
  }
}
