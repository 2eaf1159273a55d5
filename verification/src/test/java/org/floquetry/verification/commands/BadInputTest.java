package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input gets status 2 and one message with its place, and leaves earlier output alone. */
class BadInputTest {
  private static final String HEAD = "lattice: {px: 8, py: 8}\nfrequency: 20\n";

  @TempDir Path folder;

  private void assertRefused(String yaml, String... words) throws IOException {
    Path output = Files.writeString(folder.resolve("out.csv"), "earlier");
    Program.run("run", Program.stack(folder, yaml), "-o", output).refused(words);
    assertEquals("earlier", Files.readString(output));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(0, files.filter(file -> file.toString().endsWith(".part")).count());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          aperture: {map: nowhere.h5} | no such file
          aperture: {map: {file: MAPS/bowtie.h5, frequencies: [21]}} | 12, 20, 28, 34
          aperture: {map: MAPS/bowtie.h5, scale: 3} | overlaps its periodic copies
          aperture: {map: MAPS/cross_current_cst_layout.txt} | needs the electric field
          patch: {map: MAPS/jerusalem_cst_layout.txt} | needs its current
          aperture: {map: MAPS/bowtie.h5, profile: classic} | cannot stand beside
          aperture: {map: MAPS/bowtie.h5, rotat: 3} | Did you mean 'rotate'
          layer: {thickness: 1, tand: 0.01} | Did you mean 'tan_delta'
          patch: {rectangle: {wx: 4, wy: 1, rotate: 5}} | Move it out of the braces of 'rectangle'
          layer: {thickness: -1} | above zero
          layer: {thickness: 1,5} | decimal point
          layer: {thickness: 1 GHz} | 'GHz' is no unit of this value
          layer: {thickness: 1, epsr: 3mm} | without units
          layer: {thickness: 1/32in} | as in 1in/32
          layer: {thickness_um: 35} | 'thickness: 2um'
          layer: {thickness: -1.2345678} | -1.2345678 mm
          lumped: {C_uF: 1} | is unknown. Known here
          layer: {thickness: 1, colour: 2} | is unknown. Known here
          patch: {rectangle: {wx: 1, wz: 2}} | is unknown. Known here
          layer: {thickness: 1, tan_delta: -0.1} | gain
          layer: {thickness: 1, epsr: .nan} | not a number
          layer: {epsr: 2} | 'thickness' is missing
          layer: {thickness: 1, thickness: 2} | twice
          patch: {disc: {radius: 2}, sheet_resistance: -3} | gain
          aperture: {disc: {radius: 2}, metal: coper} | 'copper'
          aperture: {disc: {radius: 2}, metal: {material: gold, thickness: 0.01, roughness: 2}} | roughness
          layer: {thickness: 1, material: fr-4} | 'fr4'
          layer: {thickness: 1, tan_delta_mu: -0.1} | gain
          layer: {thickness: 1, mur: {debye: {infinite: 1, delta: -2, frequency: 4}}} | gain
          layer: {thickness: 1, epsr: {drude: {infinite: 1, plasma: 900, damping: 0}}, tan_delta: 0.1} | gain
          layer: {thickness: 1, epsr_z: 500} | epsr_z
          patch: {ring: {inner: 3, outer: 3}} | Make inner the smaller
          patch: {disc: {radius: 4.1}} | overlaps its periodic copies
          patch: {rectangle: {wx: 7.9, wy: 7}, rotate: 20} | overlaps its periodic copies
          patch: {cross: {span: 8000, width: 1000}} | overlaps its periodic copies
          patch: {strip: {width: 1}, rotate: 17} | does not run along the lattice
          patch: {disc: {radius: 1}, scale: 0} | scale
          patch: {disc: {radius: 1}, profile: classic} | no profile 'classic'
          patch: {polygon: [[0, 0], [2, 2], [2, 0], [0, 2]]} | crosses or touches itself at (1 mm, 1 mm)
          patch: {difference: [{disc: {radius: 1}}, {disc: {radius: 2}}]} | difference is empty
          patch: {loop: {side: 7, width: 0.01}} | too fine to mesh
          repeat: {times: 1e9, stack: [{layer: {thickness: 1}}]} | whole number
          repeat: {times: 9000, stack: [{repeat: {times: 9000, stack: [{layer: {thickness: 1}}]}}]} | over 12000 items
          repeat: {times: 2, stack: [{patch: {disc: {radius: 1}}}]} | no layer between them
          """)
  void faultyItemIsRefusedAtItsLine(String item, String words) throws IOException {
    assertRefused(HEAD + "stack:\n  - " + item + "\n", "stack.yaml, line 4", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          lattice: {a1: [1, 2], a2: [2, 4]} | parallel
          lattice: {px: 8} | 'py' is missing
          incidence: {theta: 90} | below 90
          incidence: {theta: {from: 0, to: 80, points: 900}, phi: {from: 0, to: 80, points: 900}} | at most 20000 angles
          frequency: {from: 1, to: 2, points: 1e9} | whole number
          frequency: 5-20 | {from: 5, to: 20
          frequency: [0, 1] | above zero
          front: {epsr: 2, tan_delta: 0.1} | lossy
          back: grund | Did you mean 'ground'
          format: 2 | format 1 only
          acuracy: high | Did you mean 'accuracy'
          units: {length: furlong} | Known here
          """)
  void faultySettingIsRefusedAtItsLine(String setting, String words) throws IOException {
    String others =
        HEAD.lines()
            .filter(line -> !line.startsWith(setting.substring(0, 6)))
            .collect(Collectors.joining("\n"));
    assertRefused(setting + "\n" + others + "\nstack: []\n", "stack.yaml, line 1", words);
  }

  @Test
  void windowsPathInDoubleQuotesIsToldToUseSlashes() throws IOException {
    assertRefused(
        HEAD + "stack: [{aperture: {map: \"C:\\Users\\a.fld\"}}]", "with / or in single quotes");
  }

  @Test
  void misspeltCommandOrFlagGetsASuggestion() {
    Program.run("optimise", "a.yaml").refused("Did you mean 'optimize'");
    Program.run("circuit", "a.yaml", "--polarization=TE").refused("Did you mean '--polarisation'");
  }

  @Test
  void screenMustSuitItsLatticeAndBack() throws IOException {
    assertRefused(
        "lattice: {py: 8}\nfrequency: 9\nstack: [{patch: {disc: {radius: 1}}}]",
        "line 3",
        "2-D lattice");
    assertRefused(
        HEAD + "stack: [{patch: {disc: {radius: 1}}}]\nback: ground",
        "line 3",
        "lies on the ground plane");
    assertRefused(
        "lattice: {px: 8, py: 8}\nfrequency: 20e9\nstack: [{patch: {disc: {radius: 1}}}]",
        "line 2",
        "1e16 Hz");
    assertRefused(
        "lattice: {px: 8, py: 8}\nfrequency: 20000\nstack: [{patch: {disc: {radius: 1}}}]",
        "stack.yaml",
        "Check the units");
  }

  @Test
  void missingEmptyOrCutOffStackFileIsRefused() throws IOException {
    Program.run("run", folder.resolve("none.yaml")).refused("none.yaml", "no such file");
    Program.run("run", folder).refused("Cannot read it");
    Program.run("run", Program.ROOT.resolve("fixtures/maps/bowtie.h5"))
        .refused("bowtie.h5", "YAML");
    assertRefused("# nothing\n", "empty");
    assertRefused(HEAD + "stack:\n  - layer: {thickness: 1", "line 4", "whole");
  }

  @Test
  void emptyCutOffZeroOrMagnitudeMapIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(Program.ROOT.resolve("fixtures/maps/bowtie_hfss_layout.fld"));
    String stack = HEAD + "stack: [{aperture: {map: map.txt}}]";
    Files.write(folder.resolve("map.txt"), Arrays.copyOf(whole, whole.length / 2));
    assertRefused(stack, "map.txt", "cut");
    Files.writeString(folder.resolve("map.txt"), "");
    assertRefused(stack, "map.txt", "empty");
    Files.writeString(
        folder.resolve("map.txt"), "x_mm,y_mm,Fx_re,Fx_im,Fy_re,Fy_im\n" + grid(",0,0,0,0"));
    assertRefused(stack, "map.txt", "zero");
    Files.writeString(folder.resolve("map.txt"), "x [mm],y [mm],Abs(E) [V/m]\n" + grid(",1"));
    assertRefused(stack, "map.txt", "magnitude");
  }

  private static String grid(String values) {
    return IntStream.range(0, 25)
        .mapToObj(i -> i % 5 + "," + i / 5 + values + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void endlessNestingAndAliasesAreRefused() throws IOException {
    assertRefused(HEAD + "stack: " + "[".repeat(100_000), "nest over 64");
    assertRefused(HEAD + "stack: &a [{repeat: {times: 1, stack: *a}}]", "nests over 8");
    assertRefused(HEAD + "stack: [{patch: {union: &a [{union: *a}]}}]", "without end");
    StringBuilder laughs =
        new StringBuilder(HEAD + "stack: [{patch: {union: [&a0 {disc: {radius: 1}}");
    for (int i = 1; i < 14; i++) {
      laughs.append(", &a" + i + " {union: [" + ("*a" + (i - 1) + ", ").repeat(9) + "]}");
    }
    assertRefused(laughs + "]}}]", "without end");
  }

  @Test
  void outputMustBeOfAKnownKindInReachAndNoInput() throws IOException {
    Path map = folder.resolve("map.csv");
    Program.run("inspect", Program.ROOT.resolve("fixtures/maps/bowtie_hfss_layout.fld"), "-o", map)
        .succeeded();
    Path stack = Program.stack(folder, HEAD + "stack: [{aperture: {map: map.csv}}]");
    Program.run("run", stack, "-o", map).refused("overwrite an input");
    Program.run("run", stack, "-o", folder.resolve("out.xls")).refused("extension", ".csv");
    Program.run("run", stack, "-o", folder.resolve("no/out.csv")).refused("Cannot write");
    Program.run("run", stack, "--bogus").refused("--bogus", "--help");
  }
}
