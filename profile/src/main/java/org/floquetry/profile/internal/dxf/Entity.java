package org.floquetry.profile.internal.dxf;

import java.util.List;
import java.util.Optional;
import org.floquetry.fft.DesignException;

/** One record of a DXF file: its type, the line where it starts, and its coded values. */
record Entity(String type, int line, List<Tag> tags) {
  /** A group code and its value. */
  record Tag(int code, String value) {}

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

  double parse(String text) {
    try {
      double value = Double.parseDouble(text.replace(',', '.'));
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException word) {
      throw fault("has '" + text + "' for a number. Save the drawing again.");
    }
    throw fault("has a number that is not finite. Save the drawing again.");
  }

  boolean hasFlag(int bit) {
    return ((int) number(70, 0) & bit) != 0;
  }

  String layer() {
    return text(8).orElse("0");
  }

  /** Its name, and its first point in the drawing's own numbers. */
  String describe() {
    String point =
        text(10).flatMap(x -> text(20).map(y -> " at (" + x + ", " + y + ")")).orElse("");
    return "The " + type + " on line " + line + point;
  }

  DesignException fault(String rest) {
    return new DesignException(describe() + " " + rest);
  }
}
