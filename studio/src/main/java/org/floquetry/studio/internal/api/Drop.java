package org.floquetry.studio.internal.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.Curves;
import org.floquetry.design.Design;
import org.floquetry.design.InputException;
import org.floquetry.design.Inspection;
import org.floquetry.design.Outputs;
import org.floquetry.design.Result;
import org.floquetry.design.Workspace;
import org.floquetry.profile.Drawing;
import org.floquetry.studio.internal.files.Scratch;
import org.floquetry.studio.internal.http.Call;

/**
 * What a dropped file turned out to be.
 *
 * @param kind "map", "drawing" or "curves"
 * @param content the picture of a map as SVG, the sketch of a drawing, or the table of curves. It
 *     is empty if the file was refused, and the warnings then say why
 */
record Drop(String kind, List<String> facts, List<String> warnings, String content) {
  private static final Pattern TOUCHSTONE = Pattern.compile("(?is).*\\.(s\\d+p|ts)");
  private static final Pattern DXF = Pattern.compile("(?is).*\\.dxf");
  private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|txt|tab)");

  /** A drawing is shown in a cell this many times its size. */
  private static final double ROOM = 1.5;

  /** Inspects the file of a call. Curves are compared with a design. */
  static Drop of(Call call, Scratch scratch, Supplier<Design> design) throws IOException {
    Path file = scratch.file(call.text("file"));
    call.copyTo(file);
    String keys = call.find("keys").orElse("");
    if (DXF.matcher(file.toString()).matches()) {
      return tried("drawing", () -> drawing(file, keys));
    }
    Attempt curves = () -> curves(call, file, design.get());
    if (TOUCHSTONE.matcher(file.toString()).matches()) {
      return tried("curves", curves);
    }
    Drop map = tried("map", () -> map(file, keys, call.find("as").equals(Optional.of("patch"))));
    if (!map.content.isEmpty() || !TABLE.matcher(file.toString()).matches()) {
      return map;
    }
    Drop table = tried("curves", curves);
    // The reader of curves asks for a polarisation only once it has understood the table.
    return table.content.isEmpty() && !table.warnings.get(0).contains("--polarisation")
        ? new Drop(
            "map",
            List.of(),
            List.of("As a map: " + map.warnings.get(0), "As curves: " + table.warnings.get(0)),
            "")
        : table;
  }

  private interface Attempt {
    Drop run() throws IOException;
  }

  private static Drop tried(String kind, Attempt attempt) throws IOException {
    try {
      return attempt.run();
    } catch (RuntimeException fault) {
      if (!InputException.isRefusal(fault)) {
        throw fault;
      }
      return new Drop(kind, List.of(), List.of(String.valueOf(fault.getMessage())), "");
    }
  }

  private static Drop map(Path file, String keys, boolean patch) throws IOException {
    // A support may name further files, which only a stack file keeps within the folder.
    if (keys.contains("\\") || keys.toLowerCase(Locale.ROOT).contains("support")) {
      throw new InputException(
          "A 'support' or an escape cannot be tried here. Add the screen, and write it in the"
              + " editor.");
    }
    Path picture = file.resolveSibling(".picture.svg");
    Result result =
        Inspection.of(
            file,
            keys,
            options -> patch ? options.withSheetCurrent() : options,
            Outputs.of(picture));
    // A screen uses every frequency of its map, though the picture shows one.
    List<String> warnings =
        result.warnings().stream().filter(line -> !line.endsWith("--frequency.")).toList();
    return new Drop("map", result.summary(), warnings, Files.readString(picture));
  }

  private static Drop drawing(Path file, String layer) {
    Drawing drawing = layer.isEmpty() ? Drawing.read(file) : Drawing.read(file, layer);
    double size = 1e3 * drawing.size() * drawing.unit().orElse(1e-3);
    String stack =
        String.format(
            Locale.ROOT,
            "{lattice: {px: %1$s, py: %1$s}, frequency: 1, stack: [{patch: {dxf: {file:"
                + " %2$s%3$s}}}]}",
            ROOM * size,
            quoted(String.valueOf(file.getFileName())),
            layer.isEmpty() ? "" : ", layer: " + quoted(layer));
    Design shown =
        Workspace.of(Objects.requireNonNull(file.getParent())).parse("drawing.yaml", stack);
    String across =
        String.format(
            Locale.ROOT,
            "size: %.4g %s across",
            size,
            drawing.unit().isPresent() ? "mm" : "of the stack file's units");
    return new Drop(
        "drawing",
        Stream.concat(Stream.of(across), drawing.notes().stream()).toList(),
        drawing.warnings(),
        Workspace.sketch(shown));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private static Drop curves(Call call, Path file, Design design) throws IOException {
    Curves curves = Curves.in(file).at(Solves.angle(call));
    for (Polarisation wave : Polarisation.values()) {
      curves =
          call.find("as").equals(Optional.of(wave.name())) ? curves.withPolarisation(wave) : curves;
    }
    Path table = file.resolveSibling(".table.csv");
    Result result = design.compare(curves, Outputs.of(table));
    return new Drop("curves", result.summary(), result.warnings(), Files.readString(table));
  }
}
