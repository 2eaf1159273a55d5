package org.floquetry.importer.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.TimeConvention;

/**
 * What {@link ReadOptions} hold, as the readers see it. Its fields change only before it is handed
 * to the options' final field, which publishes it safely.
 */
public final class ReadSettings {
  public List<Double> frequencies = List.of();
  public OptionalDouble z = OptionalDouble.empty();
  public Optional<Quantity> quantity = Optional.empty();
  public Optional<Axis> normal = Optional.empty();
  public boolean sheetCurrent;
  public OptionalDouble lengthUnit = OptionalDouble.empty();
  public List<String> columns = List.of();
  public Map<String, String> datasets = Map.of();
  public List<Axis> axisOrder = List.of();
  public Map<Axis, Extent> extents = Map.of();
  public Optional<TimeConvention> time = Optional.empty();
  public Optional<Axis> component = Optional.empty();

  /** The positions of the first and last sample along an axis, in metres. */
  public record Extent(double first, double last) {}

  public ReadSettings() {}

  public ReadSettings(ReadSettings other) {
    frequencies = other.frequencies;
    z = other.z;
    quantity = other.quantity;
    normal = other.normal;
    sheetCurrent = other.sheetCurrent;
    lengthUnit = other.lengthUnit;
    columns = other.columns;
    datasets = other.datasets;
    axisOrder = other.axisOrder;
    extents = other.extents;
    time = other.time;
    component = other.component;
  }

  public List<Double> frequencies() {
    return frequencies;
  }

  public OptionalDouble z() {
    return z;
  }

  public Optional<Quantity> quantity() {
    return quantity;
  }

  public Optional<Axis> normal() {
    return normal;
  }

  public boolean sheetCurrent() {
    return sheetCurrent;
  }

  public OptionalDouble lengthUnit() {
    return lengthUnit;
  }

  public List<String> columns() {
    return columns;
  }

  public Map<String, String> datasets() {
    return datasets;
  }

  public List<Axis> axisOrder() {
    return axisOrder;
  }

  public Map<Axis, Extent> extents() {
    return extents;
  }

  public Optional<TimeConvention> time() {
    return time;
  }

  public Optional<Axis> component() {
    return component;
  }

  /** The components to take from a file that has all three. */
  public Set<Axis> components() {
    return component().map(Set::of).orElse(Set.of(Axis.values()));
  }

  /** The order in which to look for a quantity in a file that holds several. */
  public List<Quantity> preferredQuantities() {
    List<Quantity> order = new ArrayList<>();
    quantity().ifPresent(order::add);
    order.addAll(
        sheetCurrent()
            ? List.of(Quantity.J, Quantity.H, Quantity.E)
            : List.of(Quantity.E, Quantity.J, Quantity.H));
    return order;
  }
}
