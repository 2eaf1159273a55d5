package org.floquetry.design.internal.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.field.CutPlane;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.sketch.Declarations;
import org.floquetry.design.internal.sketch.ScreenCopies;
import org.floquetry.design.internal.write.Json;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.Quantity;

/**
 * One panel of the fields, in the stack file's unit of length. The figure and the studio both draw
 * it.
 *
 * @param values on the scale, by rows from the bottom. The first and last lie on the axes' ends
 * @param peak the largest magnitude, with its unit
 * @param edges lines of x and y in turn, along outlines and the faces of layers
 * @param metal such lines where a cut meets metal
 * @param arrows such lines that show the field's direction
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FieldView(
    String title,
    PlotAxis x,
    PlotAxis y,
    PlotAxis scale,
    int columns,
    double[] values,
    String peak,
    List<double[]> edges,
    List<double[]> metal,
    List<double[]> arrows) {
  /** The range of the cut in dB. Near fields would hide the plane waves on a linear scale. */
  private static final double RANGE = 40;

  /** The cut's scale reaches at least this far under the incident wave, in dB. */
  private static final double FLOOR = -20;

  /** The panels of the screens, and last that of the cut. */
  public static List<FieldView> of(FieldSamples samples) {
    List<FieldView> views = new ArrayList<>();
    for (int i = 0; i < samples.maps.size(); i++) {
      views.add(ofScreen(samples, samples.plan.screens().get(i), samples.maps.get(i)));
    }
    views.add(ofCut(samples));
    return views;
  }

  private static FieldView ofScreen(FieldSamples samples, FieldPlan.Shown shown, FieldMap map) {
    double metres = samples.declared.length().size();
    double[] field = map.fields().get(0).values();
    double[] sizes = new double[field.length / 4];
    Arrays.setAll(sizes, p -> Math.sqrt(Products.dot(field, 4 * p, field, 4 * p, 4)));
    double peak = Arrays.stream(sizes).max().orElseThrow();
    // A prefix keeps the ticks short, as the current of a 1 V/m wave is some mA/m.
    boolean current = shown.quantity() == Quantity.J;
    double factor = current ? 1e3 : 1;
    String unit = current ? "mA/m" : "V/m";
    double top = Math.max(Double.MIN_NORMAL, factor * peak);
    ScreenCopies copies =
        ScreenCopies.of(samples.design, shown.index(), Math.max(-map.x()[0], -map.y()[0]));
    return new FieldView(
        map.name() + (current ? ": current" : ": tangential E"),
        axis(samples, "x", map.x()),
        axis(samples, "y", map.y()),
        new PlotAxis("|" + shown.quantity() + "| (" + unit + ")", 0, top),
        map.x().length,
        Arrays.stream(sizes).map(size -> factor * size).toArray(),
        Words.brief(factor * peak) + " " + unit,
        copies.rings().stream()
            .map(ring -> line(Stream.concat(ring.stream(), ring.stream().limit(1)), metres))
            .toList(),
        List.of(),
        Arrows.of(map, sizes).stream().map(arrow -> line(arrow.stream(), metres)).toList());
  }

  private static FieldView ofCut(FieldSamples samples) {
    CutPlane cut = samples.cut;
    double metres = samples.declared.length().size();
    int columns = cut.depths().length;
    double[] levels = new double[columns * cut.along().length];
    Arrays.setAll(
        levels,
        at -> {
          double[] field = samples.field.onCut(at / columns, at % columns);
          return Entry.decibels(Math.sqrt(Products.dot(field, 0, field, 0, CutPlane.VALUES / 2)));
        });
    double peak = Arrays.stream(levels).max().orElseThrow();
    double half = -cut.along()[0];
    List<double[]> metal = new ArrayList<>();
    for (int screen = 0; screen < samples.depths.screens().size(); screen++) {
      double z = samples.depths.screens().get(screen) / metres;
      double[] ends =
          ScreenCopies.of(samples.design, screen, Math.max(half, Math.abs(cut.offset())))
              .metal(cut.alongX(), cut.offset());
      for (int at = 0; at + 1 < ends.length; at += 2) {
        metal.add(new double[] {z, ends[at] / metres, z, ends[at + 1] / metres});
      }
    }
    return new FieldView(
        "Cut at "
            + (cut.alongX() ? "y" : "x")
            + " = "
            + FieldSamples.inUnit(cut.offset(), samples.declared.length())
            + ": E",
        axis(samples, "z", cut.depths()),
        axis(samples, cut.alongX() ? "x" : "y", cut.along()),
        new PlotAxis(
            "|E| (dB from incident)", Math.min(FLOOR, Math.ceil(peak) - RANGE), Math.ceil(peak)),
        columns,
        levels,
        Words.brief(Math.pow(10, peak / 20)) + " V/m",
        samples.depths.layers().stream()
            .flatMap(layer -> Stream.of(layer.front(), layer.back()))
            .distinct()
            .map(z -> line(Stream.of(new Vector2(z, -half), new Vector2(z, half)), metres))
            .toList(),
        metal,
        List.of());
  }

  private static PlotAxis axis(FieldSamples samples, String name, double[] points) {
    Declarations.Unit unit = samples.declared.length();
    return new PlotAxis(
        name + " (" + unit.name() + ")",
        points[0] / unit.size(),
        points[points.length - 1] / unit.size());
  }

  private static double[] line(Stream<Vector2> points, double metres) {
    return points.flatMapToDouble(p -> DoubleStream.of(p.x() / metres, p.y() / metres)).toArray();
  }

  /** Its largest value, in words. */
  public String summary() {
    return title + " up to " + peak;
  }

  /** The value at a point, interpolated between the four samples around it. */
  double at(double across, double up) {
    int rows = values.length / columns;
    double column = (across - x.low()) / (x.high() - x.low()) * (columns - 1);
    double row = (up - y.low()) / (y.high() - y.low()) * (rows - 1);
    int left = Math.min((int) column, columns - 2);
    int below = Math.min((int) row, rows - 2);
    int at = below * columns + left;
    double lower = values[at] + (column - left) * (values[at + 1] - values[at]);
    double upper =
        values[at + columns] + (column - left) * (values[at + columns + 1] - values[at + columns]);
    return lower + (row - below) * (upper - lower);
  }

  /** Writes all panels. Each value is one byte along its scale, in Base64. */
  public static void write(JsonGenerator json, FieldSamples samples) throws IOException {
    Json.start(json);
    json.writeStringField("heading", samples.heading());
    Json.texts(json, "warnings", samples.warnings());
    Json.texts(json, "notes", samples.notes());
    json.writeArrayFieldStart("panels");
    for (FieldView view : of(samples)) {
      view.write(json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", title);
    write(json, "x", x);
    write(json, "y", y);
    write(json, "scale", scale);
    json.writeNumberField("columns", columns);
    byte[] shares = new byte[values.length];
    for (int at = 0; at < shares.length; at++) {
      shares[at] =
          (byte)
              Math.round(
                  255 * Math.max(0, (values[at] - scale.low()) / (scale.high() - scale.low())));
    }
    json.writeBinaryField("values", shares);
    write(json, "edges", edges);
    write(json, "metal", metal);
    write(json, "arrows", arrows);
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, PlotAxis axis) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("label", axis.label());
    json.writeNumberField("low", axis.low());
    json.writeNumberField("high", axis.high());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, List<double[]> lines)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double[] line : lines) {
      json.writeArray(line, 0, line.length);
    }
    json.writeEndArray();
  }
}
