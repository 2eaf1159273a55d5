package org.floquetry.profile.internal.dxf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * One record of a DXF file, or a part of one.
 *
 * @param place where it starts in the file
 * @param vertices the VERTEX records behind a POLYLINE
 */
record Entity(String type, String place, List<Tag> tags, List<Entity> vertices) {
  /** Any product of a few numbers up to this is still finite. */
  private static final double LARGEST = 1e15;

  /** A group code and its value. */
  record Tag(int code, String value) {}

  Entity(String type, String place, List<Tag> tags) {
    this(type, place, tags, new ArrayList<>());
  }

  Optional<String> text(int code) {
    return tags.stream().filter(tag -> tag.code == code).map(Tag::value).findFirst();
  }

  double number(int code, double otherwise) {
    return text(code).map(this::parse).orElse(otherwise);
  }

  double number(int code) {
    return parse(
        text(code).orElseThrow(() -> fault("lacks group " + code + ". Save the drawing again.")));
  }

  /** Every value of a code. */
  double[] numbers(int code) {
    return tags.stream()
        .filter(tag -> tag.code == code)
        .mapToDouble(tag -> parse(tag.value))
        .toArray();
  }

  /** The point whose x has a code. */
  Vector2 point(int code) {
    return new Vector2(number(code), number(code + 10));
  }

  List<Vector2> points(int code) {
    return parts(code).stream().map(part -> part.point(code)).toList();
  }

  /** The runs of its tags that each start with a code. */
  List<Entity> parts(int code) {
    List<Entity> parts = new ArrayList<>();
    for (Tag tag : tags) {
      if (tag.code == code) {
        parts.add(new Entity(type, place, new ArrayList<>()));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).tags.add(tag);
      }
    }
    return parts;
  }

  private double parse(String text) {
    double value;
    try {
      value = Double.parseDouble(text.replace(',', '.'));
    } catch (NumberFormatException word) {
      throw fault("has '" + text + "' for a number. Save the drawing again.");
    }
    if (!(Math.abs(value) <= LARGEST)) {
      throw fault("has the number " + text + ", which is out of range. Save the drawing again.");
    }
    return value;
  }

  boolean hasFlag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }

  String layer() {
    return text(8).filter(name -> !name.isEmpty()).orElse("0");
  }

  /**
   * From its own coordinates to those around it. Mirroring leaves an entity drawn from below, which
   * by DXF's "arbitrary axis algorithm" reverses its x.
   */
  Placement frame() {
    if (Math.hypot(number(210, 0), number(220, 0)) > 1e-6) {
      throw fault("does not lie in the xy plane. Flatten the drawing.");
    }
    return Placement.IDENTITY.scaled(number(230, 1) < 0 ? -1 : 1, 1);
  }

  /** A refusal with its name, and its first point in the drawing's own numbers. */
  DesignException fault(String rest) {
    String point =
        text(10).flatMap(x -> text(20).map(y -> " at (" + x + ", " + y + ")")).orElse("");
    return new DesignException("The " + type + " " + place + point + " " + rest);
  }

  /** A point for a message, with all the digits that a drawing may have given it. */
  static String describe(Vector2 point) {
    return "(" + describe(point.x()) + ", " + describe(point.y()) + ")";
  }

  private static String describe(double value) {
    return BigDecimal.valueOf(value)
        .setScale(12, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
