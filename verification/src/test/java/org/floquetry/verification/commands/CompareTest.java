package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.SeriesCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  private static final String HEAD = "lattice: {px: 4, py: 4}\nfrequency: [1, 30]\n";
  private static final String CIRCUIT = "stack: [lumped: {series: {L_nH: 4, C_fF: 25}}]\n";

  @TempDir Path folder;

  private static void assertPrints(Program run, String... parts) {
    for (String part : parts) {
      assertTrue(run.succeeded().out().contains(part), run.out());
    }
  }

  @Test
  void circuitMatchesItsClosedForm() throws IOException {
    Path data = new SeriesCircuit(4, 25).touchstone(folder);
    assertPrints(
        Program.run("compare", Program.stack(folder, HEAD + CIRCUIT), data),
        "shift +0.00 %",
        "Largest error: 0.0000");
  }

  @Test
  void resonanceShiftsAsTheRootOfTheCapacitance() throws IOException {
    Path data = new SeriesCircuit(4, 25 * 1.21).touchstone(folder);
    // 1 / (2π √(LC)) is 14.47 GHz for the data, and 15.92 GHz for the stack.
    assertPrints(
        Program.run("compare", Program.stack(folder, HEAD + CIRCUIT), data),
        "peak at 14.47 GHz in the data, 15.92 GHz here: shift +10.0",
        "dip at 14.47 GHz in the data, 15.92 GHz here: shift +10.0");
  }

  @Test
  void resonanceThatTheStackLacksIsReported() throws IOException {
    Path data = new SeriesCircuit(4, 25).touchstone(folder);
    assertPrints(
        Program.run("compare", Program.stack(folder, HEAD + "stack: [lumped: {C_fF: 9}]"), data),
        "dip at 15.92 GHz in the data only");
  }

  @Test
  void magnitudesOfOneRunOfASweepAreCompared() throws IOException {
    // A sheet of half the impedance of free space passes 0.5.
    Path stack = Program.stack(folder, HEAD + "stack: [lumped: {R_ohm: 376.730313/2}]");
    Path data =
        Files.writeString(
            folder.resolve("<script>.csv"),
            "\"w [mm]\",\"Freq [GHz]\",\"mag(S(2,1)) []\"\n1,2,.5\n1,3,.5\n2,2,.51\n2,3,.47\n");
    Program.run("compare", stack, data).refused("several runs", "--where 'w=1'");
    Program.run("compare", stack, data, "--where=w=3").refused("1, 2");
    Path plot = folder.resolve("a.svg");
    Path table = folder.resolve("a.csv");
    assertPrints(
        Program.run("compare", stack, data, "--where=w=2.0", "-o", plot, "-o", table),
        "Largest error: 0.0300, in S21_TE_TE at 3 GHz");
    assertFalse(Files.readString(plot).contains("<script>"));
    assertTrue(Files.readString(table).contains("\n3,S21_TE_TE,0.47,,"));
  }

  @Test
  void tableInDecibelsAndDegreesIsCompared() throws IOException {
    Path stack = Program.stack(folder, HEAD + "stack: [lumped: {R_ohm: 376.730313/2}]");
    Path data =
        Files.writeString(
            folder.resolve("own.csv"),
            "frequency_GHz,S21_TE_TE_dB,S21_TE_TE_deg\n2,-6.0206,0\n3,-6.0206,60\n");
    assertPrints(
        Program.run("compare", stack, data), "Largest error: 0.5000, in S21_TE_TE at 3 GHz");
  }

  @Test
  void polarisationMustBeGivenWhereItMatters() throws IOException {
    Path stack = Program.stack(folder, HEAD + CIRCUIT + "incidence: {theta: 60}");
    Path data =
        new SeriesCircuit(4, 25)
            .touchstone(folder.resolve("a.s2p"), "# GHz S RI", SeriesCircuit.FREE_SPACE / 2, 31);
    Program.run("compare", stack, data).refused("ambiguous", "--polarisation");
    assertPrints(Program.run("compare", stack, data, "--polarisation=TM"), "Largest error: 0.0000");
  }

  @Test
  void dataOfAnotherAngleAreRefused() {
    Program.solve(folder, HEAD + CIRCUIT + "incidence: {theta: [10, 20]}");
    Path data = folder.resolve("out.csv");
    Program.run("compare", Program.stack(folder, HEAD + CIRCUIT), data).refused("θ = 10°");
    Path stack = Program.stack(folder, HEAD + CIRCUIT + "incidence: {theta: 20}");
    assertPrints(Program.run("compare", stack, data), "θ = 20°", "Largest error: 0.0000");
  }

  @Test
  void helpShowsAnExample() {
    for (String command : new String[] {"fit", "compare"}) {
      Program help = Program.run(command, "--help");
      assertPrints(help, "Example:", "  floquetry " + command + " ");
      assertEquals("", help.err());
    }
  }
}
