package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The project's openEMS maps, against what is known of the screens that made them. */
class ProjectMapsTest {
  private static final Path MAPS =
      Path.of(System.getProperty("floquetry.root"), "fixtures", "maps");

  @Test
  void dumpHasTheMeshAndFrequenciesOfItsSimulation() {
    FieldMap map = FieldMaps.read(MAPS.resolve("jerusalem.h5"));
    assertEquals(83, map.x().length);
    assertEquals(81, map.y().length);
    assertEquals(-4.025e-3, map.x()[0], 1e-9);
    assertEquals(
        List.of(12e9, 20e9, 28e9, 34e9),
        map.fields().stream().map(field -> field.frequency().orElseThrow()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"bowtie.h5", "bowtie_hfss_layout.fld"})
  void fieldOfTheBowtieLiesInItsOpening(String name) {
    assertEquals(1, shareWithin(FieldMaps.read(MAPS.resolve(name)), 1.61e-3, 1.11e-3), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jerusalem.h5", "jerusalem_cst_layout.txt"})
  void fieldOfTheCrossLiesInItsOpening(String name) {
    assertEquals(1, shareWithin(FieldMaps.read(MAPS.resolve(name)), 2.11e-3, 2.11e-3), 1e-3);
  }

  private static double shareWithin(FieldMap map, double halfWidth, double halfHeight) {
    double[] x = map.x();
    double[] y = map.y();
    double[] values = map.fields().get(0).values();
    double inside = 0;
    double total = 0;
    for (int i = 0; i < values.length; i++) {
      total += values[i] * values[i];
      if (Math.abs(x[i / 4 % x.length]) < halfWidth && Math.abs(y[i / 4 / x.length]) < halfHeight) {
        inside += values[i] * values[i];
      }
    }
    return inside / total;
  }
}
