package org.floquetry.design.internal.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.floquetry.circuit.Lattice;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.fft.DesignException;

/** What the values of one file are read against: its folder, its units and its parameters. */
public final class Scope {
  private static final int MOST_VALUES = 2_000_000;
  private static final int LONGEST_CHAIN = 50;

  public final String name;
  final Path folder;

  /** Every file that was read for it. */
  public final Set<Path> inputs = new LinkedHashSet<>();

  /** Those of them that are DXF drawings. */
  public final Set<Path> drawings = new LinkedHashSet<>();

  public final List<String> warnings = new ArrayList<>();
  public final Set<String> notes = new LinkedHashSet<>();
  public Optional<Lattice> lattice = Optional.empty();

  /** Present if its files must lie under one folder. */
  public Optional<Confinement> confinement = Optional.empty();

  /** Whether an unknown key within the first key is one that belongs beside it. */
  public BiPredicate<String, String> belongsBeside = (outer, inner) -> false;

  public double metres = 1e-3;
  public double hertz = 1e9;

  /** The shortest lattice vector, in metres. */
  public double period;

  private final Map<String, DoubleSupplier> definitions = new LinkedHashMap<>();
  private final Map<String, Double> values = new HashMap<>();
  private final Map<String, String> units = new HashMap<>();
  private final List<String> resolving = new ArrayList<>();
  private int visited;

  public Scope(String name, Path folder) {
    this.name = name;
    this.folder = folder;
  }

  /** Counts a value, and says whether aliases and repeats have multiplied them past reason. */
  boolean isExhausted() {
    return ++visited > MOST_VALUES;
  }

  public void define(String parameter, DoubleSupplier definition) {
    definitions.put(parameter, definition);
  }

  /** Reads something with some further parameters, whose names must be free. */
  <T> T with(Map<String, Integer> indices, Supplier<T> reading) {
    indices.forEach((index, value) -> define(index, () -> value));
    try {
      return reading.get();
    } finally {
      definitions.keySet().removeAll(indices.keySet());
      values.keySet().removeAll(indices.keySet());
    }
  }

  public Set<String> parameterNames() {
    return definitions.keySet();
  }

  public double parameter(String parameter) {
    DoubleSupplier definition = definitions.get(parameter);
    if (definition == null) {
      if (parameter.equals("pi")) {
        return Math.PI;
      }
      throw new DesignException(
          "'"
              + parameter
              + "' is neither a number nor a parameter. "
              + (definitions.isEmpty()
                  ? "Give a number, or define it under 'parameters'."
                  : Spelling.suggestName(parameter, definitions.keySet())));
    }
    Double known = values.get(parameter);
    if (known != null) {
      return known;
    }
    if (resolving.contains(parameter)) {
      List<String> circle = resolving.subList(resolving.indexOf(parameter), resolving.size());
      throw new DesignException(
          "The parameters are circular: "
              + String.join(" -> ", circle)
              + " -> "
              + parameter
              + ". Give one of them a number.");
    }
    if (resolving.size() > LONGEST_CHAIN) {
      throw new DesignException(
          "Parameters refer to each other over " + LONGEST_CHAIN + " deep. Shorten the chain.");
    }
    resolving.add(parameter);
    double value = definition.getAsDouble();
    resolving.remove(parameter);
    values.put(parameter, value);
    return value;
  }

  /** The value of a parameter's text. A length, frequency or angle comes in the file's unit. */
  public double setting(String text) {
    return evaluate(text, UnitKind.OF_PARAMETERS, this::unitOf);
  }

  /**
   * The value of a text.
   *
   * @param kinds those whose units may follow a number
   * @param unit the size of the unit in which a bare number, and the result, are given
   */
  double evaluate(String text, List<UnitKind> kinds, ToDoubleFunction<UnitKind> unit) {
    return Expression.evaluate(
        text,
        this::parameter,
        name -> {
          UnitKind kind =
              UnitKind.of(name)
                  .filter(kinds::contains)
                  .orElseThrow(() -> wrongUnit(text, name, kinds));
          return kind.size(name).orElseThrow() / unit.applyAsDouble(kind);
        });
  }

  private DesignException wrongUnit(String text, String name, List<UnitKind> kinds) {
    String remedy =
        kinds.isEmpty()
            ? "Give a number without units."
            : kinds.stream()
                .map(kind -> kind.names)
                .collect(Collectors.joining("; ", "Give a bare number, or one in ", "."));
    return new DesignException(
        "In '"
            + text
            + "', '"
            + name
            + "' is no unit of this value. "
            + (definitions.containsKey(name) ? "To multiply by the parameter, write *." : remedy));
  }

  /** The size of the file's unit, in SI units or degrees. */
  double unitOf(UnitKind kind) {
    return switch (kind) {
      case LENGTH -> metres;
      case FREQUENCY -> hertz;
      default -> 1;
    };
  }

  /** Every parameter with its value. */
  public Map<String, Double> parameters() {
    Map<String, Double> all = new LinkedHashMap<>();
    definitions.keySet().forEach(parameter -> all.put(parameter, parameter(parameter)));
    return all;
  }

  /**
   * Notes the unit of a value. A parameter that is a term of its sum has that unit, unless its uses
   * disagree.
   */
  void noteUnit(String text, Supplier<String> unit) {
    if (text.indexOf('(') < 0 && !Expression.isPlainNumber(text)) {
      for (String term : text.replace('-', '+').split("\\+", -1)) {
        if (definitions.containsKey(term.strip())) {
          units.merge(term.strip(), unit.get(), (before, now) -> before.equals(now) ? now : "");
        }
      }
    }
  }

  /** Its units, as far as the file has been read. */
  public PlotUnits units() {
    return new PlotUnits(hertz, Map.copyOf(units));
  }

  /** Leaves the parameters in some text without a unit. */
  public void forgetUnits(String text) {
    Expression.NAME.matcher(text).results().forEach(name -> units.put(name.group(), ""));
  }
}
