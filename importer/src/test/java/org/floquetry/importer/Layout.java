package org.floquetry.importer;

import static org.floquetry.importer.Lopsided.cells;
import static org.floquetry.importer.Lopsided.columns;
import static org.floquetry.importer.Lopsided.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The lopsided field in every layout that holds a phasor in one file. */
enum Layout {
  PLAIN(
      "x_mm,y_mm,Fx_re,Fx_im,Fy_re,Fy_im\n"
          + rows((x, y, f) -> cells(",", Arrays.copyOf(f, 4), x, y))),
  CST_NEW_ORDER(Headers.cst("E", "V/m", "") + rows((x, y, f) -> cells("    ", f, x, y, 0))),
  CST_OLD_ORDER(
      "  x [µm]  y [µm]  z [µm]  ExRe [V/m]  EyRe [V/m]  EzRe [V/m]  ExIm [V/m]  EyIm [V/m]  EzIm"
          + " [V/m] \n"
          + "------\n"
          + rows((x, y, f) -> cells(x * 1e3, y * 1e3, 40, f[0], f[2], f[4], f[1], f[3], f[5]))),
  CST_CSV(
      "#x [mm];y [mm];z [mm];ExRe [V/m];ExIm [V/m];EyRe [V/m];EyIm [V/m];EzRe [V/m];EzIm [V/m]\n"
          + rows((x, y, f) -> cells(";", f, x, y, 0))),
  CST_WITH_AREAS(
      Headers.cst("E", "V/m", "  Area [mm^2]")
          + rows((x, y, f) -> cells(" ", f, x, y, 0) + " 0.5")),
  CST_XZ_PLANE(
      Headers.cst("E", "V/m", "")
          + rows((x, y, f) -> cells(y, 3, x, f[2], f[3], f[4], f[5], f[0], f[1]))),
  CST_YZ_PLANE(
      Headers.cst("E", "V/m", "")
          + rows((x, y, f) -> cells(3, x, y, f[4], f[5], f[0], f[1], f[2], f[3]))),
  HFSS_GRID(
      Headers.GRID
          + "\nX, Y, Z, "
          + Headers.COMPLEX
          + columns((x, y, f) -> cells(" ", f, x / 1e3, y / 1e3, 0))),
  HFSS_GRID_WITH_UNIT(
      Headers.GRID
          + " Unit: \"mm\"\nX, Y, Z, "
          + Headers.COMPLEX
          + columns((x, y, f) -> cells(" ", f, x, y, 0))),
  HFSS_GRID_WITHOUT_POINTS(Headers.GRID + "\n" + Headers.COMPLEX + columns((x, y, f) -> cells(f))),
  HFSS_POINTS(Headers.COMPLEX + rows((x, y, f) -> cells(" ", f, x / 1e3, y / 1e3, 0))),
  HFSS_POINTS_WITH_UNIT(
      "Unit: \"mm\"\n" + Headers.COMPLEX + rows((x, y, f) -> cells(" ", f, x, y, 0))),
  HFSS_NEAR_FIELD(
      "#Index, X, Y, Z, Ex(real, imag), Ey(real, imag), Ez(real, imag), Hx(real, imag), Hy(real,"
          + " imag), Hz(real, imag)\n"
          + "Frequencies 2\n"
          + "Frequency 30GHz\n"
          + rows((x, y, f) -> cells(", ", f, 1, x / 1e3, y / 1e3, 0, 1, 2, 3, 4, 5, 6))
          + "Frequency 20GHz\n"
          + rows((x, y, f) -> cells(", ", f, 1, x / 1e3, y / 1e3, 0) + ", 1, 2, 3, 4, 5, 6")),
  FEKO(
      "##File Type: Electric Near Field\n##File Format: 8\n** A comment\n\n"
          + Headers.feko(1e10)
          + rows((x, y, f) -> cells(x / 1e3, y / 1e3, 0, 1, 2, 3, 4, 5, 6))
          + Headers.feko(2e10)
          + rows((x, y, f) -> cells(" ", f, x / 1e3, y / 1e3, 0))),
  COMSOL_TEXT(
      "% Version:   COMSOL 6.2\n"
          + "% Nodes:   20\n"
          + "% Length unit:   mm\n"
          + "% x   y   z   emw.Ex (V/m) @ freq=1E10   emw.Ey (V/m) @ freq=1E10   emw.Ex (V/m) @"
          + " freq=2E10   emw.Ey (V/m) @ freq=2E10\n"
          + columns(
              (x, y, f) ->
                  cells(x, y, 0, 1, 2)
                      + " "
                      + Headers.complex(f[0], f[1])
                      + " "
                      + Headers.complex(f[2], f[3]))),
  COMSOL_CSV(
      "% Version,COMSOL 6.2\n% Nodes,20\n% Length unit,µm\n% x,y,emw.Ex (V/m),emw.Ey (V/m)\n"
          + rows(
              (x, y, f) ->
                  x * 1e3
                      + ","
                      + y * 1e3
                      + ","
                      + Headers.complex(f[0], f[1])
                      + ","
                      + Headers.complex(f[2], f[3]))),
  NAMED_COLUMNS(
      "id,b,a,p,q,r,s\n"
          + rows(
              (x, y, f) -> cells(",", new double[] {f[0], f[2], -f[1], -f[3]}, 1, y / 10, x / 10))),
  OPENEMS_SPLIT(""),
  OPENEMS_COMPOUND(""),
  CST_GRID(""),
  CST_POINTS(""),
  MEEP(""),
  NAMED("");

  /** The file's content, or empty for an HDF5 fixture of the same name. */
  final String text;

  Layout(String text) {
    this.text = text;
  }

  static Path fixture(String name) {
    return Path.of(
        System.getProperty("floquetry.root"),
        "importer",
        "src",
        "test",
        "resources",
        "hdf5",
        name + ".h5");
  }

  byte[] bytes() throws IOException {
    return text.isEmpty()
        ? Files.readAllBytes(fixture(name().toLowerCase(Locale.ROOT)))
        : text.getBytes(StandardCharsets.UTF_8);
  }

  ReadOptions options() {
    ReadOptions options = ReadOptions.DEFAULT.withFrequencies(20e9);
    return switch (this) {
      case NAMED_COLUMNS ->
          options
              .withColumns(List.of("skip", "y", "x", "Ex_re", "Ey_re", "Ex_im", "Ey_im"))
              .withLengthUnit(1e-2)
              .withTimeConvention(TimeConvention.PHYSICS);
      case OPENEMS_SPLIT, OPENEMS_COMPOUND, CST_GRID, CST_POINTS -> options.withZ(0);
      case MEEP -> options.withExtent(Axis.X, -2e-3, 2e-3).withExtent(Axis.Y, -0.25e-3, 1.25e-3);
      case NAMED ->
          options.withDatasets(
              Map.of(
                  "x_um", "grid/u", "y_um", "/grid/v", "Ex", "a", "Ey_re", "b_re", "Ey_im",
                  "b_im"));
      default -> options;
    };
  }
}
