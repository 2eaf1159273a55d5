package org.floquetry.profile.internal.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.floquetry.fft.DesignException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads seeded damaged and mixed drawings. Each must give a valid area or a refusal. The property
 * floquetry.fuzz sets how many.
 */
class DxfFuzzTest {
  private static final int COUNT = Integer.getInteger("floquetry.fuzz", 200);
  private static final List<String> VALUES =
      List.of(
          "0", "1", "-1", "2", "3", "0.5", "1e-9", "1.00001", "360", "1e9", "1e300", "1e-300",
          "NaN", "x", "");

  /** Far more than any drawing needs. It turns a stall into a failure that names its seed. */
  private static final Duration STALL = Duration.ofMinutes(2);

  @TempDir Path folder;

  @Test
  void damagedDrawingIsReadOrRefused() throws IOException {
    List<String> faults = new ArrayList<>();
    int read = 0;
    for (int seed = 0; seed < COUNT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      boolean binary = random.nextInt(5) == 0;
      Path file = Files.write(folder.resolve("a.dxf"), binary ? binary(random) : text(random));
      List<String> layers =
          List.of("HATCH_CW", "HATCH_ELLIPSE", "HATCH_SPLINE", "STYLE_1", "NESTED");
      Optional<String> layer =
          Optional.of(binary ? layers.get(random.nextInt(layers.size())) : "0");
      try {
        Geometry area =
            assertTimeoutPreemptively(STALL, () -> DxfOutline.read(file, layer)).geometry();
        assertTrue(
            area.isValid() && area.getArea() > 0 && Double.isFinite(area.getArea()),
            "invalid area");
        read++;
      } catch (DesignException refusal) {
        assertTrue(String.valueOf(refusal.getMessage()).startsWith(file.toString()));
      } catch (RuntimeException | AssertionError fault) {
        faults.add("seed " + seed + ": " + fault);
      }
    }
    assertEquals(List.of(), faults);
    assertTrue(read >= COUNT / 5, "Only " + read + " drawings were read");
  }

  private static byte[] text(SplittableRandom random) {
    List<String> kinds =
        Samples.KINDS.lines().map(line -> line.substring(line.lastIndexOf('|') + 1)).toList();
    List<String> lines =
        new ArrayList<>(
            Samples.lines(
                random
                    .ints(1 + random.nextInt(3), 0, kinds.size())
                    .mapToObj(kinds::get)
                    .collect(Collectors.joining())));
    for (int left = random.nextInt(4); left > 0; left--) {
      int code = 2 * random.nextInt(2, lines.size() / 2);
      int other = 2 * random.nextInt(lines.size() / 2);
      switch (random.nextInt(8)) {
        case 0 -> lines.subList(code, code + 1 + random.nextInt(2)).clear();
        case 1 -> lines.addAll(code, List.copyOf(lines.subList(other, other + 2)));
        case 2 -> lines.set(code, lines.get(other));
        default -> lines.set(code + 1, VALUES.get(random.nextInt(VALUES.size())));
      }
    }
    return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] binary(SplittableRandom random) throws IOException {
    byte[] bytes = Files.readAllBytes(Samples.FIXTURES.resolve("kinds-binary.dxf"));
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    for (int left = 1 + random.nextInt(6); left > 0; left--) {
      bytes[random.nextInt(raw.indexOf("BLOCKS"), raw.indexOf("OBJECTS"))] =
          (byte) random.nextInt(256);
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
