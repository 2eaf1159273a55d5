package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;

/**
 * A table of S over the angles of incidence, for a solver that traces rays or currents on a large
 * surface.
 */
public abstract class RayTable {
  /** Values that differ by less than this share of their step are equal. */
  static final double ROUNDING = 1e-6;

  final Path file;

  /** In degrees, rising from 0 in equal steps. */
  final double[] thetas;

  /** In degrees, rising. */
  final double[] phis;

  /** Refuses a design that no such table can hold. */
  RayTable(Path file, ParsedDesign design) {
    this.file = file;
    thetas = degrees(design, Incidence::theta);
    phis = degrees(design, Incidence::phi);
    HalfSpaces sides = design.planes().sides();
    require(
        sides.front().equals(Medium.VACUUM)
            && sides.back().orElse(Medium.VACUUM).equals(Medium.VACUUM),
        "The format is for a surface in free space. Remove 'front', and any 'back' but a wall.");
    require(
        thetas.length > 1 && thetas[0] == 0 && isEven(thetas),
        "The format needs θ from 0 in equal steps. Write 'incidence: {theta: {from: 0, to: 85,"
            + " step: 5}}'.");
  }

  /** The table that a file's extension names, if it names one. */
  public static Optional<RayTable> of(Path file, ParsedDesign design) {
    return switch (OutputFiles.extension(file)) {
      case "tep" -> Optional.of(new TepTable(file, design));
      case "rttbl" -> Optional.of(new FresnelTable(file, design));
      default -> Optional.empty();
    };
  }

  private static double[] degrees(ParsedDesign design, ToDoubleFunction<Incidence> angle) {
    return design.incidences().stream()
        .mapToDouble(angle)
        .distinct()
        .sorted()
        .map(Math::toDegrees)
        .toArray();
  }

  static boolean isEven(double[] values) {
    double step = values.length > 1 ? values[1] - values[0] : 0;
    return IntStream.range(0, values.length)
        .allMatch(i -> Math.abs(values[i] - values[0] - i * step) <= ROUNDING * step);
  }

  final void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(file + ": " + message);
    }
  }

  /** Adds the file, and returns what its user must know of it. */
  public final List<String> addTo(OutputFiles outputs, Run run) {
    List<Observation> waves =
        run.observations().stream()
            .sorted(
                Comparator.comparingDouble((Observation wave) -> wave.incidence().phi())
                    .thenComparingDouble(wave -> wave.incidence().theta()))
            .toList();
    outputs.add(file, OutputFiles.text(out -> write(out, run, waves)));
    List<String> warnings = new ArrayList<>(doubts(waves));
    if (waves.stream()
        .anyMatch(
            wave -> IntStream.range(0, wave.size()).anyMatch(i -> !wave.lobes(i).isEmpty()))) {
      warnings.add(
          file
              + " has no place for the grating lobes, whose power will look like loss. Lower the"
              + " band or the angles.");
    }
    return warnings;
  }

  /** Writes the table of waves in which θ runs fastest. */
  abstract void write(Writer out, Run run, List<Observation> waves) throws IOException;

  /** What this format in particular loses. */
  List<String> doubts(List<Observation> waves) {
    return List.of();
  }

  /** The real and imaginary parts, each after a space. */
  static String pair(Phasor value) {
    return " " + Text.fixed(value.re(), 10) + " " + Text.fixed(value.im(), 10);
  }
}
