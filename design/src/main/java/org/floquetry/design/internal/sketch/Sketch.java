package org.floquetry.design.internal.sketch;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Metal;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.design.internal.sketch.Declarations.Unit;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.yaml.UnitKind;
import org.floquetry.design.internal.yaml.UnitNames;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A design before it is solved, as JSON: its parameters, and its items to scale in its own units.
 */
public final class Sketch implements Json.Content {
  private static final int MOST_ITEMS = 60;

  /** Half the side of the drawn square, in longest periods. */
  private static final double HALF = 1;

  /** Lengths are rounded to this many parts of that. */
  private static final double PARTS = 1e5;

  private final ParsedDesign design;
  private final Declarations declared;
  private final Cell cell;
  private final double metres;
  private final double half;

  public Sketch(ParsedDesign design) {
    this.design = design;
    declared = new Declarations(design.file());
    cell = design.stack().internal().cell();
    metres = declared.length().size();
    half = HALF * cell.longestPeriod();
  }

  @Override
  public void writeTo(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("title", design.title());
    json.writeBooleanField("swept", declared.has("sweep"));
    json.writeNumberField("angles", design.incidences().size());
    unit(json, "length", declared.length());
    double hertz = design.units().hertz();
    unit(json, "frequency", new Unit(UnitNames.of(UnitKind.FREQUENCY, hertz), hertz));
    json.writeArrayFieldStart("parameters");
    for (Map.Entry<String, Double> parameter : design.parameters().entrySet()) {
      parameter(json, parameter.getKey(), parameter.getValue());
    }
    json.writeEndArray();
    json.writeNumberField("half", half / metres);
    rings(json, "periods", List.of(cell.periods()));
    Back back = design.stack().internal().back();
    json.writeStringField(
        "back",
        back instanceof Back.Open
            ? "open"
            : back instanceof Back.Grooved ? "groove" : back.isGround() ? "ground" : "magnetic");
    if (back instanceof Back.Grooved groove) {
      lengths(json, "groove", groove.width(), groove.depth());
    }
    json.writeNumberField("leftOut", Math.max(0, design.items().size() - MOST_ITEMS));
    json.writeArrayFieldStart("items");
    int screens = 0;
    for (Item item : design.items().stream().limit(MOST_ITEMS).toList()) {
      json.writeStartObject();
      json.writeStringField("place", item.place());
      if (item instanceof Item.Layer layer) {
        layer(json, layer);
      } else if (item instanceof Item.Screen) {
        screen(json, screens++);
      } else {
        json.writeStringField("kind", item instanceof Item.Block ? "block" : "sheet");
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void unit(JsonGenerator json, String name, Unit unit) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("name", unit.name());
    json.writeNumberField("size", unit.size());
    json.writeEndObject();
  }

  private void parameter(JsonGenerator json, String name, double value) throws IOException {
    Value definition = declared.definition(name).orElseThrow();
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeNumberField("value", value);
    json.writeStringField("text", definition.text());
    json.writeStringField("measure", design.units().of(name));

    DoubleSummaryStatistics studied = declared.studied(name);
    if (studied.getMin() < studied.getMax()) {
      json.writeNumberField("from", studied.getMin());
      json.writeNumberField("to", studied.getMax());
    }
    json.writeEndObject();
  }

  private void layer(JsonGenerator json, Item.Layer layer) throws IOException {
    json.writeStringField("kind", "layer");
    json.writeNumberField("thickness", layer.thickness() / metres);
    if (!layer.medium().internal().isDispersive()) {
      json.writeNumberField("epsr", layer.medium().epsr());
    }
    List<Double> ends = new ArrayList<>();
    for (Item.Via via : layer.vias()) {
      Vector2 centre = new Vector2(via.x(), via.y());
      for (Vector2 shift : cell.shiftsNear(centre.times(-1), half + via.diameter())) {
        double x = centre.plus(shift).x();
        ends.addAll(List.of(x - via.diameter() / 2, x + via.diameter() / 2));
      }
    }
    lengths(json, "metal", ends.stream().mapToDouble(end -> end).toArray());
  }

  private void screen(JsonGenerator json, int index) throws IOException {
    ScreenCopies copies = ScreenCopies.of(design, index, half);
    ScreenSpec sheet = design.stack().internal().sheets().get(index);
    json.writeStringField("kind", copies.aperture() ? "aperture" : "patch");
    json.writeNumberField("thickness", sheet.metal().map(Metal::thickness).orElse(0.0) / metres);
    lengths(json, "metal", copies.metal(!cell.isGrating(), 0));
    rings(json, "periods", List.of(copies.parts().cell().periods()));
    rings(json, "shifts", List.of(copies.shifts()));
    rings(json, "outline", copies.parts().etched());
    rings(json, "loads", copies.parts().loads());
    rings(json, "vias", copies.parts().vias());
  }

  /** Each list of points is written as x and y in turn. */
  private void rings(JsonGenerator json, String name, List<List<Vector2>> rings)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (List<Vector2> ring : rings) {
      write(json, ring.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y())).toArray());
    }
    json.writeEndArray();
  }

  private void lengths(JsonGenerator json, String name, double... values) throws IOException {
    json.writeFieldName(name);
    write(json, values);
  }

  private void write(JsonGenerator json, double[] values) throws IOException {
    double power = Math.pow(10, Math.ceil(Math.log10(PARTS * metres / half)));
    json.writeArray(
        Arrays.stream(values).map(v -> Math.rint(v / metres * power) / power).toArray(),
        0,
        values.length);
  }
}
