package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DXF files that ezdxf wrote against the same shapes in the stack file. */
class DrawingsTest {
  private static final String ELL =
      "difference: [{polygon: [[-3, -2], [3, -2], [3, 0], [-1, 0], [-1, 3], [-3, 3]]}, {polygon:"
          + " [[-2.5, -1.5], [1, -1.5], [1, -0.5], [-2.5, -0.5]]}]";
  private static final String STADIUM =
      "union: [{rectangle: {wx: 5, wy: 2}, shift: [0.5, 0]}, {disc: {radius: 1}, shift: [3, 0]},"
          + " {disc: {radius: 1}, shift: [-2, 0]}]";

  @TempDir Path folder;

  private static String stack(String shape) {
    return "lattice: {px: 10, py: 10}\nfrequency: [8, 15]\nstack: [{patch: {"
        + shape.replace("DRAWINGS", "MAPS/../drawings")
        + "}}]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{file: DRAWINGS/layers.dxf, layer: ell} | ELL | 1e-6",
        "{file: DRAWINGS/mils-r12.dxf, unit: mil} | ELL | 1e-6",
        "{file: DRAWINGS/layers.dxf, layer: BULGES} | STADIUM | 1e-6",
        "{file: DRAWINGS/layers.dxf, layer: LOOSE} | STADIUM | 1e-6",
        "{file: DRAWINGS/layers.dxf, layer: RING} | difference: [{disc: {radius: 3}}, {disc:"
            + " {radius: 2}}] | 1e-6",
        "{file: DRAWINGS/layers.dxf, layer: ELLIPSE} | disc: {radius: 3}, scale: [0.5, 1] | 3e-3"
      })
  void drawingGivesTheSameTableAsItsShape(String drawing, String shape, double tolerance) {
    Table expected =
        Program.solve(folder, stack(shape.replace("ELL", ELL).replace("STADIUM", STADIUM)));
    assertEquals(0, expected.distance(Program.solve(folder, stack("dxf: " + drawing))), tolerance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "DRAWINGS/layers.dxf | layers ELL, RING",
        "{file: DRAWINGS/layers.dxf, layer: TOP} | Nothing on the layer 'TOP'",
        "{file: DRAWINGS/layers.dxf, layer: OPEN} | open at (-3, 3)",
        "{file: DRAWINGS/layers.dxf, layer: CROSSED} | crosses itself at (1, 1)",
        "{file: DRAWINGS/layers.dxf, layer: NOTES} | encloses an area",
        "DRAWINGS/mils-r12.dxf | 236.2 mm across",
        "DRAWINGS/draw.py | not a DXF",
        "none.dxf | no such file"
      })
  void faultyDrawingIsRefusedByItsEntity(String drawing, String words) {
    Program.run("run", Program.stack(folder, stack("dxf: " + drawing))).refused("line 3", words);
  }

  @Test
  void unstatedUnitGetsAWarningWithTheSize() {
    String err =
        Program.run(
                "run",
                Program.stack(
                    folder,
                    "units: {length: mil}\n"
                        + stack("dxf: DRAWINGS/mils-r12.dxf").replace(": 10", ": 400")))
            .succeeded()
            .err();
    assertTrue(err.contains("states no unit") && err.contains("6 mm across"), err);
  }

  @Test
  void writtenOutlineReadsBackAsTheSameScreen() throws IOException {
    String placed = stack(ELL + ", scale: [-1, 1], rotate: 90, shift: [1, 0]");
    Table expected = Program.solve(folder, placed);
    Program.run(
            "outline",
            Program.stack(folder, placed),
            "-o",
            folder.resolve("one.dxf"),
            "-o",
            folder.resolve("one.svg"))
        .succeeded();
    assertEquals(0, expected.distance(Program.solve(folder, stack("dxf: one.dxf"))), 0.003);
    assertTrue(
        Files.readString(folder.resolve("one.svg")).contains("width=\"10mm\" height=\"10mm\""));
  }

  @Test
  void boardOfAGridIsOnePieceWithHoles() throws IOException {
    Path grid =
        Program.stack(
            folder, stack("union: [{strip: {width: 1}}, {strip: {width: 1}, rotate: 90}]"));
    Program.run("outline", grid, "--cells=4x3", "-o", folder.resolve("board.dxf")).succeeded();
    assertEquals(
        1 + 3 * 2,
        Files.readAllLines(folder.resolve("board.dxf")).stream()
            .filter("POLYLINE"::equals)
            .count());
  }
}
