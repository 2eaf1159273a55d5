package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.Design;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A run says when, and by how much, it may be wrong. */
class TrustTest {
  @TempDir Path folder;

  private Program run(String frequency, String stack, String... flags) {
    Path file =
        Program.stack(
            folder, "lattice: {px: 10, py: 10}\nfrequency: " + frequency + "\nstack: " + stack);
    return (flags.length == 0 ? Program.run("run", file) : Program.run("run", file, flags[0]))
        .succeeded();
  }

  /** Each of these screens has a plain error at low accuracy, so an estimate of nothing fails. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "patch: {cross: {span: 8, width: 1}}",
        "aperture: {loop: {side: 6, width: 0.6}}",
        "aperture: {bowtie: {length: 8, flare: 4, waist: 0.8}}",
        "patch: {tripole: {arm: 4.5, width: 1}}, layer: {thickness: 1, epsr: 3}",
        "patch: {rectangle: {wx: 9, wy: 1}}",
        "patch: {rectangle: {wx: 8, wy: 6}, sheet_resistance: 40}",
        "aperture: {rectangle: {wx: 8, wy: 2}}, layer: {thickness: 0.5, epsr: 3}, patch: {disc:"
            + " {radius: 3}}"
      })
  void estimatesAtLowAccuracyFollowTheError(String items) {
    Stack stack =
        Design.parse("stack", "lattice: {px: 10, py: 10}\nfrequency: 10\nstack: [" + items + "]")
            .stack();
    Sweep band = Sweep.linear(8e9, 24e9, 17);
    Response low = stack.solve(band, Incidence.NORMAL, Accuracy.LOW);
    double error = Responses.distance(low, stack.solve(band, Incidence.NORMAL, Accuracy.HIGH));
    assertTrue(error > 0.001, "This case has become too easy to test an estimate: " + error);
    double asked = stack.estimateError(band, Incidence.NORMAL, Accuracy.LOW);
    assertTrue(asked > error / 2 && asked < 2 * error, asked + " for " + error);
    // The estimate that every run states needs no second solve, and is rougher.
    double stated = low.estimatedError().orElseThrow();
    assertTrue(stated > error / 2 && stated < 5 * error, stated + " for " + error);
  }

  @Test
  void estimateIsPrintedOnRequest() {
    String out = run("[15]", "[{patch: {cross: {span: 8, width: 1}}}]", "--estimate-error").out();
    assertTrue(Pattern.compile("Estimated error: 0\\.00+[1-9]").matcher(out).find(), out);
  }

  @Test
  void pinnedProfileIsWarnedOfPastItsSecondResonanceOnly() {
    String dipole = "[{patch: {rectangle: {wx: 9, wy: 1}, profile: classic}}]";
    assertEquals("", run("{from: 5, to: 25, points: 41}", dipole).err());
    assertTrue(run("{from: 26, to: 36, points: 41}", dipole).err().contains("further resonance"));
  }

  @Test
  void sweepThatStepsOverAFabryPerotPeakIsWarnedOf() {
    // Two nearly shut screens 12 mm apart resonate just below c / 24 mm = 12.49 GHz.
    String cavity =
        "[{aperture: {disc: {radius: 2.2}}}, {layer: {thickness: 12}}, {aperture: {disc: {radius:"
            + " 2.2}}}]";
    assertTrue(
        run("{from: 8, to: 16, points: 17}", cavity)
            .err()
            .contains("steps over a sharp resonance near 12.1"));
    assertEquals("", run("{from: 12, to: 12.4, points: 201}", cavity).err());
  }

  @Test
  void everyOutputStatesTheEstimatedError() throws IOException {
    Path stack =
        Program.stack(
            folder,
            "lattice: {px: 10, py: 10}\n"
                + "frequency: [14, 15]\n"
                + "stack: [{patch: {cross: {span: 8, width: 1}}}]");
    for (String extension : List.of("csv", "json", "s4p", "svg", "html")) {
      Path file = folder.resolve("out." + extension);
      assertTrue(
          Program.run("run", stack, "-o", file)
              .succeeded()
              .out()
              .contains("Estimated error in S: 0.0"));
      assertTrue(Files.readString(file).contains("Estimated error in S: 0.0"), extension);
    }
    assertTrue(Files.readString(folder.resolve("out.json")).contains("\"estimated_error\":0.0"));
  }

  @Test
  void pinnedProfileGetsNoEstimateAndSaysSo() {
    String out = run("15", "[{patch: {rectangle: {wx: 9, wy: 1}, profile: classic}}]").out();
    assertTrue(out.contains("no error is estimated") && !out.contains("Estimated error"), out);
  }

  @ParameterizedTest
  @CsvSource({
    "bowtie.h5, rotate: 0,",
    "bowtie.h5, rotate: 90, lies outside",
    "bowtie.h5, scale: 0.7, lies outside",
    "bowtie.h5, scale: 1.3, holds no field",
    "jerusalem_above_plane.h5, rotate: 90, lies outside"
  })
  void supportThatContradictsItsMapIsWarnedOf(String file, String placing, String warning) {
    String err =
        run(
                "15",
                "[{aperture: {map: {file: MAPS/"
                    + file
                    + ", frequencies: 20, support: {bowtie: {length: 3, flare: 2, waist: 0.4}, "
                    + placing
                    + "}}}}]")
            .err();
    assertTrue(warning == null ? err.isEmpty() : err.contains(warning), err);
  }

  @Test
  void listThatSeemsToHaveDecimalCommasIsWarnedOf() {
    String layer = "[{layer: {thickness: 1}}]";
    assertTrue(
        run("[9,5, 10,5]", layer)
            .err()
            .contains("line 2, frequency: It is read as 4 whole numbers"));
    assertEquals("", run("[5,9,10]", layer).err() + run("[5, 9, 10]", layer).err());
  }
}
