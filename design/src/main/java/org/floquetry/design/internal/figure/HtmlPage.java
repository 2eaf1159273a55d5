package org.floquetry.design.internal.figure;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.CurvePanel;
import org.floquetry.design.internal.plot.Panel;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.text.Resources;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.text.Version;
import org.floquetry.design.internal.write.Json;

/**
 * One page of HTML. Its Content Security Policy lets it load nothing and run no script but its own.
 */
public final class HtmlPage {
  private static final MathContext READ_OUT = new MathContext(7);

  private final Writer out;
  private final String script = Resources.text("report.js");

  public HtmlPage(Writer out) {
    this.out = out;
  }

  /** Starts the page, with its warnings at the top. */
  public void begin(String title, List<String> warnings) throws IOException {
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
            + " style-src 'unsafe-inline'; script-src 'sha256-"
            + digest(script)
            + "'\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    out.write("<link rel=\"icon\" href=\"data:,\">\n");
    element("title", title);
    out.write("<style>\n" + Resources.text("report.css") + "</style>\n</head>\n<body>\n");
    element("h1", title);
    element(
        "p",
        Version.TEXT + ". Time factor exp(+jωt). Reference planes on the stack's outer faces.");
    list("Warnings", "warnings", warnings);
  }

  /** Ends it with the stack file, and the values of the parameters that held throughout. */
  public void end(StackFile file, Map<String, Double> parameters) throws IOException {
    element("h2", "Input");
    element("p", file.name());
    if (!parameters.isEmpty()) {
      element(
          "p",
          parameters.entrySet().stream()
              .map(entry -> entry.getKey() + " = " + Text.coordinate(entry.getValue()))
              .collect(Collectors.joining(", ", "Solved with ", ".")));
    }
    block(file.text());
    out.write(
        "<div id=\"read-out\" hidden></div>\n<script>" + script + "</script>\n</body>\n</html>\n");
  }

  /** A section of panels, if there are any. Pointing at a curve reads it out. */
  public void plot(String heading, int columns, List<? extends Panel> panels) throws IOException {
    if (panels.isEmpty()) {
      return;
    }
    List<Box> boxes = Panel.boxes(panels.size(), columns);
    String data =
        Json.text(
            json -> {
              json.writeStartArray();
              for (int i = 0; i < panels.size(); i++) {
                if (panels.get(i) instanceof CurvePanel curves) {
                  panel(json, curves, boxes.get(i));
                }
              }
              json.writeEndArray();
            });
    element("h2", heading);
    out.write("<div class=\"plot\" data-panels=\"" + Text.markup(data.strip()) + "\">\n");
    out.write(Panel.figure("", columns, panels).svg() + "</div>\n");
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

  public void list(String heading, String kind, List<String> lines) throws IOException {
    if (!lines.isEmpty()) {
      element("h2", heading);
      out.write("<ul class=\"" + kind + "\">\n");
      for (String line : lines) {
        element("li", line);
      }
      out.write("</ul>\n");
    }
  }

  public void figure(Picture picture, String caption) throws IOException {
    out.write("<figure>\n" + picture.svg());
    element("figcaption", caption);
    out.write("</figure>\n");
  }

  /** A browser drops the first line break of a pre element. */
  public void block(String text) throws IOException {
    out.write("<pre>\n" + Text.markup(text) + "</pre>\n");
  }

  public void element(String tag, String text) throws IOException {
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
