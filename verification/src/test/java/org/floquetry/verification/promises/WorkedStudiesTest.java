package org.floquetry.verification.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two studies of docs/studies.md. */
class WorkedStudiesTest {
  @TempDir Path folder;

  @Test
  void aBowtieTurnedOffTheAxesCouplesThePolarisations() {
    Path stack = Program.ROOT.resolve("fixtures/stacks/bowtie-sweep.yaml");
    Path output = folder.resolve("bowtie.csv");
    Program.run("sweep", stack, "-o", output, "-o", folder.resolve("bowtie.png")).succeeded();
    Table table = Table.read(output);
    assertEquals(10 * 3 * 201, table.rows().size());
    double[] turns = table.column("turn");
    List<Phasor> forward = table.values("S21_TM_TE");
    List<Phasor> backward = table.values("S12_TE_TM");
    double[] absorbed = table.column("absorbed_TE");
    Map<Double, Double> strongest = new TreeMap<>();
    for (int i = 0; i < turns.length; i++) {
      strongest.merge(turns[i], forward.get(i).abs(), Math::max);
      assertEquals(forward.get(i).re(), backward.get(i).re(), 1e-6);
      assertEquals(forward.get(i).im(), backward.get(i).im(), 1e-6);
      assertTrue(absorbed[i] > 0);
    }
    // Along an axis the stack has a mirror plane, which forbids conversion.
    strongest.forEach(
        (turn, level) ->
            assertTrue(turn % 90 == 0 ? level < 1e-3 : level > 1e-2, turn + ": " + level));

    Path single = folder.resolve("single.csv");
    Program.run("run", stack, "--set", "turn=40", "--set", "size=1.1", "-o", single).succeeded();
    List<double[]> rows =
        table.rows().stream()
            .filter(row -> row[1] == 40 && row[2] == 1.1)
            .map(row -> Arrays.copyOfRange(row, 4, row.length))
            .toList();
    List<String> titles = table.titles().subList(4, table.titles().size());
    assertEquals(0, new Table(List.of(), titles, rows).distance(Table.read(single)));
  }

  @Test
  void theOptimisedConverterConvertsOverAWiderBand() {
    Path stack = Program.ROOT.resolve("fixtures/stacks/converter-optimize.yaml");
    Path best = folder.resolve("best.yaml");
    String report = Program.run("optimize", stack, "-o", best).succeeded().out();
    assertTrue(report.startsWith("Met 1 of 1 goals"), report);
    // The design of Alex-Amor et al. has 10 %.
    assertTrue(bandwidth(stack) < 0.10);
    assertTrue(bandwidth(best) > 0.11);
  }

  /** The widest unbroken band that converts over 90 % of the power, as a share of its centre. */
  private double bandwidth(Path stack) {
    Path output = folder.resolve("response.csv");
    Program.run("run", stack, "-o", output).succeeded();
    Table table = Table.read(output);
    double[] frequencies = table.column("frequency_GHz");
    List<Phasor> converted = table.values("S21_TM_TE");
    double widest = 0;
    int start = 0;
    for (int i = 0; i < frequencies.length; i++) {
      if (Math.pow(converted.get(i).abs(), 2) > 0.9) {
        double centre = (frequencies[i] + frequencies[start]) / 2;
        widest = Math.max(widest, (frequencies[i] - frequencies[start]) / centre);
      } else {
        start = i + 1;
      }
    }
    return widest;
  }
}
