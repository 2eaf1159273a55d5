package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aperture-absorber",
        "aperture-converter",
        "aperture-rings-glide",
        "grating-exact",
        "grating-four-oblique",
        "grating-strips-conical",
        "patch-conical",
        "patch-dipole-second-resonance",
        "patch-grounded",
        "patch-over-aperture"
      })
  void estimateAtLowAccuracyIsAtLeastAThirdOfTheError(String name) {
    ParsedDesign design =
        StackFile.read(Program.ROOT.resolve("fixtures/references/" + name + ".yaml"))
            .design(Map.of());
    Incidence wave = design.incidences().get(0);
    double error =
        Responses.distance(
            design.stack().solve(design.sweep(), wave, Accuracy.LOW),
            design.stack().solve(design.sweep(), wave, Accuracy.HIGH));
    double estimate = design.stack().estimateError(design.sweep(), wave, Accuracy.LOW);
    assertTrue(
        error <= 0.002 || (estimate >= error / 3 && estimate <= 3 * error),
        estimate + " for " + error);
  }

  @Test
  void estimateIsPrintedOnRequest() {
    assertTrue(
        run("[15]", "[{patch: {disc: {radius: 3}}}]", "--estimate-error")
            .out()
            .contains("Estimated error: 0.00"));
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
