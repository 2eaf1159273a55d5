package org.floquetry.importer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Tangential phasors on one plane, sampled on a rectilinear grid that may be unevenly spaced. A
 * point that the export leaves out is zero. Immutable.
 */
public final class FieldMap {
  private final double[] x;
  private final double[] y;
  private final List<Field> fields;
  private final @Nullable Quantity quantity;
  private final String name;
  private final List<String> warnings;

  FieldMap(
      String name,
      @Nullable Quantity quantity,
      double[] x,
      double[] y,
      List<Field> fields,
      List<String> warnings) {
    this.name = name;
    this.quantity = quantity;
    this.x = x.clone();
    this.y = y.clone();
    this.fields = List.copyOf(fields);
    this.warnings = List.copyOf(warnings);
  }

  /** A map made in memory, on ascending coordinates in metres. */
  public static FieldMap of(
      String name, Quantity quantity, double[] x, double[] y, List<Field> fields) {
    return new FieldMap(name, quantity, x, y, fields, List.of());
  }

  /** What messages call this map: the path of its file. */
  public String name() {
    return name;
  }

  /** What the map holds, where the file or the caller says so. */
  public Optional<Quantity> quantity() {
    return Optional.ofNullable(quantity);
  }

  /** The ascending coordinates along the first axis, in metres. */
  public double[] x() {
    return x.clone();
  }

  /** The ascending coordinates along the second axis, in metres. */
  public double[] y() {
    return y.clone();
  }

  /** One field for each frequency. */
  public List<Field> fields() {
    return fields;
  }

  /** What is doubtful about this map. */
  public List<String> warnings() {
    return warnings;
  }

  /** One phasor field on the grid of its map. */
  public static final class Field {
    private final OptionalDouble frequency;
    private final double[] values;

    /**
     * Copies a field.
     *
     * @param frequency in hertz, if known
     * @param values Fx re, Fx im, Fy re, Fy im for each point, with x varying fastest
     */
    public Field(OptionalDouble frequency, double[] values) {
      this.frequency = frequency;
      this.values = values.clone();
    }

    /** The frequency in hertz, if known. */
    public OptionalDouble frequency() {
      return frequency;
    }

    /** A copy of the values, in the order that the constructor takes. */
    public double[] values() {
      return values.clone();
    }
  }
}
