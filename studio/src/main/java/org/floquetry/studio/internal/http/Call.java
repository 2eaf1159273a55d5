package org.floquetry.studio.internal.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.sun.net.httpserver.HttpExchange;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The body of a request: one line of JSON with named values, and then any dropped file. */
public final class Call {
  /** Twice the characters that a stack file may have. */
  private static final int MOST_JSON_BYTES = 4 << 20;

  /** A map of 1000 × 1000 points takes about 130 MB as text. */
  private static final long MOST_FILE_BYTES = 256L << 20;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, String> values = new HashMap<>();
  private final InputStream body;

  /** Reads the values. The length must be stated, and the server then reads no further. */
  public Call(HttpExchange exchange, boolean withFile) throws IOException {
    String length = exchange.getRequestHeaders().getFirst("Content-Length");
    if (length == null || exchange.getRequestHeaders().containsKey("Transfer-Encoding")) {
      throw new Rejection(
          HttpURLConnection.HTTP_LENGTH_REQUIRED, "A request must state its length.");
    }
    if (Long.parseLong(length) > (withFile ? MOST_FILE_BYTES : MOST_JSON_BYTES)) {
      throw tooLarge(withFile ? MOST_FILE_BYTES : MOST_JSON_BYTES);
    }
    body = new BufferedInputStream(exchange.getRequestBody());
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = body.read(); next >= 0 && next != '\n'; next = body.read()) {
      if (line.size() == MOST_JSON_BYTES) {
        throw tooLarge(MOST_JSON_BYTES);
      }
      line.write(next);
    }
    try (JsonParser json = FACTORY.createParser(line.toByteArray())) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw malformed("It is not an object.");
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (!json.nextToken().isScalarValue()) {
          throw malformed("'" + key + "' is not one value.");
        }
        values.put(key, json.getText());
      }
    } catch (JsonProcessingException fault) {
      throw malformed("It is not JSON.");
    }
  }

  private static Rejection tooLarge(long most) {
    return new Rejection(
        HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
        "The request is over the limit of " + (most >> 20) + " MB.");
  }

  private static Rejection malformed(String cause) {
    return new Rejection(HttpURLConnection.HTTP_BAD_REQUEST, "The request is malformed. " + cause);
  }

  public String text(String key) {
    return find(key).orElseThrow(() -> malformed("It has no '" + key + "'."));
  }

  public Optional<String> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public OptionalDouble number(String key) {
    try {
      return find(key).stream().mapToDouble(Double::parseDouble).findFirst();
    } catch (NumberFormatException fault) {
      throw malformed("'" + key + "' is not a number.");
    }
  }

  /** Writes the dropped file to a new one. */
  public void copyTo(Path file) throws IOException {
    Files.copy(body, file);
  }
}
