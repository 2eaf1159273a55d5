package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What HDF5, COMSOL and Feko write beyond their plainest form. */
class SolverHabitsTest extends WithFiles {
  private static ReadOptions group(String name) {
    return DEFAULT.withDatasets(
        Map.of("x_mm", "/x", "y_mm", "/y", "Ex", name + "/x", "Ey", name + "/y"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"grows_first", "grows_last", "grows_both", "roomy"})
  void chunksOfADatasetThatCanGrowKeepTheirPlaces(String name) {
    Lopsided.assertIs(FieldMaps.read(Layout.fixture("chunks"), group(name)));
  }

  @ParameterizedTest
  @CsvSource({"roomy_and_growing, unused chunks", "scaled, scale-offset"})
  void soundDatasetThatCannotBeReadIsNotCalledDamaged(String name, String cause) {
    assertRefused("^(?!.*damaged).*" + cause + ".*h5repack", Layout.fixture("chunks"), group(name));
  }

  private static String comsol(String coordinates, String... sweeps) {
    StringBuilder titles = new StringBuilder("% Length unit: mm\n% " + coordinates);
    for (String sweep : sweeps) {
      titles.append("  emw.Ex (V/m) @ " + sweep + " emw.Ey (V/m) @ " + sweep);
    }
    return titles
        + "\n"
        + Lopsided.rows(
            (x, y, f) ->
                x
                    + " "
                    + y
                    + (" " + complex(f[0], f[1]) + " " + complex(f[2], f[3]))
                        .repeat(sweeps.length));
  }

  private static String complex(double re, double im) {
    return re + (im < 0 ? "-" : "+") + Math.abs(im) + "i";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1: freq0=10 GHz, freq=20 GHz",
        "freq=20 GHz, my_freq=3 GHz",
        "2: w=1.5 mm, freq=2E10 Hz, theta=0.1 rad",
        "sigma=5 S/m; freq=20000[MHz]",
        "freq(GHz)=20"
      })
  void comsolsFrequencyIsToldFromItsOtherParameters(String sweep) {
    FieldMap map = read(comsol("x y", sweep), DEFAULT);
    Lopsided.assertIs(map);
    assertEquals(20e9, map.fields().get(0).frequency().orElseThrow());
  }

  @Test
  void comsolsSweepOfAnotherParameterIsRefused() {
    assertRefused(
        "w=2 mm.*not the frequency",
        comsol("x y", "w=1 mm, freq=20 GHz", "w=2 mm, freq=20 GHz"),
        DEFAULT);
  }

  @Test
  void comsolsCutPlaneIsReadInItsOwnFrame() {
    FieldMap map = read(comsol("cpl2x cpl2y", "freq=20 GHz"), DEFAULT);
    Lopsided.assertIs(map);
    assertTrue(map.warnings().toString().contains("cut plane"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Origin: (0.004, 0, 0)|true",
        "V-Vector: (0, 0, 1)|true",
        "Origin: (0.0E+00, -0.0, 0)|false",
        "U-Vector: (1, 0, 0)|false"
      })
  void fekosLocalFrameIsWarnedOf(String key, boolean local) {
    String text =
        "##File Type: Electric Near Field\n#Frequency: 2E10\n#"
            + key
            + "\n# X Y Z Re(Ex) Im(Ex) Re(Ey) Im(Ey) Re(Ez) Im(Ez)\n"
            + Lopsided.rows((x, y, f) -> Lopsided.cells(" ", f, x * 1e-3, y * 1e-3, 0));
    assertEquals(local, read(text, DEFAULT).warnings().toString().contains("local frame"));
  }
}
