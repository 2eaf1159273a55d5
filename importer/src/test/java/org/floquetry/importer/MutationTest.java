package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages the fixtures at random. Only a sound map or a refusal that foresaw the damage will do.
 */
class MutationTest extends WithFiles {
  private static final int TRIALS = Integer.getInteger("mutations", 120);
  private static final byte[] LIKELY =
      "0123456789-+.eE,; \t\n\"#%[]()iN\0".getBytes(StandardCharsets.US_ASCII);

  private static byte[] mutate(byte[] original, Random random) {
    byte[] bytes = original.clone();
    int at = random.nextInt(bytes.length);
    int length = Math.min(bytes.length - at, 1 + random.nextInt(60));
    switch (random.nextInt(5)) {
      case 0 -> {
        return Arrays.copyOf(bytes, at);
      }
      case 1 -> {
        System.arraycopy(original, at + length, bytes, at, bytes.length - at - length);
        return Arrays.copyOf(bytes, bytes.length - length);
      }
      case 2 ->
          System.arraycopy(original, random.nextInt(bytes.length - length + 1), bytes, at, length);
      case 3 -> bytes[at] = (byte) random.nextInt(256);
      default -> bytes[at] = LIKELY[random.nextInt(LIKELY.length)];
    }
    return bytes;
  }

  private void assertSurvives(byte[] original, ReadOptions options) throws IOException {
    Random random = new Random(original.length);
    for (int trial = 0; trial < TRIALS; trial++) {
      Path file = write(mutate(original, random));
      try {
        FieldMap map = FieldMaps.read(file, options);
        assertEquals(
            map.fields(),
            FieldMap.of("checked", Quantity.E, map.x(), map.y(), map.fields()).fields());
      } catch (ImportException refusal) {
        assertNull(refusal.getCause(), refusal.getMessage());
        assertTrue(
            refusal
                .getMessage()
                .matches(Pattern.quote(file.toString()) + "[:,] .{10,}\\. [A-Z].{5,}\\."),
            refusal.getMessage());
      }
      Files.delete(file);
    }
  }

  @ParameterizedTest
  @EnumSource
  void damagedFileGivesMapOrRefusal(Layout layout) throws IOException {
    assertSurvives(layout.bytes(), layout.options());
  }

  @Test
  void damagedPlotGivesMapOrRefusal() throws IOException {
    assertSurvives(
        Headers.plot(OutlineTest.mesh(1, 0), Lopsided::at, 0).getBytes(StandardCharsets.UTF_8),
        PATCH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " Area [mm^2]"})
  void damagedScatterGivesMapOrRefusal(String area) throws IOException {
    String rows =
        Lopsided.rows(
            (x, y, f) ->
                Lopsided.cells(" ", f, x + 0.3 * y, 2 * y + 0.1 * x, 0)
                    + (area.isEmpty() ? "" : " 1"));
    assertSurvives((Headers.cst("K", "A/m", area) + rows).getBytes(StandardCharsets.UTF_8), PATCH);
  }

  @ParameterizedTest
  @EnumSource(
      names = {"OPENEMS_SPLIT", "OPENEMS_COMPOUND", "CST_GRID", "CST_POINTS", "MEEP", "NAMED"})
  void cutOffHdf5NeverGivesWrongValues(Layout layout) throws IOException {
    byte[] whole = layout.bytes();
    for (int length = whole.length - 1; length > 0; length -= 97) {
      try {
        Lopsided.assertIs(FieldMaps.read(write(Arrays.copyOf(whole, length)), layout.options()));
      } catch (ImportException refusal) {
        assertTrue(refusal.getMessage().contains("damaged") || length < 520, refusal.getMessage());
      }
    }
  }
}
