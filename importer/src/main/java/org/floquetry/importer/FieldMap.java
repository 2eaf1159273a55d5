package org.floquetry.importer;

import java.util.List;
import java.util.Map;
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
  private final List<Map.Entry<String, String>> facts;
  private final boolean coversOnlySupport;

  FieldMap(
      String name,
      @Nullable Quantity quantity,
      double[] x,
      double[] y,
      List<Field> fields,
      boolean coversOnlySupport,
      List<Map.Entry<String, String>> facts,
      List<String> warnings) {
    this.name = name;
    this.quantity = quantity;
    this.x = x.clone();
    this.y = y.clone();
    this.fields = List.copyOf(fields);
    this.coversOnlySupport = coversOnlySupport;
    this.facts = List.copyOf(facts);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * A map made in memory, on ascending coordinates in metres.
   *
   * @throws IllegalArgumentException if an axis has fewer than two coordinates or does not ascend,
   *     if there is no field or one does not fit the grid, or if a number is not finite
   */
  public static FieldMap of(
      String name, Quantity quantity, double[] x, double[] y, List<Field> fields) {
    requireAscending(name, "x", x);
    requireAscending(name, "y", y);
    require(!fields.isEmpty(), name, "a map needs at least one field");
    long size = 4L * x.length * y.length;
    for (Field field : fields) {
      require(
          field.values.length == size,
          name,
          "the grid needs "
              + size
              + " values, four for each point, but a field has "
              + field.values.length);
      for (double value : field.values) {
        require(Double.isFinite(value), name, "every value must be finite");
      }
      double hertz = field.frequency.orElse(1);
      require(hertz > 0 && Double.isFinite(hertz), name, "a frequency must be positive and finite");
    }
    return new FieldMap(name, quantity, x, y, fields, false, List.of(), List.of());
  }

  private static void requireAscending(String name, String axis, double[] lines) {
    boolean ascending = lines.length >= 2;
    for (int i = 0; i < lines.length; i++) {
      ascending &= Double.isFinite(lines[i]) && (i == 0 || lines[i] > lines[i - 1]);
    }
    require(ascending, name, axis + " must hold two or more finite coordinates, ascending");
  }

  private static void require(boolean condition, String name, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(name + ": " + rule);
    }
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

  /**
   * Whether the export itself draws the outline, by leaving points out or marking them NaN, as a
   * surface current does. The support is then where the map is not zero, with no threshold.
   */
  public boolean coversOnlySupport() {
    return coversOnlySupport;
  }

  /**
   * What the file holds and how it was read, as labels and texts to show to a person. Their wording
   * may change. A map made in memory has none.
   */
  public List<Map.Entry<String, String>> facts() {
    return facts;
  }

  /** What is doubtful about this map. */
  public List<String> warnings() {
    return warnings;
  }

  /** One phasor field on the grid of its map. */
  public static final class Field {
    private final OptionalDouble frequency;
    private final double[] values;
    private final double[] normal;

    /**
     * Copies a field.
     *
     * @param frequency in hertz, if known
     * @param values Fx re, Fx im, Fy re, Fy im for each point, with x varying fastest
     */
    public Field(OptionalDouble frequency, double[] values) {
      this(frequency, values.clone(), new double[values.length / 2]);
    }

    Field(OptionalDouble frequency, double[] values, double[] normal) {
      this.frequency = frequency;
      this.values = values;
      this.normal = normal;
    }

    /** The frequency in hertz, if known. */
    public OptionalDouble frequency() {
      return frequency;
    }

    /** A copy of the values, in the order that the constructor takes. */
    public double[] values() {
      return values.clone();
    }

    /**
     * The real and imaginary part of the normal component at each point, or zeros if the export has
     * none. For a current that was taken from H, it is the sum of the normal H on both planes.
     */
    public double[] normal() {
      return normal.clone();
    }
  }
}
