package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.design.internal.yaml.Yaml;
import org.floquetry.profile.Shape;

/** Reads a shape of pixels, from rows of text. */
final class PixelKeys {
  /** What may stand between pixels, as a spreadsheet or NumPy writes them. */
  private static final Pattern SEPARATORS = Pattern.compile("[\\s,;\"]");

  private PixelKeys() {}

  static Shape read(Value value) {
    Fields fields = value.fields("size", "rows", "file", "symmetry");
    String source = fields.oneOf(List.of("rows", "file"));
    Value given = fields.get(source);
    Stream<String> lines =
        source.equals("rows")
            ? given.items().stream().map(Value::text)
            : given.at(() -> Yaml.read(given.file())).lines();
    List<String> rows =
        lines
            .map(line -> SEPARATORS.matcher(line).replaceAll(""))
            .filter(row -> !row.isEmpty())
            .toList();
    check(given, rows);
    List<String> whole =
        fields.find("symmetry").map(symmetry -> completed(symmetry, rows)).orElse(rows);
    return Shape.pixels(
        fields.length("size"), whole.stream().map(PixelKeys::flags).toArray(boolean[][]::new));
  }

  private static void check(Value given, List<String> rows) {
    for (int row = 0; row < rows.size(); row++) {
      String strange = rows.get(row).replaceAll("[#.01]", "");
      if (!strange.isEmpty()) {
        throw given.fault(
            "Row "
                + (row + 1)
                + " holds '"
                + Character.toString(strange.codePointAt(0))
                + "'. Write # or 1 for a pixel of the shape, and . or 0 for any other.");
      }
    }
  }

  /**
   * The whole pattern, of which the rows are the left half, the upper half or the upper left
   * quarter.
   */
  private static List<String> completed(Value symmetry, List<String> rows) {
    return switch (symmetry.word("none", "mirror_x", "mirror_y", "mirror", "eightfold")) {
      case "mirror_x" -> mirroredInX(rows);
      case "mirror_y" -> mirroredInY(rows);
      case "mirror" -> mirroredInY(mirroredInX(rows));
      case "eightfold" -> mirroredInY(mirroredInX(quarter(symmetry, rows)));
      default -> rows;
    };
  }

  private static List<String> mirroredInX(List<String> rows) {
    return rows.stream().map(row -> row + new StringBuilder(row).reverse()).toList();
  }

  private static List<String> mirroredInY(List<String> rows) {
    int count = 2 * rows.size();
    return IntStream.range(0, count)
        .mapToObj(row -> rows.get(Math.min(row, count - 1 - row)))
        .toList();
  }

  /** The square that a triangle of rows makes with its image in the diagonal. */
  private static List<String> quarter(Value symmetry, List<String> triangle) {
    List<String> square = new ArrayList<>();
    for (int row = 0; row < triangle.size(); row++) {
      if (triangle.get(row).length() != row + 1) {
        throw symmetry.fault(
            "Row "
                + (row + 1)
                + " has "
                + triangle.get(row).length()
                + " pixels. An eightfold pattern is"
                + " given up to its diagonal, so make it "
                + (row + 1)
                + ".");
      }
      square.add(triangle.get(row));
      for (int above = 0; above < row; above++) {
        square.set(above, square.get(above) + triangle.get(row).charAt(above));
      }
    }
    return square;
  }

  private static boolean[] flags(String row) {
    boolean[] flags = new boolean[row.length()];
    for (int at = 0; at < flags.length; at++) {
      flags[at] = row.charAt(at) == '#' || row.charAt(at) == '1';
    }
    return flags;
  }
}
