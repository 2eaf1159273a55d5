package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.floquetry.importer.internal.samples.GridLines;
import org.junit.jupiter.api.io.TempDir;

/** A test that writes files and reads them back. */
abstract class WithFiles {
  static final ReadOptions DEFAULT = ReadOptions.DEFAULT;
  static final ReadOptions PATCH = DEFAULT.withSheetCurrent();

  @TempDir Path folder;
  private int count;

  /** The name has no extension, as the format must be found from the content. */
  Path write(byte[] content) {
    try {
      return Files.write(folder.resolve("export" + count++), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Path write(String text) {
    return write(text.getBytes(StandardCharsets.UTF_8));
  }

  FieldMap read(String text, ReadOptions options) {
    return FieldMaps.read(write(text), options);
  }

  void assertRefused(String pattern, String text, ReadOptions options) {
    assertRefused(pattern, write(text), options);
  }

  static void assertRefused(String pattern, Path file, ReadOptions options) {
    String message =
        assertThrows(ImportException.class, () -> FieldMaps.read(file, options)).getMessage();
    assertTrue(message.startsWith(file.toString()), message);
    assertTrue(
        Pattern.compile(pattern).matcher(message.substring(file.toString().length())).find(),
        message);
  }

  /** The four numbers of the first field at the grid point nearest to a place in millimetres. */
  static double[] valueAt(FieldMap map, double x, double y) {
    int point =
        GridLines.nearest(map.x(), x * 1e-3)
            + map.x().length * GridLines.nearest(map.y(), y * 1e-3);
    return Arrays.copyOfRange(map.fields().get(0).values(), 4 * point, 4 * point + 4);
  }
}
