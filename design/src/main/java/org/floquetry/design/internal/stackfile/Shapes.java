package org.floquetry.design.internal.stackfile;

import java.util.List;
import java.util.stream.Stream;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.profile.Shape;

/** Reads shapes. */
final class Shapes {
  static final List<String> NAMES =
      List.of(
          "rectangle",
          "ring",
          "disc",
          "strip",
          "cross",
          "loop",
          "jerusalem",
          "bowtie",
          "tripole",
          "dogbone",
          "split_ring",
          "hexagonal_loop",
          "meander",
          "polygon",
          "pixels",
          "union",
          "difference",
          "dxf");
  static final List<String> PLACING = List.of("scale", "rotate", "shift");
  private static final int MOST_MEMBERS = 1000;

  private Shapes() {}

  /** A mapping of one shape, which may be scaled, turned and shifted. */
  static Shape member(Value value) {
    Fields fields = value.fields(Stream.concat(NAMES.stream(), PLACING.stream()).toList());
    String name = fields.oneOf(NAMES);
    Shape shape = named(name, fields.get(name));
    Placing placing = Placing.of(fields);
    return placing.equals(Placing.NONE) ? shape : value.at(() -> placing.apply(shape));
  }

  static Shape named(String name, Value value) {
    return value.at(() -> build(name, value));
  }

  private static Shape meander(Fields fields) {
    return Shape.meander(
        fields.length("height"),
        fields.length("width"),
        fields.length(fields.has("riser") ? "riser" : "width"));
  }

  private static Shape build(String name, Value value) {
    return switch (name) {
      case "polygon" ->
          Shape.polygon(
              value.items().stream().map(corner -> corner.pair()).toArray(double[][]::new));
      case "pixels" -> PixelKeys.read(value);
      case "dxf" -> Drawings.read(value);
      case "union" -> Shape.union(members(value));
      case "difference" -> Shape.difference(members(value));
      case "meander" -> meander(value.fields("height", "width", "riser"));
      case "disc" -> Shape.disc(lengths(value, "radius")[0]);
      case "strip" -> Shape.strip(lengths(value, "width")[0]);
      case "rectangle" -> two(Shape::rectangle, lengths(value, "wx", "wy"));
      case "ring" -> two(Shape::ring, lengths(value, "inner", "outer"));
      case "cross" -> two(Shape::cross, lengths(value, "span", "width"));
      case "loop" -> two(Shape::loop, lengths(value, "side", "width"));
      case "hexagonal_loop" -> two(Shape::hexagonalLoop, lengths(value, "side", "width"));
      case "tripole" -> two(Shape::tripole, lengths(value, "arm", "width"));
      case "jerusalem" -> three(Shape::jerusalem, lengths(value, "span", "width", "cap"));
      case "dogbone" -> three(Shape::dogbone, lengths(value, "span", "width", "cap"));
      case "bowtie" -> three(Shape::bowtie, lengths(value, "length", "flare", "waist"));
      case "split_ring" -> three(Shape::splitRing, lengths(value, "inner", "outer", "gap"));
      default -> throw new IllegalStateException(name);
    };
  }

  private interface OfTwo {
    Shape of(double first, double second);
  }

  private interface OfThree {
    Shape of(double first, double second, double third);
  }

  private static Shape two(OfTwo shape, double[] lengths) {
    return shape.of(lengths[0], lengths[1]);
  }

  private static Shape three(OfThree shape, double[] lengths) {
    return shape.of(lengths[0], lengths[1], lengths[2]);
  }

  static double[] lengths(Value value, String... keys) {
    return Stream.of(keys).mapToDouble(value.fields(keys)::length).toArray();
  }

  private static Shape[] members(Value value) {
    if (value.items().size() > MOST_MEMBERS) {
      throw value.fault("It has over " + MOST_MEMBERS + " members. Draw it with fewer.");
    }
    return value.items().stream().map(Shapes::member).toArray(Shape[]::new);
  }
}
