package org.floquetry.importer.internal.curves;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.importer.internal.common.Refusal;

/** Gathers real numbers, in any order, into traces. */
final class Traces {
  /** No passive screen comes near this magnitude, so a larger one is a misread column. */
  private static final double LARGEST = 1e3;

  /** In hertz, as for a stack. */
  private static final double HIGHEST = 1e16;

  record Key(String out, String in, Map<String, String> variation) {
    String title() {
      return "S(" + out + "," + in + ")";
    }
  }

  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> formulas = new ArrayList<>();
  private final String name;
  private final Map<Key, Map<TracePart, Map<Double, Double>>> columns = new LinkedHashMap<>();

  Traces(String name) {
    this.name = name;
  }

  void add(Key key, TracePart part, double frequency, double value, String place) {
    if (Math.abs(frequency) > HIGHEST) {
      throw new CurveException(place, "The frequency is over 1e16 Hz. Check its unit.");
    }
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

  /** Notes a column whose formula cannot be undone. */
  void skip(String place, String title) {
    formulas.add(
        place + ": " + Refusal.quote(title) + " is a formula, from which S cannot be found");
  }

  List<String> warnings() {
    return Stream.concat(
            formulas.stream().limit(1).map(first -> first + ". Such columns are left out."),
            warnings.stream())
        .toList();
  }

  /** The refusal of a file that gave no value. */
  CurveException nothingIn(String file) {
    return formulas.isEmpty()
        ? new CurveException(
            file,
            "It holds no S-parameters in a known layout. Give Floquetry's CSV, a Touchstone file,"
                + " or a CST, HFSS or network analyser's table with its column titles. For a table"
                + " of your own, use titles such as frequency_GHz and S21_TE_TE_dB.")
        : new CurveException(formulas.get(0) + ". Export dB, mag, re, im or ang_deg of S itself.");
  }

  List<Trace> list() {
    if (columns.isEmpty()) {
      throw nothingIn(name);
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
          name,
          key.title()
              + " has only one of its real and imaginary parts. Export both, and name both files if"
              + " they are two.");
    }
    if (magnitudes.stream().anyMatch(value -> value > LARGEST)) {
      throw new CurveException(
          name, key.title() + " is over 1000 in magnitude. Check the format that the file states.");
    }
    return new Trace(key.out, key.in, key.variation, frequencies, magnitudes, phases);
  }

  private List<Double> magnitudes(Key key, Map<TracePart, Map<Double, Double>> parts) {
    List<Double> linear = values(parts, TracePart.MAGNITUDE);
    List<Double> powers = values(parts, TracePart.POWER);
    if (linear.isEmpty() && !powers.isEmpty()) {
      if (powers.stream().anyMatch(value -> value < 0)) {
        throw new CurveException(
            name, "The power of " + key.title() + " is negative. If it is in dB, title it so.");
      }
      return powers.stream().map(Math::sqrt).toList();
    }
    if (!linear.isEmpty() && linear.stream().allMatch(value -> value >= 0)) {
      return linear;
    }
    if (!linear.isEmpty()) {
      warnings.add(name + ": A column of magnitudes has negative values, so it is read as dB.");
    }
    return (linear.isEmpty() ? values(parts, TracePart.DECIBELS) : linear)
        .stream().map(value -> Math.pow(10, value / 20)).toList();
  }

  private static List<Double> values(Map<TracePart, Map<Double, Double>> parts, TracePart part) {
    return List.copyOf(parts.getOrDefault(part, Map.of()).values());
  }
}
