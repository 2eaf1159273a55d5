package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.Curves;
import org.floquetry.design.Design;
import org.floquetry.design.InputException;
import org.floquetry.design.Outputs;
import org.floquetry.design.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damages Touchstone files, reports and stack files at random. Each must give a result or a
 * refusal, never a fault of the program. The system property {@code floquetry.fuzz} sets the count
 * for each sample.
 */
class TextFuzzTest {
  private static final int COUNT = Integer.getInteger("floquetry.fuzz", 100);
  private static final Pattern TOKEN = Pattern.compile("[\\w.]+|[^\\w.]");
  private static final List<String> INTRUDERS =
      List.of(
          "",
          "0",
          "-1",
          "90",
          "1e308",
          "1e-320",
          "1e999",
          "-inf",
          "NaN",
          "99999999999",
          "#DIV/0!",
          "\"",
          "'",
          ",",
          ";",
          ":",
          "\t",
          "\n",
          " ",
          "!",
          "#",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "=",
          "^",
          "*a",
          "&a",
          "~",
          "?",
          "|",
          "-",
          "mil",
          "GHz",
          "µ",
          "\0",
          "\ufeff");
  private static final String SHEET =
      "lattice: {px: 4, py: 4}\nfrequency: [1, 30]\nstack: [lumped: {C_fF: 20}]";

  @TempDir Path folder;

  /** One to three tokens are replaced, joined by another, or made the end of the text. */
  private static String damaged(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(tokens.size());
      String other =
          random.nextBoolean()
              ? INTRUDERS.get(random.nextInt(INTRUDERS.size()))
              : tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(10)) {
        case 0 -> tokens.subList(at + 1, tokens.size()).clear();
        case 1, 2, 3 -> tokens.add(at, other);
        default -> tokens.set(at, other);
      }
    }
    return String.join("", tokens);
  }

  private void fuzz(String name, String sample, Consumer<Path> work) throws IOException {
    Path file = folder.resolve(name);
    work.accept(Files.writeString(file, sample));
    for (int seed = 0; seed < COUNT; seed++) {
      String text = damaged(sample, new Random(new SplittableRandom(seed).nextLong()));
      try {
        work.accept(Files.writeString(file, text));
      } catch (RuntimeException fault) {
        if (!InputException.isRefusal(fault)) {
          throw new AssertionError("Seed " + seed + " gives " + fault + " for:\n" + text, fault);
        }
      }
    }
  }

  private void fuzzCurves(String name, String sample, UnaryOperator<Curves> options)
      throws IOException {
    Design sheet = Design.parse("sheet", SHEET);
    fuzz(
        name,
        sample,
        file -> {
          Result result =
              sheet.compare(
                  options.apply(Curves.in(file).withPolarisation(Polarisation.TE)), Outputs.NONE);
          assertFalse(
              result.summary().toString().matches(".*: (NaN|Infinity) at .*"),
              result.summary().toString());
        });
  }

  @Test
  void touchstone() throws IOException {
    fuzzCurves(
        "a.s2p",
        """
        ! Parameters = {phi=0; theta=30}
        ! Touchstone port 1 = CST MWS port Zmin ("") mode 1
        ! Touchstone port 2 = CST MWS port Zmax ("") mode 1
        # GHz S DB R 50
        2 -3 10 -4 20 -4 20 -inf 0
        ! Port Impedance 377 0 377 0
        3 -3 10 -5 30 -5 30 -3 10
        """,
        curves -> curves.withReferencePlanes(1e-3, 0));
    fuzzCurves(
        "a.ts",
        """
        [Version] 2.0
        # MHz S RI R 50
        [Number of Ports] 2
        [Number of Frequencies] 2
        [Reference] 50 75
        [Matrix Format] Upper
        [Network Data]
        2000 0.1 0 0.5 0.5 0.1 0
        3000 0.2 0 0.5 0.4 0.2 0
        [End]
        """,
        Curves::renormalised);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"scan_theta [deg]\",\"Freq [GHz]\",\"mag(S(2,1))^2 [] - d='1mm'\"\n"
            + "30,2,0.5\n"
            + "30,3,0.1\n"
            + "30,4,0.6\n",
        "#Parameters = {theta=5}\n"
            + "#\"Frequency / GHz\"\t\"SZmax(1),Zmax(1) (1) [Magnitude]\"\n"
            + "#---\n"
            + "2\t-3\n"
            + "3\t-9\n"
            + "4\t-2\n",
        "  Freq [GHz]   dB(S(2,1)) []\n     d='1mm'\n  2  -3\n  3  -4\n",
        "!CSV\nBEGIN CH1_DATA\nFreq(Hz),S21(REAL),S21(IMAG)\n2e9,0.5,0.1\n3e9,0.4,0.2\nEND\n",
        ",frequency_GHz,theta_deg,S21_TE_TE_re,S21_TE_TE_im\n0,2,0,0.5,0.1\n1,3,0,0.4,0.2\n"
      })
  void report(String sample) throws IOException {
    fuzzCurves("a.csv", sample, curves -> curves);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        units: {length: mm}
        parameters: {gap: 20mil, twice: 2*gap}
        lattice: {a1: [8, 0], a2: [1, 8]}
        frequency: {from: 1, to: 9000MHz, points: 3}
        incidence: {theta: [0, 30deg]}
        stack:
          - layer: &a {thickness: sqrt(twice), epsr: 3, tan_delta: 0.01}
          - repeat: {times: 2, stack: [lumped: {series: {L_nH: 1, C_pF: 0.1}}, layer: *a]}
        back: ground
        """,
        """
        {"lattice": {"px": 8, "py": 8}, "frequency": [10], "front": {"epsr": 2}, "stack": [
         {"patch": {"rectangle": {"wx": 4, "wy": 1}, "rotate": 30, "shift": [1, 0], "sheet_resistance": 5}}]}
        """
      })
  void stackFile(String sample) throws IOException {
    fuzz(
        "a.yaml",
        sample,
        file ->
            assertTrue(
                Design.read(file).parameters().values().stream().allMatch(Double::isFinite)));
  }
}
