package org.floquetry.design.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SweepKeys;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Csv;

/**
 * The points of a sweep: every combination of the swept parameters, θ and φ. They count from 0, and
 * the last dimension runs fastest.
 */
public final class SweepGrid {
  static final String THETA = "theta_deg";
  static final String PHI = "phi_deg";

  private final ParsedDesign base;
  private final Map<String, String> settings;
  private final List<Dimension> dimensions = new ArrayList<>();
  private final ResultColumns columns;
  private final int size;
  private final int frequencies;

  /** A swept parameter or an angle, with its values. */
  record Dimension(String name, List<Double> values) {
    int size() {
      return values.size();
    }
  }

  /** The grid of a design's stack file, which was read with these settings. */
  public SweepGrid(ParsedDesign base, Map<String, String> settings) {
    this.base = base;
    this.settings = new LinkedHashMap<>(settings);
    columns = new ResultColumns(base.circular());
    frequencies = base.sweep().frequencies().length;
    SweepKeys.read(base.file(), settings)
        .forEach((name, values) -> dimensions.add(new Dimension(name, tidy(values))));
    dimensions.add(angle(THETA, Incidence::theta));
    dimensions.add(angle(PHI, Incidence::phi));
    if (dimensions.size() == 2 && base.incidences().size() == 1) {
      throw fault(
          "There is nothing to sweep. Add 'sweep: {vary: {NAME: [1, 2, 3]}}', or several angles"
              + " under 'incidence'.");
    }
    double count = dimensions.stream().mapToDouble(Dimension::size).reduce(1, (a, b) -> a * b);
    if (count > SweepKeys.MOST_POINTS) {
      throw fault(
          "The sweep has over "
              + SweepKeys.MOST_POINTS
              + " points, with its angles. Give fewer values.");
    }
    size = (int) count;
    List<String> titles = titles();
    for (Dimension parameter : parameters()) {
      if (titles.indexOf(parameter.name) != titles.lastIndexOf(parameter.name)) {
        throw fault(
            "The swept parameter '" + parameter.name + "' has the name of a column. Rename it.");
      }
    }
  }

  /** Each value once, and exactly as the table prints it, so that --set repeats a point. */
  private static List<Double> tidy(List<Double> values) {
    List<Double> tidy = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      // A range that steps through zero misses it by rounding.
      boolean zero = i > 0 && values.get(0) < 0 && Math.abs(values.get(i)) < -1e-15 * values.get(0);
      tidy.add(zero ? 0 : Double.parseDouble(Text.coordinate(values.get(i))));
    }
    return tidy.stream().distinct().toList();
  }

  private Dimension angle(String name, ToDoubleFunction<Incidence> radians) {
    return new Dimension(
        name,
        base.incidences().stream()
            .mapToDouble(radians)
            .distinct()
            .mapToObj(Math::toDegrees)
            .toList());
  }

  InputException fault(String message) {
    return new InputException(base.file().name() + ": " + message);
  }

  /** The number of points. */
  public int size() {
    return size;
  }

  /** The design with no parameter swept. */
  public ParsedDesign base() {
    return base;
  }

  /** The number of frequencies when no parameter is swept. */
  int frequencies() {
    return frequencies;
  }

  Map<String, String> settings() {
    return settings;
  }

  ResultColumns columns() {
    return columns;
  }

  /** The parameters, then θ and φ. */
  List<Dimension> dimensions() {
    return dimensions;
  }

  List<Dimension> parameters() {
    return dimensions.subList(0, dimensions.size() - 2);
  }

  /** The columns of the table. */
  List<String> titles() {
    List<String> titles = new ArrayList<>(List.of("point"));
    parameters().forEach(parameter -> titles.add(parameter.name));
    titles.add("warning_count");
    titles.addAll(Csv.POINT);
    titles.addAll(columns.titles());
    return titles;
  }

  /** The point at one index along each dimension. */
  int point(int[] indices) {
    int point = 0;
    for (int at = 0; at < indices.length; at++) {
      point = point * dimensions.get(at).size() + indices[at];
    }
    return point;
  }

  /** The distance between points that are neighbours along a dimension. */
  int stride(int dimension) {
    int stride = 1;
    for (int later = dimension + 1; later < dimensions.size(); later++) {
      stride *= dimensions.get(later).size();
    }
    return stride;
  }

  /** A point's index along a dimension. */
  int index(int point, int dimension) {
    return point / stride(dimension) % dimensions.get(dimension).size();
  }

  double value(int point, int dimension) {
    return dimensions.get(dimension).values.get(index(point, dimension));
  }

  /** The swept parameters of a point, as settings. */
  Map<String, String> swept(int point) {
    Map<String, String> swept = new LinkedHashMap<>();
    for (int at = 0; at < parameters().size(); at++) {
      swept.put(dimensions.get(at).name, Text.coordinate(value(point, at)));
    }
    return swept;
  }

  /** A point in words. Users count from 1. */
  String describe(int point) {
    return IntStream.range(0, dimensions.size())
        .filter(at -> at < parameters().size() || dimensions.get(at).size() > 1)
        .mapToObj(at -> dimensions.get(at).name + " = " + Text.coordinate(value(point, at)))
        .collect(Collectors.joining(", ", "point " + (point + 1) + " (", ")"));
  }

  /** The design of a point, with all its angles. */
  ParsedDesign design(int point) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(swept(point));
    ParsedDesign design = base.file().design(all);
    if (design.incidences().size() != base.incidences().size()) {
      throw fault("The number of angles changes with the parameters. Keep it fixed.");
    }
    return design;
  }
}
