package org.floquetry.studio.internal.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The answer to one request: a whole body, or lines of JSON that are sent as they come. */
public final class Reply {
  /** The page may load from the studio alone, and run no script in its text. Ace adds styles. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline';"
          + " img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private static final JsonFactory FACTORY = new JsonFactory();

  private final HttpExchange exchange;
  private boolean started;

  /** Writes the fields of an object. */
  @FunctionalInterface
  public interface Members {
    void writeTo(JsonGenerator json) throws IOException;
  }

  public Reply(HttpExchange exchange) {
    this.exchange = exchange;
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
  }

  public void header(String name, String value) {
    exchange.getResponseHeaders().set(name, value);
  }

  /** Sends the headers, unless they have gone, and returns the body to write. */
  public synchronized OutputStream body(int status, String type) throws IOException {
    if (!started) {
      started = true;
      header("Content-Type", type);
      exchange.sendResponseHeaders(status, 0);
    }
    return exchange.getResponseBody();
  }

  public void text(int status, String text) throws IOException {
    body(status, "text/plain; charset=utf-8").write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Sends an object on a line of its own. Any thread may call it. */
  public synchronized void line(Members members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = FACTORY.createGenerator(bytes)) {
      json.writeStartObject();
      members.writeTo(json);
      json.writeEndObject();
    }
    bytes.write('\n');
    OutputStream out = body(HttpURLConnection.HTTP_OK, "application/x-ndjson");
    bytes.writeTo(out);
    out.flush();
  }

  /** Writes a field that is a list of texts. */
  public static void list(JsonGenerator json, String name, List<String> texts) throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** Writes a field whose value is JSON already. */
  public static void embed(JsonGenerator json, String name, String value) throws IOException {
    json.writeFieldName(name);
    json.writeRawValue(value.strip());
  }
}
