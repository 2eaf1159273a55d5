package org.floquetry.importer.internal.curves;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Gathers real numbers, in any order, into traces. */
final class Traces {
  /** No passive screen comes near this magnitude, so a larger one is a misread column. */
  private static final double LARGEST = 1e3;

  record Key(String out, String in, Map<String, String> variation) {
    String title() {
      return "S(" + out + "," + in + ")";
    }
  }

  final List<String> warnings = new ArrayList<>();
  private final String name;
  private final Map<Key, Map<TracePart, Map<Double, Double>>> columns = new LinkedHashMap<>();

  Traces(String name) {
    this.name = name;
  }

  void add(Key key, TracePart part, double frequency, double value, String place) {
    Double earlier =
        columns
            .computeIfAbsent(key, k -> new EnumMap<>(TracePart.class))
            .computeIfAbsent(part, p -> new TreeMap<>())
            .put(frequency, value);
    if (earlier != null && earlier != value) {
      throw new CurveException(
          place,
          key.title()
              + " has a second value at this frequency, and nothing tells the two apart. Export"
              + " one run alone.");
    }
  }

  List<Trace> list() {
    if (columns.isEmpty()) {
      throw new CurveException(
          name,
          "It holds no S-parameters in a known layout. Give Floquetry's CSV, a Touchstone file, or"
              + " a CST or HFSS report with its column titles. For a table of your own, use titles"
              + " such as frequency_GHz and S21_TE_TE_dB.");
    }
    return columns.entrySet().stream().map(e -> trace(e.getKey(), e.getValue())).toList();
  }

  private Trace trace(Key key, Map<TracePart, Map<Double, Double>> parts) {
    List<Double> frequencies = List.copyOf(parts.values().iterator().next().keySet());
    if (parts.values().stream().anyMatch(c -> !List.copyOf(c.keySet()).equals(frequencies))) {
      throw new CurveException(
          name, "The parts of " + key.title() + " differ in frequencies. Export them together.");
    }
    List<Double> re = values(parts, TracePart.REAL);
    List<Double> im = values(parts, TracePart.IMAGINARY);
    List<Double> magnitudes = magnitudes(key, parts);
    List<Double> phases =
        parts.containsKey(TracePart.RADIANS)
            ? values(parts, TracePart.RADIANS)
            : values(parts, TracePart.DEGREES).stream().map(Math::toRadians).toList();
    if (!re.isEmpty() && !im.isEmpty()) {
      magnitudes =
          IntStream.range(0, re.size()).mapToObj(i -> Math.hypot(re.get(i), im.get(i))).toList();
      phases =
          IntStream.range(0, re.size()).mapToObj(i -> Math.atan2(im.get(i), re.get(i))).toList();
    }
    if (magnitudes.isEmpty() && phases.isEmpty()) {
      throw new CurveException(
          name, key.title() + " has only one of its real and imaginary parts. Export both.");
    }
    if (magnitudes.stream().anyMatch(value -> value > LARGEST)) {
      throw new CurveException(
          name, key.title() + " is over 1000 in magnitude. Check the format that the file states.");
    }
    return new Trace(key.out, key.in, key.variation, frequencies, magnitudes, phases);
  }

  private List<Double> magnitudes(Key key, Map<TracePart, Map<Double, Double>> parts) {
    List<Double> linear = values(parts, TracePart.MAGNITUDE);
    if (!linear.isEmpty() && linear.stream().allMatch(value -> value >= 0)) {
      return linear;
    }
    if (!linear.isEmpty()) {
      warnings.add(
          name + ": The magnitude of " + key.title() + " is negative, so it is read as dB.");
    }
    return (linear.isEmpty() ? values(parts, TracePart.DECIBELS) : linear)
        .stream().map(value -> Math.pow(10, value / 20)).toList();
  }

  private static List<Double> values(Map<TracePart, Map<Double, Double>> parts, TracePart part) {
    return List.copyOf(parts.getOrDefault(part, Map.of()).values());
  }
}
