package org.floquetry.design.internal.yaml;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Text;
import org.floquetry.importer.internal.common.TextFiles;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Parses YAML within limits. Every scalar stays text until a key says what it must be. */
public final class Yaml {
  static final int MOST_DEPTH = 64;
  private static final int MOST_CHARACTERS = 2_000_000;
  private static final int MOST_ALIASES = 5000;
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]*\\t");

  private Yaml() {}

  /** The text of a user's file, in whatever encoding it was saved. */
  public static String read(Path file) {
    try {
      if (Files.size(file) > 4L * MOST_CHARACTERS) {
        throw tooLong(file.toString());
      }
      try (Reader reader = TextFiles.open(file)) {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[8192];
        for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
          if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
            throw tooLong(file.toString());
          }
        }
        return text.toString();
      }
    } catch (IOException fault) {
      throw new InputException(
          file + ": Cannot read it, as " + Text.reason(fault) + ". Check the path.");
    }
  }

  private static InputException tooLong(String name) {
    return new InputException(
        name
            + ": It is over "
            + MOST_CHARACTERS
            + " characters long. If it is a map, name it under 'map' in a stack file.");
  }

  public static Node parse(String name, String given) {
    if (given.length() > MOST_CHARACTERS) {
      throw tooLong(name);
    }
    // YAML forbids tabs in indentation, but editors put them there. Elsewhere it allows them
    // as blanks, but the parser does not.
    String text =
        INDENT
            .matcher(given.replace('\u00a0', ' '))
            .replaceAll(tabs -> tabs.group().replace("\t", "    "))
            .replace('\t', ' ');
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setMaxAliasesForCollections(MOST_ALIASES)
            .setBufferSize(text.length() + 1)
            .build();
    try {
      checkDepth(name, new Parse(settings).parseString(text));
      return new Compose(settings)
          .composeString(text)
          .orElseThrow(
              () ->
                  new InputException(
                      name
                          + ": It is empty. A stack file needs 'lattice', 'frequency' and"
                          + " 'stack'."));
    } catch (MarkedYamlEngineException fault) {
      String context =
          fault.getContext() == null || fault.getContext().isEmpty()
              ? ""
              : " (" + fault.getContext() + " from line " + line(fault.getContextMark()) + ")";
      throw new InputException(
          name
              + ", line "
              + line(fault.getProblemMark())
              + ": This is not valid YAML: "
              + fault.getProblem()
              + context
              + ". "
              + remedy(String.valueOf(fault.getProblem()), given));
    } catch (YamlEngineException fault) {
      throw new InputException(
          name
              + ": It cannot be read as YAML: "
              + String.valueOf(fault.getMessage()).lines().findFirst().orElse("")
              + ". Give a plain text stack file with at most "
              + MOST_ALIASES
              + " aliases.");
    }
  }

  private static String remedy(String problem, String text) {
    if (problem.contains("escape")) {
      return "Write a path with / or in single quotes, as \\ starts an escape within double ones.";
    }
    return INDENT.matcher(text).find()
        ? "Indent with spaces alone, as each tab is taken as four, and check brackets and colons."
        : "Check brackets, colons and indentation, and that the file is whole.";
  }

  /** The composer recurses, so depth is checked on the events first. */
  private static void checkDepth(String name, Iterable<Event> events) {
    int depth = 0;
    for (Event event : events) {
      depth +=
          event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
      if (depth > MOST_DEPTH) {
        throw new InputException(
            name
                + ", line "
                + line(event.getStartMark())
                + ": Lists and mappings nest over "
                + MOST_DEPTH
                + " deep. Flatten them.");
      }
    }
  }

  public static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
