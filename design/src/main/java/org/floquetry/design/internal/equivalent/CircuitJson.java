package org.floquetry.design.internal.equivalent;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Element;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Ratio;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Json;

/** The tables of a small circuit, under the names of its CSV. */
public record CircuitJson(CircuitReport report) implements Json.Content {
  @Override
  public void writeTo(JsonGenerator json) throws IOException {
    Json.start(json);
    json.writeStringField("title", report.run().design().title());
    Json.texts(json, "warnings", report.run().warnings());
    Json.texts(json, "notes", report.notes());
    number(json, "frequency_GHz", report.circuit().frequency() / 1e9);
    json.writeStringField("polarisation", report.circuit().polarisation().toString());
    number(
        json,
        "departure",
        IntStream.range(0, report.points().size()).mapToDouble(report::departure).max().orElse(0));
    json.writeArrayFieldStart("elements");
    for (Element element : report.circuit().elements()) {
      json.writeStartObject();
      json.writeStringField("role", CircuitReport.role(element));
      json.writeStringField("symbol", String.valueOf(element.symbol()));
      json.writeStringField("unit", CircuitReport.unit(element));
      json.writeNumberField("screen", element.screen());
      if (element.other() > 0) {
        json.writeNumberField("other_screen", element.other());
      }
      endWith(json, CircuitReport.quoted(element));
    }
    json.writeEndArray();
    json.writeArrayFieldStart("turn_ratios");
    for (Ratio ratio : report.circuit().ratios()) {
      json.writeStartObject();
      json.writeNumberField("screen", ratio.screen());
      json.writeNumberField("m", ratio.m());
      json.writeNumberField("n", ratio.n());
      json.writeStringField("polarisation", ratio.polarisation().toString());
      json.writeBooleanField("is_line", ratio.line());
      number(json, "cutoff_GHz", ratio.cutOff() / 1e9);
      endWith(json, ratio.value());
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Text.number(value));
  }

  private static void endWith(JsonGenerator json, Phasor value) throws IOException {
    number(json, "value_re", value.re());
    number(json, "value_im", value.im());
    json.writeEndObject();
  }
}
