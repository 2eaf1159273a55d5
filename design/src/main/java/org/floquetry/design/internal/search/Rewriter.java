package org.floquetry.design.internal.search;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.yaml.Yaml;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * Gives the text of a stack file with other parameters, for another folder. Only those values and
 * the relative paths change: comments, order and layout stay as the user wrote them.
 */
public final class Rewriter {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

  private final String text;
  private final ParsedDesign design;
  private final Path source;
  private final List<NodeTuple> top;

  /** Prepares for a design that was read from this file. */
  public Rewriter(ParsedDesign design, Path source) {
    this.design = design;
    this.source = source;
    text = design.file().text();
    top = ((MappingNode) Yaml.parse(design.file().name(), text)).getValue();
  }

  /** The text that gives the design of these settings when it is saved as the target. */
  public String rewritten(Map<String, String> settings, Path target) {
    TreeMap<Integer, Edit> edits = new TreeMap<>();
    Consumer<Edit> add = edit -> edits.put(start(edit.node), edit);
    for (NodeTuple entry : top) {
      String key = key(entry).strip().toLowerCase(Locale.ROOT);
      if (key.equals("parameters")) {
        for (NodeTuple parameter : ((MappingNode) entry.getValueNode()).getValue()) {
          Optional.ofNullable(settings.get(key(parameter)))
              .ifPresent(setting -> add.accept(set(parameter, setting)));
        }
      } else if (key.equals("stack")) {
        visit(entry.getValueNode(), scalar -> moved(scalar, target).ifPresent(add));
      }
    }
    StringBuilder result = new StringBuilder(text);
    edits
        .descendingMap()
        .forEach(
            (start, edit) -> {
              int end = offset(edit.node.getEndMark().orElseThrow().getIndex());
              int length = text.substring(start, end).stripTrailing().length();
              String anchor = edit.node.getAnchor().map(a -> "&" + a.getValue() + " ").orElse("");
              result.replace(start, start + length, anchor + edit.value);
            });
    return result.toString();
  }

  private record Edit(Node node, String value) {}

  private static String key(NodeTuple entry) {
    return ((ScalarNode) entry.getKeyNode()).getValue();
  }

  private Edit set(NodeTuple parameter, String setting) {
    // An alias would follow the new text, though it does not follow a setting.
    if (parameter.getValueNode().getAnchor().isPresent()) {
      throw new InputException(
          design.file().name()
              + ", line "
              + Yaml.line(parameter.getKeyNode().getStartMark())
              + ", "
              + key(parameter)
              + ": Its value is shared through a YAML anchor, so it cannot change alone. Remove"
              + " the anchor, and use the parameter's name instead.");
    }
    return new Edit(
        parameter.getValueNode(),
        PLAIN_NUMBER.matcher(setting).matches() ? setting : quoted(setting));
  }

  private static void visit(Node node, Consumer<ScalarNode> visitor) {
    if (node instanceof ScalarNode scalar) {
      visitor.accept(scalar);
    } else if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> visit(item, visitor));
    } else if (node instanceof MappingNode mapping) {
      mapping.getValue().forEach(entry -> visit(entry.getValueNode(), visitor));
    }
  }

  /** A new path, if this is the relative path of an input and the folder changes. */
  private Optional<Edit> moved(ScalarNode scalar, Path target) {
    try {
      Path to = realFolder(target);
      for (String spelling : List.of(scalar.getValue(), scalar.getValue().replace('\\', '/'))) {
        Path input = source.resolveSibling(spelling);
        if (design
                .inputs()
                .contains(
                    source.resolveSibling(Text.withAngles(spelling, design.incidences().get(0))))
            && !Path.of(spelling).isAbsolute()
            && !to.equals(realFolder(source))) {
          Path real = realFolder(input).resolve(Objects.requireNonNull(input.getFileName()));
          Path path = Objects.equals(real.getRoot(), to.getRoot()) ? to.relativize(real) : real;
          String separator = path.getFileSystem().getSeparator();
          return Optional.of(new Edit(scalar, quoted(path.toString().replace(separator, "/"))));
        }
      }
      return Optional.empty();
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    } catch (IOException fault) {
      throw new InputException(
          target
              + ": Cannot find the way from it to the maps, as "
              + Text.reason(fault)
              + ". Check that both folders exist.");
    }
  }

  /** With links followed, as the system follows them before it takes a "..". */
  private static Path realFolder(Path file) throws IOException {
    return Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
  }

  /** A string that both YAML and JSON read. */
  private static String quoted(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char letter = value.charAt(i);
      if (Character.isISOControl(letter) || (Character.isSpaceChar(letter) && letter != ' ')) {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(letter));
      } else {
        quoted.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return quoted.append('"').toString();
  }

  private int start(Node node) {
    return offset(node.getStartMark().orElseThrow().getIndex());
  }

  /** The parser counts code points, after {@link Yaml#parse} has made an indenting tab four. */
  private int offset(int parsed) {
    int at = 0;
    boolean indenting = true;
    int counted = 0;
    while (counted < parsed) {
      int letter = text.codePointAt(at);
      counted += indenting && letter == '\t' ? 4 : 1;
      indenting =
          "\n\r\u0085\u2028\u2029".indexOf(letter) >= 0
              || (indenting && " \t\u00a0".indexOf(letter) >= 0);
      at += Character.charCount(letter);
    }
    return at;
  }
}
