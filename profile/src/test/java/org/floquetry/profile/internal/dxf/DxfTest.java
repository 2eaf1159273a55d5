package org.floquetry.profile.internal.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.DesignException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of entity against the area and centroid that it has in closed form. */
class DxfTest {
  /** A circle's 256 chords lose a ten-thousandth of its area. */
  private static final double CHORDS = 3e-4;

  @TempDir Path folder;

  private DxfOutline read(String records) throws IOException {
    return DxfOutline.read(
        Files.write(folder.resolve("a.dxf"), Samples.lines(records)), Optional.empty());
  }

  private static void assertCovers(DxfOutline outline, double area, double x, double y) {
    assertEquals(area, outline.geometry().getArea(), CHORDS * area);
    assertEquals(x, outline.geometry().getCentroid().getX(), CHORDS);
    assertEquals(y, outline.geometry().getCentroid().getY(), CHORDS);
    assertEquals(List.of(), outline.warnings());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(delimiter = '|', textBlock = Samples.KINDS)
  void entitiesCoverTheirArea(String kind, double area, double x, double y, String records)
      throws IOException {
    assertCovers(read(records), area, x, y);
  }

  @ParameterizedTest
  @CsvSource({
    "HATCH_CCW, 3.1416, 0.84883, 0.84883",
    "HATCH_CW, 3.1416, 0.84883, 0.84883",
    "HATCH_SPLINE, 3.1416, 0.84883, 0.84883",
    "RATIONAL, 3.1416, 0.84883, 0.84883",
    // Its parameter runs to t = atan 2. The centroid is (4 sin t, 2 − 2 cos t) / 3t.
    "HATCH_ELLIPSE, 1.10715, 1.07715, 0.33286",
    "STYLE_0, 24, 0, 0",
    "STYLE_1, 20, 0, 0",
    "STYLE_2, 36, 0, 0",
    "NESTED, 8, 1, 4",
    "铜, 3.1416, 0, 0"
  })
  void filesOfAnotherWriterCoverTheirArea(String layer, double area, double x, double y) {
    for (String file : List.of("kinds.dxf", "kinds-binary.dxf")) {
      assertCovers(DxfOutline.read(Samples.FIXTURES.resolve(file), Optional.of(layer)), area, x, y);
    }
  }

  @Test
  void binaryFileOfRelease12HasOneByteCodes() {
    DxfOutline ell =
        DxfOutline.read(Samples.FIXTURES.resolve("mils-r12-binary.dxf"), Optional.empty());
    assertEquals(14.5, ell.geometry().getArea() * 0.0254 * 0.0254, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "ANSI_1251, windows-1251, Медь, Медь",
    "ANSI_932, windows-31j, 銅, 銅",
    "ANSI_936, GBK, 铜层, 铜层",
    "ANSI_1252, UTF-8, Kupferfläche, Kupferfläche",
    "ANSI_1252, UTF-16, Медь, Медь",
    "ANSI_1252, US-ASCII, \\U+041Cu, Мu",
    "ANSI_1252, US-ASCII, \\M+5CDAD, 铜"
  })
  void layerIsFoundInAnyEncoding(String page, String charset, String written, String layer)
      throws IOException {
    List<String> lines =
        new ArrayList<>(
            List.of("0", "SECTION", "2", "HEADER", "9", "$DWGCODEPAGE", "3", page, "0", "ENDSEC"));
    lines.addAll(Samples.lines("BOX(0,0,2,2) 8 " + written + " BOX(0,0,3,3)"));
    Path file = Files.write(folder.resolve("a.dxf"), lines, Charset.forName(charset));
    assertCovers(DxfOutline.read(file, Optional.of(layer)), 4, 1, 1);
  }

  @Test
  void skippedEntitiesAreCountedInANote() throws IOException {
    assertEquals(
        List.of("a.dxf: Skipped, as no part of the shape: TEXT (2), POINT (1)."),
        read("BOX(0,0,2,2) 0 TEXT 0 POINT 0 TEXT").notes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BOX(0,0,2,2) LINE(1,0,1,2) LINE(1,0,3,0) LINE(3,0,3,2) LINE(3,2,1,2) LINE(1,0,3,2) | lines branch
          BOX(-4,-4,4,4) 0 SOLID AT(0,0) 11 3 21 0 12 0 22 3 | one inside the other
          """)
  void ambiguousDrawingGetsAWarning(String records, String words) throws IOException {
    assertTrue(read(records).warnings().toString().contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LINE(0,0,3,0) LINE(3,0,0.123456,3) | open at (0, 0)
          BOX(0,0,4,4) LINE(1.234567,1,3,1) | open at (3, 1)
          0 LWPOLYLINE 70 1 AT(0,0) AT(2.46913,2) AT(2.46913,0) AT(0,2) | crosses itself at (1.234565, 1)
          0 REGION | The REGION on line 6 cannot be read
          0 INSERT 2 LOST | the block 'LOST'
          0 CIRCLE AT(0,0) 40 1 210 1 230 0 | xy plane
          0 INSERT 2 B 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 INSERT 2 B 0 ENDBLK | in itself
          0 INSERT 2 B 70 900 71 900 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 ENDBLK | 810000 entities, and the limit is 200000
          """)
  void faultyDrawingIsRefused(String records, String words) {
    String message =
        String.valueOf(assertThrows(DesignException.class, () -> read(records)).getMessage());
    assertTrue(message.contains(words), message);
  }
}
