package org.floquetry.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.ReadSettings;

/** What to take from a file, and what the file leaves unsaid. Immutable. */
public final class ReadOptions {
  /** Every frequency of the file's only plane, as the file describes itself. */
  public static final ReadOptions DEFAULT = new ReadOptions(new ReadSettings());

  private final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /**
   * Picks frequencies, in this order. A file that states none takes them as labels, one for each
   * field that it holds.
   */
  public ReadOptions withFrequencies(double... hertz) {
    List<Double> wanted = new ArrayList<>();
    for (double frequency : hertz) {
      require(
          frequency > 0 && Double.isFinite(frequency), "a frequency must be positive and finite");
      require(!wanted.contains(frequency), "a frequency is listed twice");
      wanted.add(frequency);
    }
    ReadSettings next = new ReadSettings(settings);
    next.frequencies = List.copyOf(wanted);
    return new ReadOptions(next);
  }

  /** Picks the screen's plane by its position along the normal, whichever axis that is. */
  public ReadOptions withZ(double metres) {
    require(Double.isFinite(metres), "z must be finite");
    ReadSettings next = new ReadSettings(settings);
    next.z = OptionalDouble.of(metres);
    return new ReadOptions(next);
  }

  /** Says what the file holds, or picks from a file that holds both E and H. */
  public ReadOptions withQuantity(Quantity quantity) {
    ReadSettings next = new ReadSettings(settings);
    next.quantity = Optional.of(quantity);
    return new ReadOptions(next);
  }

  /** Names the screen's normal. The default is the axis along which the export is flat, else z. */
  public ReadOptions withNormal(Axis normal) {
    ReadSettings next = new ReadSettings(settings);
    next.normal = Optional.of(normal);
    return new ReadOptions(next);
  }

  /**
   * Asks for a patch's current. H becomes J = n × (H₊ − H₋) from the planes on either side of the
   * screen, and a file of unstated quantity is read as a current. E is left as it is.
   */
  public ReadOptions withSheetCurrent() {
    ReadSettings next = new ReadSettings(settings);
    next.sheetCurrent = true;
    return new ReadOptions(next);
  }

  /** Gives the unit of the coordinates in a file that states none: 1e-3 for millimetres. */
  public ReadOptions withLengthUnit(double metres) {
    require(metres > 0 && metres < Limits.MAGNITUDE, "the length unit must be positive and finite");
    ReadSettings next = new ReadSettings(settings);
    next.lengthUnit = OptionalDouble.of(metres);
    return new ReadOptions(next);
  }

  /**
   * Names every column of a table, in order: {@code x}, {@code y_mm}, {@code Ex_re}, {@code Jy_im},
   * {@code Fx} (complex or real), {@code area}, {@code frequency_GHz} or {@code skip}.
   */
  public ReadOptions withColumns(List<String> names) {
    ReadSettings next = new ReadSettings(settings);
    next.columns = List.copyOf(names);
    return new ReadOptions(next);
  }

  /** Gives the HDF5 path of each coordinate and component, under the names that columns take. */
  public ReadOptions withDatasets(Map<String, String> pathsByName) {
    ReadSettings next = new ReadSettings(settings);
    next.datasets = Collections.unmodifiableMap(new TreeMap<>(pathsByName));
    return new ReadOptions(next);
  }

  /** Says along which axes the indices of named datasets run, the slowest first. */
  public ReadOptions withAxisOrder(Axis... slowestFirst) {
    List<Axis> order = List.of(slowestFirst);
    require(Set.copyOf(order).size() == order.size(), "the order names an axis twice");
    ReadSettings next = new ReadSettings(settings);
    next.axisOrder = order;
    return new ReadOptions(next);
  }

  /** Places the first and last sample along one axis of an HDF5 file that has no coordinates. */
  public ReadOptions withExtent(Axis axis, double firstMetres, double lastMetres) {
    require(
        firstMetres <= lastMetres && Math.max(-firstMetres, lastMetres) < Limits.MAGNITUDE,
        "an extent must be finite and ascend");
    Map<Axis, ReadSettings.Extent> extents = new EnumMap<>(Axis.class);
    extents.putAll(settings.extents);
    extents.put(axis, new ReadSettings.Extent(firstMetres, lastMetres));
    ReadSettings next = new ReadSettings(settings);
    next.extents = Collections.unmodifiableMap(extents);
    return new ReadOptions(next);
  }

  /** Gives the time factor of a file whose layout does not fix it. The default is exp(+jωt). */
  public ReadOptions withTimeConvention(TimeConvention convention) {
    ReadSettings next = new ReadSettings(settings);
    next.time = Optional.of(convention);
    return new ReadOptions(next);
  }

  /** Takes one component alone, or says which component a scalar file holds. */
  ReadOptions withComponent(Axis component) {
    ReadSettings next = new ReadSettings(settings);
    next.component = Optional.of(component);
    return new ReadOptions(next);
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }

  /** The link to Floquetry's other modules. It is no part of the API, and may change. */
  public ReadSettings internal() {
    return settings;
  }
}
