package org.floquetry.design.internal.figure;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Resources;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.text.Version;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.write.Summary;
import org.floquetry.importer.FieldMap;
import org.floquetry.profile.internal.map.Review;

/**
 * A run as one page of HTML. Its Content Security Policy lets it load nothing and run no script but
 * its own.
 */
public final class HtmlReport {
  private static final int MOST_PICTURES = 24;
  private static final MathContext READ_OUT = new MathContext(7);

  private final Run run;
  private final ParsedDesign design;
  private final Writer out;

  public HtmlReport(Run run, Writer out) {
    this.run = run;
    this.design = run.design();
    this.out = out;
  }

  /** Writes the page with these measures, or with all that the run allows if none is given. */
  public void write(List<Measure> measures, boolean banded) throws IOException {
    String script = Resources.text("report.js");
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
            + " style-src 'unsafe-inline'; script-src 'sha256-"
            + digest(script)
            + "'\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<link rel=\"icon\" href=\"data:,\">\n");
    element("title", design.title());
    out.write("<style>\n" + Resources.text("report.css") + "</style>\n</head>\n<body>\n");
    element("h1", design.title());
    element(
        "p",
        Version.TEXT + ". Time factor exp(+jωt). Reference planes on the stack's outer faces.");
    list("Warnings", "warnings", run.warnings());
    element("h2", "Stack");
    figure(StackPlot.of(design), "Not to scale.");
    screens();
    curves(measures, banded);
    element("h2", "Bands and peaks");
    block(String.join("\n", Summary.of(run)));
    list("Notes", "notes", run.notes());
    maps();
    input();
    out.write(
        "<div id=\"read-out\" hidden></div>\n<script>" + script + "</script>\n</body>\n</html>\n");
  }

  private void screens() throws IOException {
    Map<Item.Screen, List<String>> numbers = new LinkedHashMap<>();
    for (int i = 0; i < design.items().size(); i++) {
      if (design.items().get(i) instanceof Item.Screen screen) {
        numbers.computeIfAbsent(screen, key -> new ArrayList<>()).add(Integer.toString(i + 1));
      }
    }
    for (Map.Entry<Item.Screen, List<String>> entry :
        first("Screens", List.copyOf(numbers.entrySet()))) {
      figure(
          ScreenPlot.of(design, entry.getKey()),
          Text.shortened(String.join(", ", entry.getValue()), 24)
              + ". "
              + ScreenPlot.name(entry.getKey()));
    }
  }

  private boolean isOfPatch(FieldMap map) {
    return design.items().stream()
        .anyMatch(
            item ->
                item instanceof Item.Screen screen
                    && !screen.aperture()
                    && screen.drawing().maps().contains(map));
  }

  private void maps() throws IOException {
    List<FieldMap> maps =
        design.items().stream()
            .flatMap(
                item ->
                    item instanceof Item.Screen screen
                        ? screen.drawing().maps().stream()
                        : Stream.empty())
            .distinct()
            .toList();
    for (FieldMap map : first("Maps, as exported", maps)) {
      figure(
          MapPlot.of(map, Review.of(map, isOfPatch(map), Optional.empty()).outline()), map.name());
    }
  }

  /** Starts a section of pictures, if it has any, and returns those that it has room for. */
  private <T> List<T> first(String heading, List<T> all) throws IOException {
    boolean cut = all.size() > MOST_PICTURES;
    if (!all.isEmpty()) {
      element("h2", heading + (cut ? " (" + MOST_PICTURES + " of " + all.size() + ")" : ""));
    }
    return cut ? all.subList(0, MOST_PICTURES) : all;
  }

  private void curves(List<Measure> chosen, boolean banded) throws IOException {
    List<Measure> all =
        Stream.of(Measure.values())
            .filter(measure -> measure != Measure.DELAY || run.responses().get(0).size() > 1)
            .filter(measure -> measure != Measure.AXIAL_RATIO || run.design().circular())
            .toList();
    ResponsePlot plot = new ResponsePlot(run, banded);
    for (Measure measure : chosen.isEmpty() ? all : chosen) {
      List<CurvePanel> panels = plot.panels(List.of(measure));
      List<Box> boxes = Panel.boxes(panels.size(), plot.columns());
      String data =
          Json.text(
              json -> {
                json.writeStartArray();
                for (int i = 0; i < panels.size(); i++) {
                  panel(json, panels.get(i), boxes.get(i));
                }
                json.writeEndArray();
              });
      element("h2", measure.heading() + plot.scope());
      out.write("<div class=\"plot\" data-panels=\"" + Text.markup(data.strip()) + "\">\n");
      out.write(Panel.figure("", plot.columns(), panels).svg() + "</div>\n");
    }
  }

  /** What the script needs to find the samples under the pointer. */
  private static void panel(JsonGenerator json, CurvePanel panel, Box box) throws IOException {
    json.writeStartObject();
    numbers(json, "box", List.of(box.left(), box.top(), box.width(), box.height()));
    json.writeNumberField("low", panel.x().low());
    json.writeNumberField("high", panel.x().high());
    json.writeStringField("across", panel.x().label());
    json.writeStringField("up", panel.y().label());
    json.writeArrayFieldStart("curves");
    for (Curve curve : panel.curves()) {
      json.writeStartObject();
      json.writeStringField("label", curve.label());
      json.writeNumberField("colour", curve.rgb());
      numbers(json, "x", curve.x());
      numbers(json, "y", curve.y());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void numbers(JsonGenerator json, String name, List<Double> values)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (double value : values) {
      if (Double.isFinite(value)) {
        json.writeNumber(BigDecimal.valueOf(value).round(READ_OUT));
      } else {
        json.writeNull();
      }
    }
    json.writeEndArray();
  }

  private void input() throws IOException {
    element("h2", "Input");
    element("p", design.file().name());
    if (!design.parameters().isEmpty()) {
      element(
          "p",
          design.parameters().entrySet().stream()
              .map(entry -> entry.getKey() + " = " + Text.coordinate(entry.getValue()))
              .collect(Collectors.joining(", ", "Solved with ", ".")));
    }
    block(design.file().text());
  }

  private void list(String heading, String kind, List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      element("h2", heading);
      out.write("<ul class=\"" + kind + "\">\n");
      for (String line : lines) {
        element("li", line);
      }
      out.write("</ul>\n");
    }
  }

  private void figure(Picture picture, String caption) throws IOException {
    out.write("<figure>\n" + picture.svg());
    element("figcaption", caption);
    out.write("</figure>\n");
  }

  /** A browser drops the first line break of a pre element. */
  private void block(String text) throws IOException {
    out.write("<pre>\n" + Text.markup(text) + "</pre>\n");
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + Text.markup(Text.oneLine(text)) + "</" + tag + ">\n");
  }

  private static String digest(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
