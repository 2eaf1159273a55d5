package org.floquetry.design.internal.yaml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.fft.DesignException;
import org.floquetry.importer.ImportException;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** One value of a stack file, which knows its line and key. */
public final class Value {
  public final Scope scope;
  private final Node node;
  private final String key;
  private final int depth;

  public Value(Node node, String key, int depth, Scope scope) {
    this.node = node;
    this.key = key;
    this.depth = depth;
    this.scope = scope;
    if (depth > Yaml.MOST_DEPTH || scope.isExhausted()) {
      throw fault(
          "Aliases or repeats nest or multiply without end. Write the stack out more plainly.");
    }
  }

  public String place() {
    return scope.name
        + ", line "
        + Yaml.line(node.getStartMark())
        + (key.isEmpty() ? "" : ", " + key);
  }

  public InputException fault(String message) {
    return new InputException(place() + ": " + message);
  }

  /** Does some work, and puts this place before any refusal from the library. */
  public <T> T at(Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException | ImportException refusal) {
      String message = String.valueOf(refusal.getMessage());
      throw message.startsWith(scope.name + ", line ")
          ? new InputException(message)
          : fault(message);
    }
  }

  public boolean isScalar() {
    return node instanceof ScalarNode;
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  public String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue();
    }
    throw fault(
        isScalar()
            ? "The value is missing. Write it after the colon."
            : "One value is needed here, not a list or a mapping. Remove the brackets.");
  }

  /** One of some words, in any letter case. */
  public String word(String... known) {
    String text = text().strip();
    return Arrays.stream(known)
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () -> fault("'" + text + "' is not known. " + Spelling.suggest(text, List.of(known))));
  }

  /** The constant of an enum that it names, in any letter case. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    String[] names =
        Arrays.stream(type.getEnumConstants())
            .map(each -> each.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    return Enum.valueOf(type, word(names).toUpperCase(Locale.ROOT));
  }

  public boolean flag() {
    return List.of("true", "yes").contains(word("true", "false", "yes", "no"));
  }

  public double number() {
    return at(() -> scope.evaluate(text(), List.of(), scope::unitOf));
  }

  /** A number in the file's unit of this kind, or else in ohms. It may state another unit. */
  public double number(UnitKind kind) {
    return number(kind, scope.unitOf(kind));
  }

  /** A number in a unit of this size. It may state another unit of the kind. */
  public double number(UnitKind kind, double unit) {
    scope.noteUnit(text(), () -> UnitNames.of(kind, unit));
    return at(() -> scope.evaluate(text(), List.of(kind), any -> unit));
  }

  /** A value for a parameter, which may be a length, a frequency or an angle. */
  public double setting() {
    return at(() -> scope.setting(text()));
  }

  public int whole(int least, int most) {
    double value = number();
    if (Math.abs(value - Math.rint(value)) > 1e-9 || value < least || value > most) {
      throw fault(
          "It is "
              + Words.exact(value)
              + ". Give a whole number from "
              + least
              + " to "
              + most
              + ".");
    }
    return (int) Math.rint(value);
  }

  public double length() {
    return number(UnitKind.LENGTH) * scope.metres;
  }

  public double frequency() {
    return number(UnitKind.FREQUENCY) * scope.hertz;
  }

  public double angle() {
    return Math.toRadians(number(UnitKind.ANGLE));
  }

  /** Two lengths, in metres. */
  public double[] pair() {
    return pair(Value::length);
  }

  /** Two numbers, each read in the same way. */
  public double[] pair(ToDoubleFunction<Value> reading) {
    List<Value> items = items();
    if (items.size() != 2) {
      throw fault(
          "Two numbers are needed here, as in [1.5, 0], with decimal points and not commas.");
    }
    return items.stream().mapToDouble(reading).toArray();
  }

  /** A file, relative to the stack file. A path written on Windows works anywhere. */
  public Path file() {
    return file(UnaryOperator.identity());
  }

  /** The same, for a name that is filled in first. */
  public Path file(UnaryOperator<String> filling) {
    try {
      String name = filling.apply(text());
      Path path = scope.folder.resolve(name);
      Path file = Files.exists(path) ? path : scope.folder.resolve(name.replace('\\', '/'));
      if (scope.confinement.filter(folder -> folder.real(file).isEmpty()).isPresent()) {
        throw fault(
            "'"
                + name
                + "' lies outside the folder that may be read. Copy it into that folder, or start"
                + " with --folder and one that holds it.");
      }
      scope.inputs.add(file);
      return file;
    } catch (InvalidPathException invalid) {
      throw fault("This is not a path: " + invalid.getReason() + ". Correct it.");
    }
  }

  /** The items of a list. Anything else is a list of itself, as MATLAB writes a list of one. */
  public List<Value> items() {
    if (!(node instanceof SequenceNode sequence)) {
      return List.of(this);
    }
    List<Value> items = new ArrayList<>();
    sequence.getValue().forEach(item -> items.add(new Value(item, key, depth + 1, scope)));
    return items;
  }

  /** The entries of a mapping whose keys are the user's own. */
  public Map<String, Value> entries() {
    if (!(node instanceof MappingNode mapping)) {
      throw fault(
          "Keys and values are needed here, as in {key: value}, with a space after each colon.");
    }
    Map<String, Value> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      Value name = new Value(entry.getKeyNode(), key, depth + 1, scope);
      if (entries.put(name.text(), new Value(entry.getValueNode(), name.text(), depth + 1, scope))
          != null) {
        throw name.fault("'" + name.text() + "' is given twice. Remove one.");
      }
    }
    return entries;
  }

  public Fields fields(String... known) {
    return fields(List.of(known));
  }

  /** The entries of a mapping that may have these keys, in any letter case, and no others. */
  public Fields fields(List<String> known) {
    Map<String, Value> found = new LinkedHashMap<>();
    int index = 0;
    for (Map.Entry<String, Value> entry : entries().entrySet()) {
      String name = entry.getKey().strip().toLowerCase(Locale.ROOT);
      Value where =
          new Value(
              ((MappingNode) node).getValue().get(index++).getKeyNode(), key, depth + 1, scope);
      if (!known.contains(name)) {
        throw where.fault("The key '" + entry.getKey() + "' is unknown. " + remedy(name, known));
      }
      if (found.put(name, entry.getValue()) != null) {
        throw where.fault("'" + name + "' is given twice. Remove one.");
      }
    }
    return new Fields(this, found);
  }

  private String remedy(String unknown, List<String> known) {
    if (Character.isDigit(unknown.charAt(0))) {
      return "If it is the end of a number, write a decimal point instead of the comma.";
    }
    if (scope.belongsBeside.test(key, unknown)) {
      return "Move it out of the braces of '" + key + "', to stand beside it.";
    }
    int cut = unknown.lastIndexOf('_');
    if (cut > 0
        && known.contains(unknown.substring(0, cut))
        && UnitKind.of(unknown.substring(cut + 1)).isPresent()) {
      return "Write the unit on the value, as in '"
          + unknown.substring(0, cut)
          + ": 2"
          + unknown.substring(cut + 1)
          + "'.";
    }
    return unknown.contains(":")
        ? "Put a space after the colon."
        : Spelling.suggest(unknown, known);
  }

  /** Whether a list has a space after some commas and none after others, as in [9,5, 10,5]. */
  boolean seemsToHaveDecimalCommas() {
    List<Node> items = node instanceof SequenceNode list ? list.getValue() : List.of();
    Set<Boolean> tight = new HashSet<>();
    for (int i = 0; i < items.size(); i++) {
      if (!(items.get(i) instanceof ScalarNode item && item.getValue().matches("-?\\d+"))) {
        return false;
      }
      if (i > 0) {
        tight.add(index(item.getStartMark()) - index(items.get(i - 1).getEndMark()) == 1);
      }
    }
    return tight.size() == 2 && Yaml.line(node.getStartMark()) == Yaml.line(node.getEndMark());
  }

  private static int index(Optional<Mark> mark) {
    return mark.map(Mark::getIndex).orElse(0);
  }

  /** A text that is equal for values that mean the same, given the parameters and the units. */
  public String canonical() {
    if (isList()) {
      return items().stream().map(Value::canonical).collect(Collectors.joining(",", "[", "]"));
    }
    if (isMapping()) {
      return entries().entrySet().stream()
          .map(e -> e.getKey() + ":" + e.getValue().canonical())
          .collect(Collectors.joining(",", "{", "}"));
    }
    String text = ((ScalarNode) node).getValue();
    if (Expression.isPlainNumber(text)) {
      return text.length() + "'" + text;
    }
    StringBuilder used = new StringBuilder(text.length() + "'" + text);
    Expression.NAME
        .matcher(text)
        .results()
        .map(name -> name.group())
        .filter(scope.parameterNames()::contains)
        .forEach(name -> used.append('=').append(scope.parameter(name)));
    return used.toString();
  }
}
