package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.fft.DesignException;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.Quantity;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Responses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maps as finite-element programs export them, against the shapes that they were made from. */
class FiniteElementMapsTest {
  private static final String HEAD =
      "lattice: {px: 8, py: 8}\nfrequency: {from: 12, to: 30, points: 181}\nstack:\n- ";
  private static final String LAYER = "\n- layer: {thickness: 1, epsr: 3}";
  private static final String JERUSALEM = "jerusalem: {span: 4, width: 0.4, cap: 1.6}";
  private static final String OPENEMS =
      "{file: MAPS/../references/hybrid-jerusalem.csv, stack: [screen]}";

  @TempDir Path folder;

  private Response solve(String stack) {
    ParsedDesign design = StackFile.read(Program.stack(folder, HEAD + stack)).design(Map.of());
    return design.stack().solve(design.sweep(), Incidence.NORMAL);
  }

  private Program run(String stack) {
    return Program.run("run", Program.stack(folder, HEAD + stack));
  }

  private static double error(Response found, Response drawn, int side) {
    double error = 0;
    for (Polarisation wave : Polarisation.values()) {
      Port out = Port.of(side, wave);
      error =
          Math.max(
              error,
              Math.abs(
                  Responses.resonance(found, out, Port.of(1, wave))
                          / Responses.resonance(drawn, out, Port.of(1, wave))
                      - 1));
    }
    return error;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ring_sub_up10um_81.fld | aperture | ring: {inner: 2.2, outer: 2.7} | 0.005",
        "jerusalem_thick_top_81.fld | aperture | " + JERUSALEM + " | 0.003",
        "jerusalem_sub_smooth_81.fld | aperture | " + JERUSALEM + " | 0.045",
        "jerusalem_sub_on_64.txt | aperture | " + JERUSALEM + " | 0.06",
        "cross_sub_H10um_81.fld, z: 0 | patch | cross: {span: 6, width: 0.8} | 0.035"
      })
  void foundOutlineResonatesWithinItsStatedErrorAndKeepsItsMirrors(
      String map, String kind, String shape, double within) {
    Response found = solve(kind + ": {map: {file: MAPS/../fem/" + map + "}}" + LAYER);
    double error =
        error(found, solve(kind + ": {" + shape + "}" + LAYER), kind.equals("patch") ? 1 : 2);
    assertTrue(
        error <= within && error <= found.frequencyError(),
        error + " of " + found.frequencyError());
    IntStream.range(0, found.size())
        .forEach(i -> assertEquals(0, found.s(i, Port.BACK_TM, Port.FRONT_TE).abs(), 2e-3));
  }

  @Test
  void curveFromOpenEmsCalibratesACoarseMapForAnotherLayer() {
    String map =
        "aperture: {map: {file: MAPS/../fem/jerusalem_sub_on_64.txt, calibration: "
            + OPENEMS
            + "}}"
            + LAYER;
    Response calibrated = solve(map);
    assertEquals(0, error(calibrated, solve("aperture: {" + JERUSALEM + "}" + LAYER), 2), 0.005);
    assertTrue(calibrated.frequencyError() < 0.02);
    assertTrue(run(map).succeeded().out().contains("the edges were moved outward by"));
  }

  @Test
  void calibrationOfAnotherShapeOrBandIsRefused() throws IOException {
    String ring = "aperture: {map: {file: MAPS/../fem/ring_sub_up10um_81.fld, calibration: ";
    run(ring + OPENEMS + "}}").refused("line 4, calibration", "is not the response of this screen");
    Files.writeString(
        folder.resolve("low.csv"), "frequency_GHz,S21_TE_TE_abs\n0.1,0.002\n0.2,0.004\n");
    run(ring + "{file: low.csv, stack: [screen]}}}").refused("no resonance");
    Files.writeString(
        folder.resolve("cst.txt"),
        "#Parameters = {theta=40}\n"
            + "#\"Frequency / GHz\"\t\"SZmin(1),Zmax(1) [Magnitude]\"\n"
            + "0.1\t0.002\n"
            + "0.2\t0.003\n");
    // CST's file needs no ports, and is taken at its own angle.
    run(ring + "{file: cst.txt, stack: [screen]}}}").refused("no resonance", "θ = 40°");
  }

  @Test
  void fieldOfTheOtherKindIsNoticed() {
    run("patch: {map: {file: MAPS/jerusalem.h5, frequencies: 20}}")
        .refused("an aperture's electric field");
    run("patch: {map: {file: MAPS/cross_h.h5, z: 0}}").refused("quantity: H");
    Path plain = folder.resolve("plain.csv");
    Program.run(
            "inspect", Program.ROOT.resolve("fixtures/fem/jerusalem_sub_on_64.txt"), "-o", plain)
        .succeeded();
    assertTrue(Program.run("inspect", plain).out().contains("quantity: E\n"));
  }

  @Test
  void inspectHoldsAStatedSupportToTheField() {
    Path map = Program.ROOT.resolve("fixtures/fem/jerusalem_sub_on_64.txt");
    assertTrue(
        Program.run("inspect", map, "--keys", "support: {" + JERUSALEM + "}")
            .out()
            .contains("agrees with the stated support"));
    assertTrue(
        Program.run("inspect", map, "--keys", "support: {disc: {radius: 1}}")
            .out()
            .contains("lies outside the stated support"));
  }

  /** The ring's field with noise, after a height's blur by the Poisson kernel of a half-space. */
  private static FieldMap spoiled(double noise, double height) {
    FieldMap map = FieldMaps.read(Program.ROOT.resolve("fixtures/fem/ring_sub_up10um_81.fld"));
    double[] values = map.fields().get(0).values();
    double[] x = map.x();
    double[] spoiled = values.clone();
    for (int at = 0; height > 0 && at < values.length; at++) {
      for (int from = at % 4; from < values.length; from += 4) {
        double square =
            Math.pow(x[at / 4 % x.length] - x[from / 4 % x.length], 2)
                + Math.pow(x[at / 4 / x.length] - x[from / 4 / x.length], 2);
        spoiled[at] +=
            1e3
                * values[from]
                / ((1 + square / (height * height)) * Math.sqrt(1 + square / (height * height)));
      }
    }
    double peak = Arrays.stream(spoiled).map(Math::abs).max().orElseThrow();
    Random random = new Random(3);
    Arrays.setAll(spoiled, at -> spoiled[at] + noise * peak * random.nextGaussian());
    return FieldMap.of(
        "spoiled",
        Quantity.E,
        x,
        map.y(),
        List.of(new FieldMap.Field(OptionalDouble.empty(), spoiled)));
  }

  @Test
  void onePerCentOfNoiseIsReadThrough() {
    Sweep band = Sweep.linear(12e9, 30e9, 181);
    Function<Profiles, Response> solve =
        ring -> Stack.on(Lattice.square(8e-3)).aperture(ring).build().solve(band, Incidence.NORMAL);
    assertEquals(
        0,
        error(
            solve.apply(Profiles.ofAperture(spoiled(0.01, 0))),
            solve.apply(Profiles.of(Shape.ring(2.2e-3, 2.7e-3))),
            2),
        0.01);
  }

  @Test
  void noiseAndAFarPlaneAreRefused() {
    assertTrue(
        assertThrows(DesignException.class, () -> Profiles.ofAperture(spoiled(1, 0)))
            .getMessage()
            .contains("mostly noise"));
    assertTrue(
        assertThrows(DesignException.class, () -> Profiles.ofAperture(spoiled(0, 3e-4)))
            .getMessage()
            .contains("too far from the metal"));
  }
}
