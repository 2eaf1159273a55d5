package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys {@code elements}, {@code grid} and a screen's {@code lattice}. */
class CellKeysTest {
  @TempDir private Path folder;

  private Path stack(String items) {
    return Program.stack(
        folder,
        "lattice: {px: 12, py: 6}\nfrequency: 10\nstack: ["
            + items.replace("DISC", "disc: {radius: 2}")
            + "]\n");
  }

  @Test
  void gridIsItsElementsWrittenOut() throws IOException {
    String grid =
        "{patch: {elements: {rectangle: {wx: 2 + i, wy: 1 + j/2}, rotate: 10*i, grid: {columns: 2,"
            + " rows: 2}}}}";
    String listed =
        "{patch: {elements: [{rectangle: {wx: 2, wy: 1}, shift: [-3, -1.5]}, {rectangle: {wx: 3,"
            + " wy: 1}, rotate: 10, shift: [3, -1.5]}, {rectangle: {wx: 2, wy: 1.5}, shift: [-3,"
            + " 1.5]}, {rectangle: {wx: 3, wy: 1.5}, rotate: 10, shift: [3, 1.5]}]}}";
    List<String> drawings = new ArrayList<>();
    for (String items : List.of(grid, listed)) {
      Program.run("outline", stack(items), "-o", folder.resolve("screen.dxf")).succeeded();
      drawings.add(Files.readString(folder.resolve("screen.dxf")));
    }
    assertEquals(drawings.get(1), drawings.get(0));
    assertEquals(4, drawings.get(0).split("POLYLINE", -1).length - 1);
  }

  @Test
  void ordersOfAnotherLatticeAreListedButNotNamed() {
    Path stack = stack("{patch: {DISC, lattice: {px: 40, py: 6}}}");
    Program.run("run", stack, "--orders", folder.resolve("orders.csv")).succeeded();
    assertArrayEquals(
        new double[] {0, 1, 1, 0, 1, 1},
        Table.read(folder.resolve("orders.csv")).column("lattice"));
    Program.run("run", stack, "--show", "reflected_m1_n0_TE", "-o", folder.resolve("out.csv"))
        .refused("no common cell", "line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "run | {patch: {elements: [{DISC, shift: [-4, 0]}, {DISC}, {DISC, shift: [3, 0]}], scale:"
            + " [1, 0.9]}} | Elements 1 and 2 touch",
        "run | {patch: {elements: [{DISC}, {cross: {span: 4, width: 1}, shift: [9, 0]}]}} | across"
            + " the edge of the cell",
        "run | {aperture: {elements: [{DISC}, {disc: {radius: 1}}]}} | Elements 1 and 2 overlap",
        "run | {patch: {elements: [{DISC}, {rectangle: {wx: 1, wy: 7}, shift: [5, 0]}]}} | Element"
            + " 2: The shape overlaps its periodic copies",
        "run | {patch: {elements: []}} | has 0 elements",
        "run | {patch: {elements: {disc: {radius: 1 - i}, grid: {columns: 2}}}} | for i = 1 and j ="
            + " 0",
        "run | {patch: {elements: {DISC, grid: {columns: 20, rows: 20}}}} | the limit is 250",
        "run | {patch: {elements: {DISC}, corners: open}} | Move it into an element",
        "run | {aperture: {elements: [{DISC, sheet_resistance: 5}, {DISC, shift: [6, 0]}]}} | Give"
            + " the metal to the screen",
        "run | {patch: {elements: [{DISC}, {rectangle: {wx: 3, wy: 1}, profile: classic, shift: [6,"
            + " 0]}]}} | element 2 are used as given",
        "run | {patch: {pixels: {size: 1, rows: ['##', '#']}}} | row",
        "run | {patch: {DISC}}, {layer: {thickness: 0.5}}, {patch: {DISC, lattice: {px: 5, py: 5},"
            + " rotate: 20}} | Screens 1 and 2 are 0.5 mm apart",
        "run | {patch: {DISC}}, {layer: {thickness: 1}}, {patch: {DISC, lattice: {py: 6}}} | needs"
            + " a 2-D lattice",
        "run | {patch: {DISC, lattice: {px: 6, py: 6}}}, {layer: {thickness: 1, vias: [{at: [0, 0],"
            + " diameter: 1}]}}, {patch: {DISC}} | vias repeat",
        "bloch | {patch: {DISC}}, {layer: {thickness: 9}}, {patch: {DISC, lattice: {px: 5.3, py:"
            + " 5}}}, {layer: {thickness: 9}} | Bloch modes need one cell",
        "circuit | {patch: {DISC}}, {layer: {thickness: 9}}, {patch: {DISC, lattice: {px: 5.3, py:"
            + " 5}}} | A circuit needs one cell"
      })
  void badCellIsRefusedByName(String command, String items, String words) {
    Program.run(command, stack(items)).refused("line 3", words);
  }
}
