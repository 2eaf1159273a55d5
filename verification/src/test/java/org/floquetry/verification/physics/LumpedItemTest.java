package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LumpedItemTest {
  private static final String HEAD = "lattice: {px: 10, py: 10}\nfrequency: [2, 3]\n";

  @TempDir Path folder;

  @Test
  void rulesAndUnitsGiveTheCircuitWorkedOutByHand() {
    String rest = "\nincidence: {theta: 30}\nback: {epsr: 3}\n";
    Table ruled =
        Program.solve(
            folder,
            HEAD
                + "stack: [lumped: {series: {R_ohm: 5, L_nH: 2, C_fF: 100}, period: 5,"
                + " substrate: true, alpha: 1}]"
                + rest);
    Table plain =
        Program.solve(
            folder,
            HEAD
                + "stack: [lumped: {TE: {series: [R_ohm: 5, L_nH: 4, C_fF: 400*(1-0.25/2)]},"
                + " TM: {series: [R_ohm: 5, L_nH: 4, C_fF: 400]}}]"
                + rest);
    assertEquals(0, ruled.distance(plain), 1e-9);
  }

  /** The averaged model errs by the order of w/D, 5 %, of an S21 that stays below 0.4. */
  @Test
  void averagedGridAgreesWithTheFullSolutionAtLongWavelengths() {
    String rest = "\nincidence: {theta: 45}\n";
    Table averaged = Program.solve(folder, HEAD + "stack: [lumped: {grid: {width: 0.5}}]" + rest);
    Table full =
        Program.solve(folder, HEAD + "stack: [aperture: {rectangle: {wx: 9.5, wy: 9.5}}]" + rest);
    assertEquals(0, averaged.distance(full), 0.02);
  }

  /** Shunts on one plane add their admittances, and 1/S21 = 1 + ηY/2. */
  @ParameterizedTest
  @ValueSource(strings = {"patch", "aperture"})
  void resistorOnAScreenAddsItsAdmittance(String kind) {
    String screen = kind + ": {rectangle: {wx: 8, wy: 6}}";
    String resistor = "lumped: {R_ohm: 376.730313412}";
    Phasor one = new Phasor(1, 0);
    Phasor alone =
        Program.solve(folder, HEAD + "stack: [" + screen + "]").values("S21_TE_TE").get(1);
    for (String items : List.of(screen + ", " + resistor, resistor + ", " + screen)) {
      Phasor both =
          Program.solve(folder, HEAD + "stack: [" + items + "]").values("S21_TE_TE").get(1);
      assertEquals(0, one.over(both).minus(one.over(alone)).minus(one.times(0.5)).abs(), 1e-6);
    }
  }

  @Test
  void nearPatchIsWarnedOfWithTheLumpedItemsLine() {
    String stack =
        "stack:\n"
            + "- patch: {rectangle: {wx: 4, wy: 1}}\n"
            + "- layer: {thickness: 1}\n"
            + "- lumped: {C_fF: 9}";
    String err = Program.run("run", Program.stack(folder, HEAD + stack)).succeeded().err();
    assertTrue(err.contains("line 6, lumped: A lumped screen couples"), err);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{L_nH: 1, C_fF: 2}|how these parts are joined",
        "{parallel: [{L_nH: 1, C_fF: 2}]}|how these parts are joined",
        "{series: []}|no parts",
        "{R_ohm: -1}|gain",
        "{TE: {R_ohm: 1}}|'tm' is missing",
        "{patches: {gap: 10}}|less than the period",
        "{patches: {gap: 1}, substrate: true}|cannot stand beside",
        "{C_fF: 1, alpha: 0}|above 0",
        "{harmonic: {wave: TE, m: 0, n: 0, factor: 1}}|incident wave"
      })
  void faultyCircuitsAreRefused(String circuit, String cause) {
    Program.run("run", Program.stack(folder, HEAD + "stack: [lumped: " + circuit + "]"))
        .refused("stack.yaml", cause);
  }

  @Test
  void modelsThatTheLatticeCannotHoldAreRefused() {
    String head = "lattice: {py: 10}\nfrequency: 2\nstack: [lumped: ";
    Program.run("run", Program.stack(folder, head + "{grid: {width: 1}}]"))
        .refused("square lattice");
    Program.run(
            "run", Program.stack(folder, head + "{harmonic: {wave: TE, m: 1, n: 0, factor: 1}}]"))
        .refused("1-D grating");
  }
}
