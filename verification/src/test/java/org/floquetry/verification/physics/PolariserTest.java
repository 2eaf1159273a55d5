package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Fine strips along x, an eighth of a wave at 10 GHz in front of a ground plane. They reflect Ex as
 * −1, and the ground reflects Ey as +j. So (x + y)/√2 returns as −(x − jy)/√2, which is left-handed
 * along −z.
 */
class PolariserTest {
  private static final String MIRROR =
      """
      lattice: {py: 0.02}
      frequency: {from: 5, to: 15, points: 101}
      incidence: {phi: 45}
      polarisation: linear_to_circular
      stack: [{patch: {strip: {width: 0.01}}}, {layer: {thickness: 3.747406}}]
      back: ground
      """;

  @TempDir Path folder;

  @Test
  void eachLinearWaveReturnsWithItsOwnHand() {
    Table table = Program.solve(folder, MIRROR);
    assertEquals(1, table.values("S11_LHCP_TM").get(50).abs(), 1e-4);
    assertEquals(1, table.values("S11_RHCP_TE").get(50).abs(), 1e-4);
    assertEquals(0, table.values("S11_RHCP_TM").get(50).abs(), 5e-3);
    assertEquals(0, table.column("AR11_TM_dB")[50], 0.05);
  }

  @Test
  void axialRatioIsUnderThreeDecibelsWithinNineteenDegreesOfQuadrature() {
    // The ratio is tan(45° + δ/2), so δ is 19.4°, of the 90° that 10 GHz gives.
    String summary = Program.run("run", Program.stack(folder, MIRROR)).succeeded().out();
    assertTrue(
        summary.matches("(?s).*under 3 dB for TM in: 7\\.8[3-5]\\d* to 12\\.1[5-7].*"), summary);
  }

  @Test
  void plotNamesTheHandsAndShowsTheAxialRatio() throws IOException {
    Path plot = folder.resolve("plot.svg");
    Program.run("run", Program.stack(folder, MIRROR), "--show=magnitude,axial_ratio", "-o", plot)
        .succeeded();
    String text = Files.readString(plot);
    assertTrue(text.contains("TM in, LHCP out") && text.contains("Axial ratio of S11 (dB)"), text);
  }
}
