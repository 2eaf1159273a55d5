package org.floquetry.base.internal.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskCacheTest {
  private static final long MEGABYTE = 1 << 20;

  @TempDir private Path folder;
  private final AtomicInteger made = new AtomicInteger();

  /** About 80 kB, with an empty matrix and one of no columns among them. */
  private static List<double[][]> matrices(String key) {
    Random random = new Random(key.hashCode());
    double[][] full = new double[100][];
    Arrays.setAll(full, row -> random.doubles(100).toArray());
    return List.of(new double[0][0], full, new double[3][0]);
  }

  private void assertGives(DiskCache cache, String key) {
    List<double[][]> found =
        cache.get(
            key,
            () -> {
              made.incrementAndGet();
              return matrices(key);
            });
    assertArrayEquals(matrices(key).toArray(), found.toArray());
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void entryIsMadeOnceForEachKeyAndBuild() {
    for (String build : List.of("1", "1", "2")) {
      assertGives(new DiskCache(folder, MEGABYTE, build), "ring");
      assertGives(new DiskCache(folder, MEGABYTE, build), "cross");
    }
    assertEquals(4, made.get());
  }

  @ParameterizedTest
  @ValueSource(strings = {"empty", "cut short", "one bit", "longer", "another key"})
  void damagedEntryIsMadeAgainAndThenKept(String damage) throws IOException {
    DiskCache cache = new DiskCache(folder, MEGABYTE, "1");
    assertGives(cache, "ring");
    Path file = files().get(0);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= (byte) (damage.equals("one bit") ? 1 : 0);
    Files.write(
        file,
        switch (damage) {
          case "empty" -> new byte[0];
          case "cut short" -> Arrays.copyOf(bytes, bytes.length - 8);
          case "longer" -> Arrays.copyOf(bytes, bytes.length + 8);
          case "another key" -> CacheEntry.encoded("1 disc", matrices("disc"));
          default -> bytes;
        });
    assertGives(cache, "ring");
    assertGives(cache, "ring");
    assertEquals(2, made.get());
  }

  @Test
  void limitRemovesWhatWasUsedLongestAgoAndNoOtherFile() throws IOException {
    DiskCache cache = new DiskCache(folder, 200_000, "1");
    Path notes = Files.write(folder.resolve("notes.txt"), new byte[300_000]);
    assertGives(cache, "ring");
    assertGives(cache, "cross");
    for (Path file : files()) {
      Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    }
    for (String key : List.of("ring", "disc", "ring", "disc")) {
      assertGives(cache, key);
    }
    assertEquals(3, made.get());
    assertEquals(3, files().size());
    assertTrue(Files.exists(notes));
  }

  @Test
  void folderThatCannotBeMadeIsDoneWithout() throws IOException {
    Path blocked = Files.createFile(folder.resolve("file")).resolve("cache");
    assertGives(new DiskCache(blocked, MEGABYTE, "1"), "ring");
    assertEquals(1, files().size());
  }

  /** Caches share nothing but their folder, so threads stand for processes. */
  @Test
  void cachesThatWriteReadAndTrimOneFolderAllGetTheirOwnEntries() throws IOException {
    IntStream.range(0, 400)
        .parallel()
        .forEach(n -> assertGives(new DiskCache(folder, 200_000, "1"), "shape " + n / 2 % 3));
    assertTrue(files().size() <= 2, files().toString());
  }
}
