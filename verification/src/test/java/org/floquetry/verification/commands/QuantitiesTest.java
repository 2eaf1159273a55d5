package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Hand;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Response;
import org.floquetry.design.Design;
import org.floquetry.design.Optimum;
import org.floquetry.design.Outputs;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The named quantities, as columns, curves and goals. */
class QuantitiesTest {
  static final String SLAB =
      """
      parameters: {depth: 9}
      lattice: {px: 1, py: 1}
      frequency: {from: 2, to: 30, points: 15}
      incidence: {theta: 50, phi: 30}
      stack: [{layer: {thickness: depth, epsr: 4}}]
      """;

  /** Six dipoles over a ground plane, which turn by 180° along the cell. */
  private static final Path ROW = Program.ROOT.resolve("fixtures/stacks/phase-gradient.yaml");

  @TempDir Path folder;

  /**
   * The reflection and the transmission of tangential E by a slab of εr = 4 in free space, by
   * Airy's sum.
   */
  static List<Phasor> slab(double depth, double gigahertz, double degrees, boolean te) {
    double outside = Math.cos(Math.toRadians(degrees));
    double inside = Math.sqrt(3 + outside * outside);
    double admittance = te ? inside / outside : 4 * outside / inside;
    double face = (1 - admittance) / (1 + admittance);
    Phasor across = new Phasor(0, -wavenumber(gigahertz) * inside * depth).exp();
    Phasor one = new Phasor(1, 0);
    Phasor echoes = one.minus(across.times(across).times(face * face));
    return List.of(
        one.minus(across.times(across)).times(face).over(echoes),
        across.times(1 - face * face).over(echoes));
  }

  /** In radians per millimetre. */
  static double wavenumber(double gigahertz) {
    return 2 * Math.PI * gigahertz / 299.792458;
  }

  private Table table(String command, String yaml, String shown) {
    Path csv = folder.resolve("out.csv");
    Program.run(command, Program.stack(folder, yaml), "--show", shown, "-o", csv).succeeded();
    return Table.read(csv);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "sweep"})
  void slabHasAirysDelaysDifferencesAndLudwigWaves(String command) {
    Table table =
        table(
            command,
            SLAB + "sweep: {vary: {depth: [9]}}",
            "ipd_te_deg,IPD_TE_unwrapped_deg,S21_TE_over_TM_dB,S21_TE_over_TM_deg,S21_V_H_re,S21_V_H_im,S11_H_H_abs,reflected_H,Z1_TM_ohm_re");
    double cosine = Math.cos(Math.toRadians(50));
    for (int i = 0; i < 15; i++) {
      double frequency = 2 + 2 * i;
      List<Phasor> te = slab(9, frequency, 50, true);
      List<Phasor> tm = slab(9, frequency, 50, false);
      double lag = Math.toDegrees(-te.get(1).phase() - wavenumber(frequency) * cosine * 9);
      assertEquals(Math.IEEEremainder(lag, 360), table.column("IPD_TE_deg")[i], 1e-7);
      // The echoes move the delay by under 90° from that of the straight path.
      double straight =
          Math.toDegrees(wavenumber(frequency) * 9 * (Math.sqrt(3 + cosine * cosine) - cosine));
      assertEquals(
          straight + Math.IEEEremainder(lag - straight, 360),
          table.column("IPD_TE_unwrapped_deg")[i],
          1e-7);
      Phasor ratio = te.get(1).over(tm.get(1));
      assertEquals(ratio.decibels(), table.column("S21_TE_over_TM_dB")[i], 1e-9);
      assertEquals(Math.toDegrees(ratio.phase()), table.column("S21_TE_over_TM_deg")[i], 1e-7);
      Phasor crossed = tm.get(1).minus(te.get(1)).times(Math.sqrt(3) / 4);
      assertEquals(0, crossed.minus(table.values("S21_V_H").get(i)).abs(), 1e-9);
      assertEquals(
          tm.get(0).times(0.75).plus(te.get(0).times(0.25)).abs(),
          table.column("S11_H_H_abs")[i],
          1e-9);
      assertEquals(
          0.75 * Math.pow(tm.get(0).abs(), 2) + 0.25 * Math.pow(te.get(0).abs(), 2),
          table.column("reflected_H")[i],
          1e-9);
      assertEquals(376.730313412 * cosine, table.column("Z1_TM_ohm_re")[i], 1e-6);
    }
  }

  @Test
  void atNormalIncidenceHIsAlongXWhateverTheAzimuth() {
    Table table =
        table(
            "run",
            "{lattice: {py: 5}, frequency: 10, incidence: {phi: [0, 50, 200]}, stack: {patch:"
                + " {strip: {width: 1}}}}",
            "S11_H_H_re,S11_H_H_im,S21_V_H_abs,absorbed_H");
    for (int i = 0; i < 3; i++) {
      assertEquals(
          0, table.values("S11_TM_TM").get(0).minus(table.values("S11_H_H").get(i)).abs(), 1e-9);
      assertEquals(0, table.column("S21_V_H_abs")[i], 1e-9);
      assertEquals(0, table.column("absorbed_H")[i], 1e-9);
    }
  }

  @Test
  void circularColumnsAreThoseOfTheLibrary() {
    String yaml =
        """
        lattice: {px: 10, py: 10}
        frequency: 14
        incidence: {theta: 20, phi: 35}
        polarisation: circular
        stack: [{patch: {rectangle: {wx: 8, wy: 1}, profile: classic}}, {layer: {thickness: 2, epsr: 3}}]
        """;
    Table table = Program.solve(folder, yaml);
    Response response = Design.parse("stack", yaml).solve().responses().get(0);
    for (Waves waves : Waves.values()) {
      for (Entry entry : Entry.all(waves)) {
        assertEquals(
            0,
            entry.of(response, 0).minus(table.values(entry.name()).get(0)).abs(),
            1e-14,
            entry.name());
      }
    }
    assertEquals(
        20 * Math.log10(response.axialRatio(0, 2, Hand.RHCP)),
        table.column("AR21_RHCP_dB")[0],
        1e-9);
  }

  /** Strips of high resistance carry the current E / R, whose harmonics radiate as sheets. */
  @ParameterizedTest
  @ValueSource(strings = {"run", "sweep"})
  void ordersOfAWeakGratingFollowBornsApproximation(String command) {
    String yaml =
        """
        parameters: {y: 1.3}
        lattice: {py: 10}
        frequency: 40
        incidence: {phi: 90}
        accuracy: high
        stack: [{patch: {strip: {width: 3}, shift: [0, y], sheet_resistance: 1e5}}]
        sweep: {vary: {y: [1.3]}}
        """;
    for (int n : new int[] {1, -1}) {
      for (int side = 1; side <= 2; side++) {
        String name = "S" + side + "1_m0_n" + n + "_TE_TE";
        String power = (side == 1 ? "reflected" : "transmitted") + "_m0_n" + n + "_TE";
        Table table = table(command, yaml, name + "_re," + name + "_im," + power);
        double cosine = Math.sqrt(1 - Math.pow(29.9792458 / 40, 2));
        double size = 376.73 / 2e5 * Math.sin(0.3 * Math.PI) / Math.PI / Math.sqrt(cosine);
        // The TE of the order −1 is the opposite of the incident wave's.
        Phasor expected = new Phasor(0, 2 * Math.PI * n * 0.13).exp().times(-n * size);
        assertEquals(0, expected.minus(table.values(name).get(0)).abs(), 0.01 * size, name);
        assertEquals(size * size, table.column(power)[0], 0.02 * size * size);
      }
    }
  }

  /**
   * A dipole at the angle α gives the wave (x + jy) / √2 the phase 2α, and a phase that rises with
   * x heads for −x.
   */
  @Test
  void turningRowSendsEachHandIntoItsOwnOrder() throws IOException {
    String yaml =
        Files.readString(ROW).replaceFirst("frequency: .*", "frequency: 9.8\naccuracy: low");
    Table table =
        table(
            "run",
            yaml,
            "S11_m-1_n0_LHCP_LHCP_power,S11_m1_n0_RHCP_RHCP_power,S11_m-1_n0_RHCP_LHCP_power,reflected_m-1_n0_LHCP,reflected_m0_n0_LHCP,reflected_m1_n0_LHCP,absorbed_LHCP");
    ToDoubleFunction<String> value = name -> table.column(name)[0];
    assertTrue(value.applyAsDouble("S11_m-1_n0_LHCP_LHCP_power") > 0.9);
    assertTrue(value.applyAsDouble("S11_m1_n0_RHCP_RHCP_power") > 0.9);
    assertEquals(
        value.applyAsDouble("reflected_m-1_n0_LHCP"),
        Stream.of("S11_m-1_n0_LHCP_LHCP_power", "S11_m-1_n0_RHCP_LHCP_power")
            .mapToDouble(value)
            .sum(),
        1e-9);
    assertEquals(
        1,
        IntStream.of(-1, 0, 1)
            .mapToDouble(m -> value.applyAsDouble("reflected_m" + m + "_n0_LHCP"))
            .sum(),
        1e-6);
    assertEquals(0, value.applyAsDouble("absorbed_LHCP"), 1e-6);
    // sin θ = λ / 60 mm.
    assertTrue(
        picture("run", yaml, "orders")
            .matches("(?s).*LHCP in.*\\(−1,0\\): 9\\d.\\d % at θ = 30.7°.*RHCP in.*"));
  }

  @Test
  void phaseOfAnOrderIsAGoal() {
    // A shift of 1.25 mm adds 45° to the 180° of a weak grating's order 1.
    String yaml =
        """
        parameters: {y: 3}
        lattice: {py: 10}
        frequency: 40
        incidence: {phi: 90}
        stack: [{patch: {strip: {width: 3}, shift: [0, y], sheet_resistance: 1e5}}]
        optimize:
          vary: {y: {from: 0.2, to: 4.8}}
          goals: {quantity: S11_m0_n1_TE_TE_deg, above: -135.5, below: -134.5}
        """;
    Optimum found = Design.parse("stack", yaml).optimize(Outputs.NONE);
    assertEquals(1.25, found.design().parameters().get("y"), 0.02);
  }

  private String picture(String command, String yaml, String shown) throws IOException {
    Path svg = folder.resolve("out.svg");
    Program.run(command, Program.stack(folder, yaml), "--show", shown, "-o", svg).succeeded();
    return Files.readString(svg);
  }

  @Test
  void waveThatNeverPropagatesHasNoPhaseAndIsWarnedOf() throws IOException {
    Program run =
        Program.run(
                "run",
                Program.stack(folder, SLAB),
                "--show=S11_m1_n0_TE_TE_deg,S11_m1_n0_TE_TE_power",
                "--json",
                "-o",
                folder.resolve("a.csv"))
            .succeeded();
    assertTrue(run.err().contains("propagates at no frequency"), run.err());
    assertTrue(run.out().contains("\"S11_m1_n0_TE_TE_deg\":[null,"), run.out());
    assertTrue(Files.readString(folder.resolve("a.csv")).endsWith(",,0\n"));
    assertTrue(
        picture("sweep", SLAB + "sweep: {vary: {depth: [1, 2]}}", "reflected_m1_n0_TE")
            .contains("Warning: reflected_m1_n0_TE: That wave"));
  }

  @Test
  void atOneFrequencyPhaseIsUnwrappedAlongTheSweptSize() throws IOException {
    String yaml =
        """
        units: {length: um, frequency: THz}
        parameters: {depth: 10}
        lattice: {py: 1}
        frequency: 0.5
        incidence: {theta: [0, 60]}
        stack: [{layer: {thickness: depth}}]
        back: ground
        sweep: {vary: {depth: [130, 230, 330, 430, 530]}}
        """;
    Table table = table("sweep", yaml, "S11_TE_TE_unwrapped_deg");
    for (int i = 0; i < 10; i++) {
      double path = 2 * table.column("depth")[i] / 1000 * (i % 2 == 0 ? 1 : 0.5);
      assertEquals(
          180 - Math.toDegrees(wavenumber(500) * path),
          table.column("S11_TE_TE_unwrapped_deg")[i],
          1e-7);
    }
    String svg = picture("sweep", yaml, "unwrapped_phase");
    for (String words :
        List.of(">depth (µm)<", ">230<", "at 0.5 THz", "Unwrapped phase of S11 (°)", ">−400<")) {
      assertTrue(svg.contains(words), words);
    }
    assertTrue(
        picture("run", yaml.replace("0.5", "[0.5, 0.6]"), "S11_H_H,phase")
            .contains(">Frequency (THz)<"));
  }

  @Test
  void sweepKeepsWhatEachItemAbsorbs() {
    String yaml =
        SLAB.replace("4}}]", "4}}, {layer: {thickness: 1, tan_delta: 0.1}}]")
            + "sweep: {vary: {depth: [1, 2]}}\n";
    Table table = table("sweep", yaml + "absorption: true", "absorbed_TM_layer2");
    assertArrayEquals(table.column("absorbed_TM"), table.column("absorbed_TM_layer2"), 1e-9);
    Program.run("run", Program.stack(folder, yaml), "--show=absorbed_TM_layer2", "--json")
        .refused("absorption: true");
  }

  @Test
  void releasedShardGivesWhatFollowsFromItsColumns() {
    Path released = Program.ROOT.resolve("fixtures/released");
    Path csv = folder.resolve("out.csv");
    Function<String, Program> merge =
        shown ->
            Program.run(
                "merge",
                released.resolve("slab.yaml"),
                released.resolve("slab.shard"),
                "-o",
                csv,
                "--show",
                shown);
    merge.apply("IPD_TE_deg").succeeded();
    // With an index of 2, free space has half of the slab's 90° and 180°.
    assertArrayEquals(new double[] {45, 90}, Table.read(csv).column("IPD_TE_deg"), 1e-6);
    merge.apply("reflected_m1_n0_TE").refused("earlier version");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"S31_TE_TE_dB", "S12_m1_n0_TE_TE_dB", "IPD_TE", "S21_TE_TE_volts", "fase"})
  void unknownNameIsRefused(String name) {
    Program.run("run", Program.stack(folder, SLAB), "--show", name)
        .refused("--show", "not known", "S21_TE_TE_dB");
  }

  @Test
  void blochSaysThatItShowsNoSurfaceWaves() throws IOException {
    Path svg = folder.resolve("out.svg");
    Program.run("bloch", Program.stack(folder, SLAB), "-o", svg).succeeded();
    assertTrue(Files.readString(svg).matches("(?s).*along z.*no surface-wave band gap.*"));
    String mushroom = Files.readString(Program.ROOT.resolve("fixtures/stacks/mushroom.yaml"));
    for (String yaml :
        List.of(
            mushroom,
            mushroom.replace(
                "back: ground",
                "  - patch: {rectangle: {wx: 3, wy: 3}}\n  - layer: {thickness: 1}"))) {
      Program.run("bloch", Program.stack(folder, yaml))
          .refused("along z", "no surface-wave band gap");
    }
  }
}
