package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Large files, read in the heap that the module's tests run in: 512 MB. */
class LargeFileTest extends WithFiles {
  @Test
  void volumeOfMillionRowsIsRead() throws IOException {
    Path file = folder.resolve("volume");
    try (Writer text = Files.newBufferedWriter(file)) {
      text.write(Headers.cst("E", "V/m", ""));
      for (int row = 0; row < 1_000_000; row++) {
        text.write(
            row % 100 + " " + row / 100 % 100 + " " + row / 10_000 + " " + row + " 1 -2 3 4 5\n");
      }
    }
    assertArrayEquals(
        new double[] {563_412, 1, -2, 3},
        valueAt(FieldMaps.read(file, DEFAULT.withZ(56e-3)), 12, 34));
  }

  @Test
  void onlyTheWantedPlaneOfHdf5IsLoaded() {
    Path volume = Layout.fixture("one_plane_of_many");
    assertArrayEquals(
        new double[] {2, -1, 2, -1},
        valueAt(FieldMaps.read(volume, DEFAULT.withZ(700e-6).withNormal(Axis.Z)), 0.05, 0.05));
    assertRefused("never written", volume, DEFAULT.withZ(701e-6).withNormal(Axis.Z));
  }
}
