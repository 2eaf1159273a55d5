package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every reader promises, on clean files and on files as people save them. */
class ReaderContractTest extends WithFiles {
  @ParameterizedTest
  @EnumSource
  void lopsidedFieldComesBackTheSameFromEveryLayout(Layout layout) throws IOException {
    FieldMap map = FieldMaps.read(write(layout.bytes()), layout.options());
    Lopsided.assertIs(map);
    assertEquals(
        List.of(OptionalDouble.of(20e9)),
        map.fields().stream().map(FieldMap.Field::frequency).toList());
    assertEquals(
        layout == Layout.PLAIN || layout == Layout.OPENEMS_SPLIT
            ? Optional.empty()
            : Optional.of(Quantity.E),
        map.quantity());
    assertEquals(List.of(), map.warnings());
    assertFalse(map.coversOnlySupport());
  }

  static Stream<Layout> texts() {
    return Stream.of(Layout.values()).filter(layout -> !layout.text.isEmpty());
  }

  @ParameterizedTest
  @MethodSource("texts")
  void encodingChangesNothing(Layout layout) {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      Lopsided.assertIs(
          FieldMaps.read(
              write(("\uFEFF" + layout.text).getBytes(Charset.forName(charset))),
              layout.options()));
    }
    for (String charset : List.of("UTF-16LE", "UTF-16BE", "windows-1252", "IBM850")) {
      Lopsided.assertIs(
          FieldMaps.read(write(layout.text.getBytes(Charset.forName(charset))), layout.options()));
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void editorsAndSpreadsheetsChangeNothing(Layout layout) {
    String text = layout.text;
    String semicolons = text.replaceAll("(?m)(?<=[\\di])(, ?| +)(?=-?\\d[^a-hj-z\\n]*$)", ";");
    for (String saved :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.replace("\n", " \n\n"),
            text.stripTrailing(),
            text.toLowerCase(Locale.ROOT),
            text.replace("µ", "u").toUpperCase(Locale.ROOT),
            "Unit cell, second run\n\n" + text,
            semicolons,
            semicolons.replace(';', '\t'),
            semicolons.replace('.', ',').replace("emw,", "emw.").replace("\n", ";;\n") + ";;;;\n",
            semicolons.replace(';', '\t').replaceAll("(?<=\\d)\\.", ","))) {
      Lopsided.assertIs(read(saved, layout.options()));
    }
  }

  @ParameterizedTest
  @MethodSource("texts")
  void orderOfRowsAndRepeatedRowsChangeNothing(Layout layout) {
    List<String> lines = new ArrayList<>(layout.text.lines().toList());
    List<String> rows = lines.subList(lines.size() - 20, lines.size());
    Collections.shuffle(rows, new Random(1));
    rows.add(rows.get(3));
    if (layout == Layout.HFSS_GRID_WITHOUT_POINTS) {
      assertRefused("line 23: .*more rows", String.join("\n", lines), layout.options());
    } else {
      Lopsided.assertIs(read(String.join("\n", lines), layout.options()));
    }
  }

  @Test
  void columnsAreFoundByTitleInAnyOrder() {
    Lopsided.assertIs(
        read(
            "Fy im,y (mm),Im(Fx),#x mm,note,Fy_re,real(Fx)\n"
                + Lopsided.rows(
                    (x, y, f) ->
                        Lopsided.cells(",", new double[] {f[3], y, f[1], x, 5, f[2], f[0]})),
            DEFAULT));
  }

  @Test
  void quotedCellsMayHoldDecimalCommas() {
    Lopsided.assertIs(
        read(Layout.PLAIN.text.replaceAll("[^,\n]+", "\"$0\"").replace('.', ','), DEFAULT));
  }

  @Test
  void roundedCoordinatesMergeIntoGridLines() {
    Random random = new Random(2);
    FieldMap map =
        read(
            Headers.cst("E", "V/m", "")
                + Lopsided.rows(
                    (x, y, f) ->
                        Lopsided.cells(
                            " ",
                            f,
                            x + 5e-4 * random.nextDouble(),
                            y + 2e-4 * random.nextDouble(),
                            1e-9 * random.nextDouble())),
            DEFAULT);
    assertArrayEquals(new double[] {-2e-3, -1e-3, 0, 1e-3, 2e-3}, map.x(), 1e-6);
    assertArrayEquals(Arrays.copyOf(Lopsided.at(1, 0.75), 4), valueAt(map, 1, 0.75));
  }

  @Test
  void unevenLinesAndCornerOriginAreKept() {
    double[] lines = {0, 1e-3, 2, 3.5, 8};
    FieldMap map =
        read(
            "x_m y_m Fx Fy\n"
                + Lopsided.rows((x, y, f) -> Lopsided.cells(lines[(int) x + 2], y, f[0], f[2])),
            DEFAULT);
    assertArrayEquals(lines, map.x());
  }

  @Test
  void fieldUnitsBecomeSi() {
    FieldMap map = read(Layout.CST_NEW_ORDER.text.replace("V/m", "V/mm"), DEFAULT);
    Lopsided.assertIs(
        map, (x, y) -> Arrays.stream(Lopsided.at(x, y)).map(value -> 1e3 * value).toArray());
  }

  @Test
  void frequenciesComeAscendingOrAsAsked() {
    String text =
        "frequency_GHz,x_mm,y_mm,Fx,Fy\n"
            + Lopsided.rows(
                (x, y, f) -> "12," + x + "," + y + ",1+2j,12\n9," + x + "," + y + ",1-2j,9");
    assertEquals(
        List.of(9.0, 12.0),
        read(text, DEFAULT).fields().stream().map(field -> field.values()[2]).toList());
    assertEquals(
        List.of(12.0, 9.0),
        read(text, DEFAULT.withFrequencies(12e9, 9e9)).fields().stream()
            .map(field -> field.values()[2])
            .toList());
  }

  @Test
  void quantityPicksFromFileWithBothFields() {
    FieldMap map =
        FieldMaps.read(Layout.fixture("meep"), Layout.MEEP.options().withQuantity(Quantity.H));
    Lopsided.assertIs(
        map, (x, y) -> Arrays.stream(Lopsided.at(x, y)).map(value -> 2 * value).toArray());
    assertEquals(Optional.of(Quantity.H), map.quantity());
  }

  @ParameterizedTest
  @ValueSource(strings = {"openems_split", "openems_compound", "cst_grid", "cst_points"})
  void volumeCanBeCutAlongAnotherAxis(String name) {
    FieldMap map =
        FieldMaps.read(
            Layout.fixture(name), DEFAULT.withFrequencies(20e9).withNormal(Axis.Y).withZ(0.75e-3));
    double[] field = Lopsided.at(1, 0.75);
    // The fixtures grow as 1 + z, and the map's axes are z and x.
    assertArrayEquals(
        new double[] {1.5 * field[4], 1.5 * field[5], 1.5 * field[0], 1.5 * field[1]},
        valueAt(map, 0.5, 1),
        1e-6);
  }

  @Test
  void nanRowsAreZeroAndDrawTheOutline() {
    FieldMap map =
        read(
            Headers.GRID
                + "\n"
                + Headers.COMPLEX
                + Lopsided.columns(
                    (x, y, f) -> x > 0 ? "Nan Nan Nan Nan Nan Nan" : Lopsided.cells(f)),
            DEFAULT);
    Lopsided.assertIs(map, (x, y) -> x > 0 ? new double[4] : Lopsided.at(x, y));
    assertTrue(map.coversOnlySupport());
  }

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
