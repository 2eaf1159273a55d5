package org.floquetry.cli.internal.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floquetry.design.Design;
import org.floquetry.design.InputException;
import org.floquetry.design.Outputs;
import org.floquetry.design.Solution;

/** One line sent to a serving process: a stack in JSON, or {file or text, set, show}. */
public final class Request {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final String name;
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<String> shown = new ArrayList<>();
  private final Set<String> keys = new LinkedHashSet<>();

  private Request(String name) {
    this.name = name;
  }

  /** Reads a line, and solves its stack. */
  public static Solution solve(String name, String line) {
    Request request = new Request(name);
    try (JsonParser json = FACTORY.createParser(line)) {
      request.read(json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION));
    } catch (JsonProcessingException fault) {
      throw request.fault(
          "This is not valid JSON: "
              + fault.getOriginalMessage().replaceFirst(" ?\\(.*", "")
              + ". Send one whole object on each line.");
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return request.source(line).with(request.settings).solve(Outputs.NONE.showing(request.shown));
  }

  private void read(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw fault("This is not an object. Send a stack, or {\"file\": \"stack.yaml\"}.");
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      keys.add(key);
      json.nextToken();
      switch (key) {
        case "file", "text" -> sources.put(key, scalar(json, key));
        case "set" -> readSettings(json);
        case "show" -> readShown(json);
        default -> json.skipChildren();
      }
    }
    if (json.nextToken() != null) {
      throw fault("More follows the object. Send one object on each line.");
    }
  }

  private void readSettings(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      throw fault("'set' is not an object. Write it as in {\"gap\": 0.5}.");
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String parameter = json.currentName();
      json.nextToken();
      settings.put(parameter, scalar(json, parameter));
    }
  }

  /** A list of names, or one alone, as MATLAB writes a list of one. */
  private void readShown(JsonParser json) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      shown.add(scalar(json, "show"));
      return;
    }
    while (json.nextToken() != JsonToken.END_ARRAY) {
      shown.add(scalar(json, "show"));
    }
  }

  private String scalar(JsonParser json, String key) throws IOException {
    if (json.currentToken() != JsonToken.VALUE_STRING && !json.currentToken().isNumeric()) {
      throw fault("'" + key + "' is neither a text nor a number. Give one value.");
    }
    return json.getText();
  }

  private Design source(String line) {
    if (sources.isEmpty() && !keys.contains("set") && !keys.contains("show")) {
      return Design.parse(name, line);
    }
    if (sources.size() != 1 || !Set.of("file", "text", "set", "show").containsAll(keys)) {
      throw fault(
          "It has the keys "
              + String.join(", ", keys)
              + ". Give 'file' or 'text', and beside it only 'set' and 'show'.");
    }
    String text = sources.get("text");
    if (text != null) {
      return Design.parse(name, text);
    }
    try {
      return Design.read(Path.of(sources.getOrDefault("file", "")));
    } catch (InvalidPathException invalid) {
      throw fault("'file' is not a path: " + invalid.getReason() + ". Correct it.");
    }
  }

  private InputException fault(String message) {
    return new InputException(name + ": " + message);
  }
}
