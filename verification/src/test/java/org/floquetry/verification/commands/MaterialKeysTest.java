package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Catalogue;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Materials and metals as a stack file gives them. */
class MaterialKeysTest {
  private static final String HEAD = "lattice: {px: 8, py: 8}\nfrequency: [8, 10, 12]\n";

  @TempDir Path folder;

  private double[] phase(String layer) {
    return Program.solve(folder, HEAD + "stack: [{layer: {thickness: 3, " + layer + "}}]")
        .column("S21_TE_TE_im");
  }

  private Program run(String command, String rest) {
    return Program.run(command, Program.stack(folder, HEAD + rest));
  }

  @Test
  void nameIsOverriddenKeyByKey() {
    assertArrayEquals(
        phase("epsr: 3.38, tan_delta: 0.0027"), phase("material: RO4003C, epsr: 3.38"));
    String model = "epsr: {djordjevic_sarkar: {value: 4.4, tan_delta: 0.02, frequency: 10}}";
    assertEquals(phase("material: fr4")[1], phase("material: fr4, " + model)[1], 1e-12);
  }

  @Test
  void tableIsJoinedByStraightLines() throws IOException {
    Files.writeString(
        folder.resolve("t.csv"), "# Measured\nfrequency_MHz, re, im\n8000,3,-0.1\n12000,5,-0.3\n");
    assertEquals(phase("epsr: 4, tan_delta: 0.05")[1], phase("epsr: {table: t.csv}")[1], 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "frequency_GHz,re,tan_delta;9,3,0;12,3,0 | covers 9 GHz to 12 GHz",
        "frequency_GHz,re,im;8,3,0.1;12,3,0 | gain",
        "frequency_GHz,re,im;12,3,0;8,3,0 | Sort it",
        "frequency_GHz,re,im;8,3,0;12,x,0 | Row 3",
        "8,3,0;12,3,0 | name its columns"
      })
  void badTableIsRefusedWithItsLine(String rows, String cause) throws IOException {
    Files.writeString(folder.resolve("t.csv"), rows.replace(';', '\n'));
    run("run", "stack: [{layer: {thickness: 1, mur: {table: t.csv}}}]").refused("line 3", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          circuit | stack: [{aperture: {disc: {radius: 2}, metal: gold}}] | lossy aperture
          circuit | stack: [{patch: {disc: {radius: 2}}}, {layer: {thickness: 1, mur: 2}}] | magnetic
          circuit | stack: [{patch: {disc: {radius: 2}}}, {layer: {thickness: 1}}];back: {ground: {metal: gold}} | lossy ground
          run | stack: [{lumped: {patches: {gap: 1}}}, {layer: {thickness: 1, epsr_z: 2}}] | uniaxial
          run | stack: [];back: {epsr: {debye: {infinite: 5, delta: 75, frequency: 17}}} | dispersive
          """)
  void whatIsNotModelledIsRefusedByName(String command, String rest, String name) {
    run(command, rest.replace(';', '\n')).refused(name);
  }

  /** A quarter wave over a ground plane is an open circuit, so a matched sheet takes everything. */
  @Test
  void salisburyScreenAbsorbsInItsSheet() {
    Table table =
        Program.solve(
            folder,
            HEAD
                + "absorption: true\nback: {ground: {metal: copper}}\n"
                + "stack: [{lumped: {R_ohm: 376.73}}, {layer: {thickness: 7.4948}}]");
    assertEquals(1, table.column("absorbed_TM_lumped1")[1], 1e-4);
    assertEquals(0, table.column("absorbed_TM_layer1")[1]);
    // The ground carries the incident H, and copper has 0.02606 Ω at 10 GHz.
    assertEquals(0.02606 / 376.73, table.column("absorbed_TM_ground")[1], 1e-7);
  }

  @Test
  void filmAsAGroundPlaneGetsAWarning() {
    assertTrue(
        run("run", "stack: []\nback: {ground: {sheet_resistance: 50}}")
            .succeeded()
            .err()
            .contains("opaque"));
  }

  @Test
  void manualListsEveryNameWithItsFigures() throws IOException {
    String manual = Files.readString(Program.ROOT.resolve("docs/materials.md"));
    for (Catalogue.Dielectric entry : Catalogue.DIELECTRICS) {
      String row =
          "| `"
              + entry.name()
              + "` | "
              + Words.brief(entry.epsr())
              + " | "
              + Words.brief(entry.lossTangent())
              + " | "
              + Words.ghz(entry.frequency());
      assertTrue(manual.contains(row), row);
    }
    for (Catalogue.Conductor entry : Catalogue.METALS) {
      assertTrue(
          manual.contains("`" + entry.name() + "` " + Words.brief(entry.conductivity() / 1e6)),
          entry.name());
    }
  }
}
