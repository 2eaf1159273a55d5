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

  /** Whether an unknown key within the first key is one that belongs beside it. */
  public BiPredicate<String, String> belongsBeside = (outer, inner) -> false;

  public double metres = 1e-3;
  public double hertz = 1e9;

  /** The shortest lattice vector, in metres. */
  public double period;

  private final Map<String, DoubleSupplier> definitions = new LinkedHashMap<>();
  private final Map<String, Double> values = new HashMap<>();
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
                  : Spelling.suggest(parameter, definitions.keySet())));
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

  /** Every parameter with its value. */
  public Map<String, Double> parameters() {
    Map<String, Double> all = new LinkedHashMap<>();
    definitions.keySet().forEach(parameter -> all.put(parameter, parameter(parameter)));
    return all;
  }
}
