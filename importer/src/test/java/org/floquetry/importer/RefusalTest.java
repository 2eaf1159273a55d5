package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Files that cannot serve are refused with the place and the cause. */
class RefusalTest extends WithFiles {
  private static final String CST = Layout.CST_NEW_ORDER.text;
  private static final String HFSS = Layout.HFSS_GRID.text;

  private static String withLine(String text, int line, UnaryOperator<String> change) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    lines.set(line - 1, change.apply(lines.get(line - 1)));
    return String.join("\n", lines) + "\n";
  }

  @Test
  void missingEmptyAndForeignFiles() {
    assertRefused("no such file", folder.resolve("absent"), DEFAULT);
    assertRefused("folder", folder, DEFAULT);
    assertRefused("empty", " \n", DEFAULT);
    assertRefused("binary", "PK\3\4\0\0\0\0", DEFAULT);
    assertRefused("S-parameters", "# GHz S MA R 50\n1 0.5 10\n", DEFAULT);
    assertRefused(
        "S-parameters", "#\"Frequency / GHz\"\t\"S2,1 [Magnitude / dB]\"\n1\t-3\n", DEFAULT);
    assertRefused("time-domain", Layout.fixture("openems_time"), DEFAULT);
    assertRefused("no known layout.*'grid'.*`datasets`", Layout.fixture("named"), DEFAULT);
  }

  @Test
  void damagedRowsNameTheirLine() {
    assertRefused("line 3: 'oops'", withLine(CST, 3, row -> row.replace("7.0", "oops")), DEFAULT);
    assertRefused("line 9: '7.0f'", withLine(CST, 9, row -> row.replace("7.0", "7.0f")), DEFAULT);
    assertRefused(
        "line 9: '1e999' is too large",
        withLine(CST, 9, row -> row.replace("7.0", "1e999")),
        DEFAULT);
    assertRefused(
        "line 9: .*decimal mark", withLine(CST, 9, row -> row.replace("7.0", "7,000")), DEFAULT);
    assertRefused("line 7: .*10 values", withLine(CST, 7, row -> row + " 1"), DEFAULT);
    assertRefused("line 4: .*quote", withLine(Layout.PLAIN.text, 4, row -> "\"" + row), DEFAULT);
    assertRefused("line 23: .*another value on line 3", CST + "-2 -0.25 0 1 1 1 1 1 1\n", DEFAULT);
  }

  @Test
  void cutOffFilesDoNotPassForOutlines() {
    assertRefused("line 22: .*cut off", CST.substring(0, CST.length() - 12), DEFAULT);
    assertRefused("line 22: .*cut off inside a number", CST.replaceFirst("9.0\n$", "900"), DEFAULT);
    assertRefused("line 21: .*1 of the 5 x 4.*cut off", withLine(CST, 22, row -> ""), DEFAULT);
    assertRefused("\\(-1, 0.25 mm\\).*lost rows", withLine(CST, 9, row -> ""), DEFAULT);
    assertRefused("cut off", Headers.cst("E", "V/m", ""), DEFAULT);
    assertRefused(
        "16 of the 5 x 4 x 1", HFSS.lines().limit(18).collect(Collectors.joining("\n")), DEFAULT);
    assertRefused("19 rows.*= 20", Layout.FEKO.text.replaceFirst(".*\n$", ""), DEFAULT);
    assertRefused("19 of the 20 nodes", Layout.COMSOL_CSV.text.replaceFirst(".*\n$", ""), DEFAULT);
    assertRefused(
        "at one frequency", Layout.HFSS_NEAR_FIELD.text.replaceFirst("(.*\n){5}$", ""), DEFAULT);
    assertRefused(
        "than the next",
        CST + Lopsided.rows((x, y, f) -> y > 1 ? "" : Lopsided.cells(" ", f, x, y, 1)),
        DEFAULT.withZ(1e-3));
  }

  @Test
  void headersMustSuitTheirRows() {
    assertRefused(
        "line 1: .*9 columns and no titles", CST.substring(CST.indexOf("-\n") + 2), DEFAULT);
    assertRefused(
        "line 3: .*contradicts the header",
        Layout.HFSS_GRID_WITH_UNIT.text.replace("Unit: \"mm\"", ""),
        DEFAULT);
    assertRefused("line 7: .*contradicts the header", HFSS.replace("[1mm", "[2mm"), DEFAULT);
    assertRefused("cylindrical", HFSS.replace("X, Y, Z", "Rho, Phi, Z"), DEFAULT);
    assertRefused("line 1: .*unit.*`length_unit`", Layout.PLAIN.text.replace("_mm", ""), DEFAULT);
    assertRefused("imaginary part of the y", CST.replace("EyIm", "Other"), DEFAULT);
    assertRefused("line 6: the frequency", Layout.FEKO.text.replace("1.0E10", "1Ex.0"), DEFAULT);
  }

  @Test
  void optionsMustSuitTheFile() {
    assertRefused("holds E, but `quantity` says J", CST, DEFAULT.withQuantity(Quantity.J));
    assertRefused("contradicts `length_unit`", CST, DEFAULT.withLengthUnit(1));
    assertRefused("contradicts `time`", HFSS, DEFAULT.withTimeConvention(TimeConvention.PHYSICS));
    assertRefused("normal to z", CST, DEFAULT.withNormal(Axis.X));
    assertRefused(
        "column 5 Ey_re",
        CST,
        DEFAULT.withColumns(
            List.of("x", "y", "z", "Ex_re", "Ey_re", "Ez_re", "Ex_im", "Ey_im", "Ez_im")));
    assertRefused(
        "no field at 15 GHz; it has 10, 20 GHz", Layout.FEKO.text, DEFAULT.withFrequencies(15e9));
    assertRefused("states no frequency", CST, DEFAULT.withFrequencies(1e9, 2e9));
    assertRefused("3 planes, at z = -0.5, 0, 0.5 mm", Layout.fixture("cst_grid"), DEFAULT);
    assertRefused("no plane lies at z = 0.2 mm", Layout.fixture("cst_grid"), DEFAULT.withZ(0.2e-3));
    assertRefused("`extent`", Layout.fixture("meep"), DEFAULT);
    assertRefused(
        "`order`",
        Layout.fixture("meep"),
        Layout.MEEP.options().withDatasets(Map.of("Ex", "ex_0.r", "Ey", "ey_0.r")));
  }

  @Test
  void scalarsMagnitudesAndZerosAreNoFields() {
    assertRefused("scalar", "x [mm] y [mm] z [mm] SAR [W/kg]\n0 0 0 1\n", DEFAULT);
    assertRefused("scalar", HFSS.replace("Complex Vector", "Scalar"), DEFAULT);
    assertRefused("magnitudes", HFSS.replace("Smooth", "CmplxMag"), DEFAULT);
    assertRefused("magnitudes", "x_mm,y_mm,|Ex|,|Ey|\n0,0,1,1\n", DEFAULT);
    assertRefused("magnitudes", CST.replace("V/m", "dB(V/m)"), DEFAULT);
    String titles = Headers.cst("E", "V/m", "");
    assertRefused(
        "magnitudes",
        titles
            + Lopsided.rows(
                (x, y, f) ->
                    Lopsided.cells(
                        x, y, 0, Math.hypot(f[0], f[1]), 0, Math.hypot(f[2], f[3]), 0, 1, 0)),
        DEFAULT);
    assertRefused(
        "all zero",
        titles + Lopsided.rows((x, y, f) -> Lopsided.cells(x, y, 0, 0, 0, 0, 0, 1, 1)),
        DEFAULT);
    assertRefused(
        "one line",
        titles + Lopsided.rows((x, y, f) -> Lopsided.cells(" ", f, x + 10 * y, 0, 0)),
        DEFAULT);
    assertRefused(
        "tilted", titles + Lopsided.rows((x, y, f) -> Lopsided.cells(" ", f, x, y, x)), DEFAULT);
  }

  @Test
  void limitsAreRefusedBeforeTheyCostMemory() {
    assertRefused(
        "line 2: .*limit of 100000 characters", "x_mm y_mm Fx Fy\n" + "1 ".repeat(60_000), DEFAULT);
    assertRefused("line 1: .*limit of 3000000", HFSS.replace("[1mm 0.5mm", "[1nm 1nm"), DEFAULT);
    assertRefused("first 1000 lines", "word\n".repeat(2000), DEFAULT);
    assertRefused("'ex.r'.*limit of 100000", Layout.fixture("too_wide"), DEFAULT);
  }

  @Test
  void mapMadeInMemoryIsChecked() {
    double[] lines = {0, 1};
    List<FieldMap.Field> fields =
        List.of(new FieldMap.Field(OptionalDouble.empty(), new double[16]));
    assertArrayEquals(lines, FieldMap.of("map", Quantity.E, lines, lines, fields).y());
    for (double[] wrong : new double[][] {{1, 0}, {0, 1, 2}, {0, Double.POSITIVE_INFINITY}}) {
      assertThrows(
          IllegalArgumentException.class,
          () -> FieldMap.of("map", Quantity.E, wrong, lines, fields));
    }
  }
}
