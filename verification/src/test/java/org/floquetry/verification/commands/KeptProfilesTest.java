package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.design.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Profiles that come from the disk, against those that are made anew. */
class KeptProfilesTest {
  /** Across its film the first profiles fall short, so the later steps are kept too. */
  private static final String STACK =
      """
      lattice: {px: 7, py: 7}
      frequency: [5, 24]
      incidence: {theta: 85, phi: 20}
      accuracy: low
      stack:
        - patch: {rectangle: {wx: 5, wy: 1.2}}
        - layer: {thickness: 0.12, epsr: 3}
        - patch:
            union: [{rectangle: {wx: 2, wy: 1.2}, shift: [-1.5, 0]}, {rectangle: {wx: 2, wy: 1.2}, shift: [1.5, 0]}]
            shift: [3, 0.3]
            loads: [{at: [0, 0], along: x, length: 1, width: 0.5, R_ohm: 50}]
      """;

  @TempDir private Path folder;

  /** A solve that finds nothing in memory, as that of a new process. */
  private static String solved() {
    Memo.forgetAll();
    return Design.parse("stack", STACK).solve().json();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  @Test
  void resultIsTheSameToTheLastDigitWithAnEmptyAFullOrADamagedCache() throws IOException {
    String plain = solved();
    System.setProperty("floquetry.cache", folder.toString());
    try {
      assertEquals(plain, solved());
      List<Path> entries = entries();
      assertTrue(entries.size() > 2, entries.toString());
      assertEquals(plain, solved());
      assertEquals(entries, entries());
      long size = Files.size(entries.get(0));
      Files.writeString(entries.get(0), "damaged");
      assertEquals(plain, solved());
      assertEquals(size, Files.size(entries.get(0)));
    } finally {
      System.clearProperty("floquetry.cache");
    }
  }
}
