package org.floquetry.design.internal.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.plot.Curve;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.text.Text;

/**
 * The part of a sweep that a plot shows: one trace for each value of one dimension, with the others
 * held. A trace runs over frequency or, if there is only one, over another dimension.
 */
final class Slice {
  /** About the pixels of a heat map's height. */
  private static final int MOST_TRACES = 400;

  private static final int NONE = -1;

  /** Angles that differ by fewer degrees differ only by the change of their unit. */
  private static final double ROUNDING = 1e-9;

  private final SweepGrid grid;
  private final int[] held;
  private final int family;
  private final int along;

  /** One sample of a trace: a frequency of a point, which has no wave if it failed. */
  record Sample(double x, Optional<Observation> wave, int index) {}

  /**
   * Chooses the slice.
   *
   * @param against a dimension's name, or empty for the first that has several values
   * @param at values to hold dimensions nearest to, instead of those of the stack file
   */
  Slice(SweepGrid grid, String against, Map<String, Double> at) {
    this.grid = grid;
    List<SweepGrid.Dimension> all = grid.dimensions();
    held = new int[all.size()];
    for (int i = 0; i < grid.parameters().size(); i++) {
      held[i] = nearest(i, grid.base().parameters().getOrDefault(all.get(i).name(), 0.0));
    }
    List<Integer> free = new ArrayList<>();
    IntStream.range(0, all.size()).filter(i -> all.get(i).size() > 1).forEach(free::add);
    int chosen = against.isEmpty() ? NONE : find("--against", against);
    at.forEach(
        (name, value) -> {
          int dimension = find("--at", name);
          if (dimension == chosen || !Double.isFinite(value)) {
            throw new InputException(
                "--at " + name + ": Give a number, for a name other than that of --against.");
          }
          held[dimension] = nearest(dimension, value);
          free.removeIf(other -> other == dimension);
        });
    free.removeIf(other -> other == chosen);
    if (chosen != NONE) {
      free.add(0, chosen);
    }
    boolean overFrequency = grid.frequencies() > 1;
    along = overFrequency || free.isEmpty() ? NONE : free.remove(0);
    family = free.isEmpty() ? NONE : free.get(0);
  }

  private int find(String flag, String name) {
    List<String> names = grid.dimensions().stream().map(SweepGrid.Dimension::name).toList();
    int found = names.contains(name) ? names.indexOf(name) : names.indexOf(name + "_deg");
    if (found < 0) {
      throw new InputException(
          flag + ": '" + name + "' is not swept. " + Spelling.suggestName(name, names));
    }
    return found;
  }

  private int nearest(int dimension, double wanted) {
    List<Double> values = grid.dimensions().get(dimension).values();
    return IntStream.range(0, values.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(values.get(i) - wanted)))
        .orElseThrow();
  }

  /** Indices along a dimension, by rising value. */
  private List<Integer> rising(int dimension) {
    List<Double> values = grid.dimensions().get(dimension).values();
    return IntStream.range(0, values.size())
        .boxed()
        .sorted(Comparator.comparingDouble(values::get))
        .toList();
  }

  /** The traces, as indices along the dimension that tells them apart. */
  List<Integer> traces() {
    return family == NONE ? List.of(0) : Curve.someOf(rising(family), MOST_TRACES);
  }

  private int point(int trace, int step) {
    int[] indices = held.clone();
    if (family != NONE) {
      indices[family] = trace;
    }
    if (along != NONE) {
      indices[along] = step;
    }
    return grid.point(indices);
  }

  /** The value that sets a trace apart. */
  double level(int trace) {
    return family == NONE ? 0 : grid.dimensions().get(family).values().get(trace);
  }

  /** The samples of a trace, by rising x. */
  List<Sample> samples(SweepResults results, int trace) {
    if (along == NONE) {
      Optional<Observation> wave = wave(results, point(trace, 0));
      double hertz = grid.base().units().hertz();
      return IntStream.range(0, wave.map(Observation::size).orElse(0))
          .mapToObj(i -> new Sample(wave.orElseThrow().frequency(i) / hertz, wave, i))
          .toList();
    }
    return rising(along).stream()
        .map(step -> point(trace, step))
        .map(point -> new Sample(grid.value(point, along), wave(results, point), 0))
        .toList();
  }

  /** Labels come from the grid, so an angle that has several values must be as the grid says. */
  private Optional<Observation> wave(SweepResults results, int point) {
    Optional<Observation> wave = results.wave(point);
    for (int angle = 0; angle < 2 && wave.isPresent(); angle++) {
      int dimension = grid.parameters().size() + angle;
      Incidence incidence = wave.get().incidence();
      double degrees = Math.toDegrees(angle == 0 ? incidence.theta() : incidence.phi());
      if (grid.dimensions().get(dimension).size() > 1
          && Math.abs(degrees - grid.value(point, dimension)) > ROUNDING) {
        throw grid.fault(
            "A list of angles moves with a swept parameter, so a plot cannot label it. Write the"
                + " CSV alone, or sweep the angle as a parameter.");
      }
    }
    return wave;
  }

  /** The dimension that a trace runs over, unless it runs over frequency. */
  OptionalInt along() {
    return along == NONE ? OptionalInt.empty() : OptionalInt.of(along);
  }

  /** The horizontal axis, between two values. */
  PlotAxis abscissa(double low, double high) {
    return along == NONE
        ? new PlotAxis(grid.base().units().frequencyAxis(), low, high)
        : new PlotAxis(
            axisLabel(along),
            low,
            high,
            grid.dimensions().get(along).values().stream().sorted().toList());
  }

  String ordinate() {
    return family == NONE ? "" : axisLabel(family);
  }

  String legend(int trace) {
    return family == NONE ? "" : setting(family, level(trace));
  }

  private String symbol(int dimension) {
    String name = grid.dimensions().get(dimension).name();
    return name.equals(SweepGrid.THETA) ? "θ" : name.equals(SweepGrid.PHI) ? "φ" : name;
  }

  private String unit(int dimension) {
    return dimension >= grid.parameters().size()
        ? "°"
        : grid.base().units().of(grid.dimensions().get(dimension).name());
  }

  private String axisLabel(int dimension) {
    return symbol(dimension) + (unit(dimension).isEmpty() ? "" : " (" + unit(dimension) + ")");
  }

  /** With the digits that it takes to tell the dimension's values apart. */
  private String setting(int dimension, double value) {
    List<Double> values = grid.dimensions().get(dimension).values();
    boolean clear = values.stream().map(Words::brief).distinct().count() == values.size();
    String unit = unit(dimension);
    return symbol(dimension)
        + " = "
        + (clear ? Words.brief(value) : Text.coordinate(value))
        + (unit.isEmpty() || unit.equals("°") ? "" : " ")
        + unit;
  }

  /**
   * What is held, in words, given the spans of the frequency in hertz, and θ and φ in degrees, over
   * what is shown.
   */
  String conditions(List<DoubleSummaryStatistics> coordinates) {
    List<String> words = new ArrayList<>();
    int parameters = grid.parameters().size();
    for (int i = 0; i < parameters; i++) {
      if (i != family && i != along) {
        words.add(setting(i, grid.dimensions().get(i).values().get(held[i])));
      }
    }
    for (int i = 0; i < coordinates.size(); i++) {
      double value = coordinates.get(i).getMin();
      if (value == coordinates.get(i).getMax()) {
        words.add(
            i == 0 ? grid.base().units().frequency(value) : setting(parameters + i - 1, value));
      }
    }
    return String.join(", ", words);
  }
}
