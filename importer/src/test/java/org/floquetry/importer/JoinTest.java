package org.floquetry.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Phasors that were exported in pieces. */
class JoinTest extends WithFiles {
  /** The field at an instant: Re(F exp(jωt)). */
  private Path snapshot(double phase) {
    double cosine = Math.cos(phase);
    double sine = Math.sin(phase);
    return write(
        Headers.GRID
            + "\nX, Y, Z, Vector data \"Vector_E\"\n"
            + Lopsided.columns(
                (x, y, f) ->
                    Lopsided.cells(
                        x / 1e3,
                        y / 1e3,
                        0,
                        f[0] * cosine - f[1] * sine,
                        f[2] * cosine - f[3] * sine,
                        0)));
  }

  private Path scalar(String kind, int... parts) {
    return write(
        Headers.GRID
            + "\nX, Y, Z, "
            + kind
            + "\n"
            + Lopsided.columns(
                (x, y, f) ->
                    Lopsided.cells(
                        " ",
                        Arrays.stream(parts).mapToDouble(part -> f[part]).toArray(),
                        x / 1e3,
                        y / 1e3,
                        0)));
  }

  private static void assertNotJoined(String cause, Part... parts) {
    String message =
        assertThrows(ImportException.class, () -> FieldMaps.join(List.of(parts), DEFAULT))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({"0, 90", "20, 65", "200, -30"})
  void twoPhasesMakeThePhasor(double first, double second) {
    FieldMap map =
        FieldMaps.join(
            DoubleStream.of(first, second)
                .map(Math::toRadians)
                .mapToObj(phase -> Part.atPhase(snapshot(phase), phase))
                .toList(),
            DEFAULT);
    Lopsided.assertIs(map);
    assertEquals(List.of(), map.warnings());
  }

  @Test
  void imaginaryPartFollowsTheTimeFactor() {
    Path real =
        write("x_mm y_mm Fx Fy\n" + Lopsided.rows((x, y, f) -> Lopsided.cells(x, y, f[0], f[2])));
    Path imaginary =
        write("x_mm y_mm Fx Fy\n" + Lopsided.rows((x, y, f) -> Lopsided.cells(x, y, -f[1], -f[3])));
    Lopsided.assertIs(
        FieldMaps.join(
            List.of(Part.imaginary(imaginary), Part.real(real)),
            DEFAULT.withTimeConvention(TimeConvention.PHYSICS)));
  }

  @Test
  void componentsJoinFromComplexAndRealScalars() {
    Lopsided.assertIs(
        FieldMaps.join(
            List.of(
                Part.of(scalar("Complex data \"Ey\"", 2, 3)).withComponent(Axis.Y),
                Part.real(scalar("Scalar data \"Real(ScalarX(<Ex,Ey,Ez>))\"", 0))
                    .withComponent(Axis.X),
                Part.imaginary(scalar("Scalar data \"Imag(ScalarX(<Ex,Ey,Ez>))\"", 1))
                    .withComponent(Axis.X)),
            DEFAULT));
  }

  @Test
  void loneSnapshotIsUsedWithWarning() {
    FieldMap map = FieldMaps.read(snapshot(0));
    Lopsided.assertIs(
        map, (x, y) -> new double[] {Lopsided.at(x, y)[0], 0, Lopsided.at(x, y)[2], 0});
    assertTrue(map.warnings().get(0).contains("snapshot"));
  }

  @Test
  void partsThatMakeNoPhasorAreRefused() {
    assertNotJoined(
        "opposite phases", Part.real(snapshot(0)), Part.atPhase(snapshot(Math.PI), Math.PI));
    assertNotJoined("more than once", Part.of(snapshot(0)), Part.of(snapshot(1)));
    assertNotJoined(
        "lacks a tangential", Part.of(scalar("Complex data \"Ey\"", 2, 3)).withComponent(Axis.Y));
    assertNotJoined(
        "lacks the component", Part.of(scalar("Complex data \"Ey\"", 2, 3)).withComponent(Axis.X));
    assertNotJoined(
        "magnitude",
        Part.of(scalar("Scalar data \"CmplxMag(ScalarX(<Ex,Ey,Ez>))\"", 3)).withComponent(Axis.X));
    assertNotJoined(
        "complex values already",
        Part.real(snapshot(0)),
        Part.imaginary(write(Layout.HFSS_GRID.text)));
    assertNotJoined(
        "same points",
        Part.real(snapshot(0)),
        Part.imaginary(
            write(
                "x_cm y_cm Fx Fy\n"
                    + Lopsided.rows((x, y, f) -> Lopsided.cells(x, y, f[1], f[3])))));
  }
}
