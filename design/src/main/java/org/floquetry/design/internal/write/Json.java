package org.floquetry.design.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Onset;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.text.Version;

/** A run or an error as one line of JSON. It is ASCII, so it reads the same in any code page. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  /** Writes a value. */
  @FunctionalInterface
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** The whole text, so that a fault on the way leaves no half of it in a stream. */
  public static String text(Content content) {
    StringWriter text = new StringWriter();
    try {
      write(text, content);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Writes a value and ends the line. */
  public static void write(Writer out, Content content) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      content.writeTo(json);
    }
    out.write('\n');
  }

  /** The results and some further quantities, under the names of the CSV's columns. */
  public static Content of(Run run, List<NamedQuantity> wanted) {
    return json -> {
      start(json);
      json.writeStringField("title", run.design().title());
      json.writeObjectFieldStart("parameters");
      for (Map.Entry<String, Double> parameter : run.design().parameters().entrySet()) {
        coordinate(json, parameter.getKey(), parameter.getValue());
      }
      json.writeEndObject();
      texts(json, "warnings", run.warnings());
      texts(json, "notes", run.notes());
      estimatedError(json, run.estimatedError());
      json.writeArrayFieldStart("responses");
      ResultColumns columns = run.columns();
      for (Response response : run.responses()) {
        response(json, response, run.design().observed(response), columns, columns.lacking(wanted));
      }
      json.writeEndArray();
      json.writeEndObject();
    };
  }

  /** A failure, with the status that the program gives for it. */
  public static Content error(int status, String message) {
    return json -> {
      start(json);
      json.writeObjectFieldStart("error");
      json.writeNumberField("status", status);
      json.writeStringField("message", message);
      json.writeEndObject();
      json.writeEndObject();
    };
  }

  /** Opens the object with the fields that every one of our files has. */
  public static void start(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", 1);
    json.writeStringField("program", Version.TEXT);
  }

  private static void response(
      JsonGenerator json,
      Response response,
      Observation wave,
      ResultColumns columns,
      List<NamedQuantity> further)
      throws IOException {
    json.writeStartObject();
    coordinate(json, "theta_deg", Math.toDegrees(response.incidence().theta()));
    coordinate(json, "phi_deg", Math.toDegrees(response.incidence().phi()));
    estimatedError(json, response.estimatedError());
    json.writeArrayFieldStart("frequency_GHz");
    for (int i = 0; i < response.size(); i++) {
      json.writeNumber(Text.coordinate(response.frequency(i) / 1e9));
    }
    json.writeEndArray();
    List<String> titles = columns.titles();
    for (int column = 0; column < titles.size(); column++) {
      json.writeArrayFieldStart(titles.get(column));
      for (int i = 0; i < response.size(); i++) {
        json.writeNumber(Text.number(columns.value(column, wave, i)));
      }
      json.writeEndArray();
    }
    for (NamedQuantity quantity : further) {
      json.writeArrayFieldStart(quantity.name());
      for (double value : quantity.over(wave)) {
        if (Double.isNaN(value)) {
          json.writeNull();
        } else {
          json.writeNumber(Text.number(value));
        }
      }
      json.writeEndArray();
    }
    json.writeArrayFieldStart("grating_lobes");
    for (Onset onset : response.onsets()) {
      json.writeStartObject();
      json.writeNumberField("side", onset.side());
      json.writeNumberField("m", onset.m());
      json.writeNumberField("n", onset.n());
      if (onset.lattice() != 0) {
        json.writeNumberField("lattice", onset.lattice());
      }
      coordinate(json, "onset_GHz", onset.frequency() / 1e9);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void estimatedError(JsonGenerator json, OptionalDouble error) throws IOException {
    if (error.isPresent()) {
      json.writeFieldName("estimated_error");
      json.writeNumber(Words.roughly(error.getAsDouble()));
    }
  }

  private static void coordinate(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Text.coordinate(value));
  }

  /** A field that is a list of texts. */
  public static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
