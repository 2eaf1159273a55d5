package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same stack, however it is written and saved, gives the same table. */
class StackFileTest {
  private static final String CLEAN =
      """
      lattice: {py: 10}
      frequency: {from: 4, to: 16, points: 4}
      incidence: {theta: [0, 30], phi: {from: 0, to: 90, step: 45}}
      stack:
        - layer:
            thickness: 1.5
            epsr: 2.2
        - patch: {strip: {width: 2}}
        - layer: {thickness: 1.5, epsr: 2.2}
        - patch: {strip: {width: 2}}
      """;
  private static final String IN_MICRONS =
      """
      units: {length: µm, frequency: MHz}
      parameters: {period: 1e4, width: period / 5}
      lattice: {py: period}
      frequency: [16000, 4000, 8000, 12000]
      incidence: {theta: [0, 30], phi: [0, 45, 90]}
      stack:
        - repeat: {times: 2, stack: [{layer: {thickness: 1500, epsr: 2.2}}, {patch: {strip: {width: width}}}]}
      """;

  @TempDir Path folder;

  @Test
  void tableHasARowForEachAngleAndFrequency() {
    Table table = Program.solve(folder, CLEAN);
    assertEquals(
        List.of(
            "frequency_GHz",
            "theta_deg",
            "phi_deg",
            "S11_TE_TE_re",
            "S11_TE_TE_im",
            "S11_TM_TE_re"),
        table.titles().subList(0, 6));
    assertEquals(24, table.rows().size());
    assertArrayEquals(new double[] {8, 30, 45}, Arrays.copyOf(table.rows().get(17), 3));
  }

  @Test
  void otherSpellingsGiveTheSameTable() {
    Table clean = Program.solve(folder, CLEAN);
    for (String other :
        List.of(
            IN_MICRONS,
            CLEAN.toUpperCase(Locale.ROOT),
            CLEAN.replace("\n", "\r\n\r\n"),
            CLEAN.replace("\n  -", "\n\t-").replace("\n      ", "\n\t\t"),
            CLEAN.replace("thickness: 1.5\n", "thickness: 1,5\n"),
            """
            {
            \t"lattice": {"py": 10}, "frequency": {"from": 4, "to": 16, "points": 4},
            \t"incidence": {"theta":[0,30],"phi":[0,45,90]},
            \t"stack": {"repeat": {"times": 2, "stack": [{"layer":{"thickness":1.5,"epsr":2.2}},{"patch":{"strip":{"width":2E0}}}]}}
            }
            """)) {
      assertEquals(0, clean.distance(Program.solve(folder, other)), 1e-9, other);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void anyEncodingGivesTheSameTable(String encoding) throws IOException {
    Path saved =
        Files.writeString(
            folder.resolve("saved.yaml"),
            (encoding.startsWith("UTF") ? "\ufeff" : "") + IN_MICRONS,
            Charset.forName(encoding));
    Program.run("run", saved, "-o", folder.resolve("saved.csv")).succeeded();
    assertEquals(
        0, Program.solve(folder, CLEAN).distance(Table.read(folder.resolve("saved.csv"))), 1e-9);
  }

  @Test
  void planeThatInspectWritesGivesTheSameScreen() throws IOException {
    Path map = Program.ROOT.resolve("fixtures/maps/bowtie.h5");
    String report =
        Program.run(
                "inspect",
                map,
                "--frequency=20",
                "-o",
                folder.resolve("plane.csv"),
                "-o",
                folder.resolve("plane.png"))
            .succeeded()
            .out();
    assertTrue(
        report.contains("support: 3 mm by 2.0")
            && report.contains("It will serve")
            && report.contains("12, 20, 28, 34 GHz"),
        report);
    assertTrue(ImageIO.read(folder.resolve("plane.png").toFile()).getWidth() > 500);
    String stack =
        "lattice: {px: 8, py: 8}\n"
            + "frequency: [15, 30]\n"
            + "stack: [{aperture: {map: {refine: false, file: %s}}}]";
    assertEquals(
        0,
        Program.solve(folder, stack.formatted("MAPS/bowtie.h5, frequencies: 20"))
            .distance(Program.solve(folder, stack.formatted("plane.csv"))),
        1e-5);
  }

  @Test
  void summaryFindsTheHalfWavePeakOfASlab() {
    // A slab of εr = 9 and 5 mm is half a wave thick at 9.993 GHz.
    Path stack =
        Program.stack(
            folder,
            "lattice: {py: 1}\n"
                + "frequency: {from: 6, to: 14, points: 161}\n"
                + "stack: [{layer: {thickness: 5, epsr: 9}}]");
    String summary = Program.run("run", stack).succeeded().out();
    assertTrue(summary.contains("peaks: 9.993 GHz (0.0 dB)"), summary);
  }
}
