package org.floquetry.design;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.internal.curves.Measured;
import org.floquetry.design.internal.curves.Ports;
import org.floquetry.design.internal.curves.Referencing;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.importer.internal.curves.CurveException;
import org.floquetry.importer.internal.curves.CurveFile;
import org.jspecify.annotations.Nullable;

/**
 * S-parameters in a file: Touchstone, a table from CST, HFSS or a network analyser, or Floquetry's
 * CSV. It says which of them to use, and the file is read by the work that takes it. Immutable.
 */
public final class Curves {
  final List<Path> paths;
  List<String> models = List.of();
  private Map<String, String> ports = Map.of();
  private @Nullable Polarisation wave;
  private List<String> entries = List.of();
  private Map<String, String> where = Map.of();
  private OptionalDouble from = OptionalDouble.empty();
  private OptionalDouble to = OptionalDouble.empty();
  private boolean renormalise;
  private AngleChoice angle = AngleChoice.NONE;
  private double frontPlane;
  private double backPlane;

  private Curves(List<Path> paths) {
    this.paths = paths;
  }

  private Curves with(Consumer<Curves> change) {
    Curves copy = new Curves(paths);
    copy.angle = angle;
    copy.frontPlane = frontPlane;
    copy.backPlane = backPlane;
    copy.models = models;
    copy.ports = ports;
    copy.wave = wave;
    copy.entries = entries;
    copy.where = where;
    copy.from = from;
    copy.to = to;
    copy.renormalise = renormalise;
    change.accept(copy);
    return copy;
  }

  /** All that a file holds. */
  public static Curves in(Path file) {
    return in(List.of(file));
  }

  /** All that some tables hold together, such as one of magnitudes and one of phases. */
  public static Curves in(List<Path> files) {
    if (files.isEmpty()) {
      throw new InputException("No file of S-parameters is named. Name one.");
    }
    return new Curves(List.copyOf(files));
  }

  /** Picks one of the file's or the stack's directions, or says which one the data are for. */
  public Curves at(AngleChoice direction) {
    return with(copy -> copy.angle = direction);
  }

  /**
   * Says how far the file's reference planes lie outside the stack's faces, in metres. Negative is
   * inside.
   */
  public Curves withReferencePlanes(double front, double back) {
    return with(
        copy -> {
          copy.frontPlane = front;
          copy.backPlane = back;
        });
  }

  /** Its files' names, for a title. */
  String names() {
    return paths.stream()
        .map(path -> String.valueOf(path.getFileName()))
        .collect(Collectors.joining(" + "));
  }

  /**
   * Says which wave each port is: {@code front-TE}, {@code front-TM}, {@code back-TE} or {@code
   * back-TM}.
   */
  public Curves withPorts(Map<String, String> waves) {
    return with(copy -> copy.ports = new LinkedHashMap<>(waves));
  }

  /** Picks the incident wave, or says which one a two-port file holds. */
  public Curves withPolarisation(Polarisation incident) {
    return with(copy -> copy.wave = incident);
  }

  /** Picks entries, as in {@code S21} or {@code S11_TE_TE}. */
  public Curves withEntries(List<String> names) {
    return with(copy -> copy.entries = List.copyOf(names));
  }

  /** Picks one run from a file that holds a sweep. */
  public Curves where(Map<String, String> values) {
    return with(copy -> copy.where = new LinkedHashMap<>(values));
  }

  /** Leaves out lower frequencies. */
  public Curves from(double hertz) {
    return with(copy -> copy.from = OptionalDouble.of(hertz));
  }

  /** Leaves out higher frequencies. */
  public Curves to(double hertz) {
    return with(copy -> copy.to = OptionalDouble.of(hertz));
  }

  /** Converts a Touchstone file from its stated ohms to the wave impedances. */
  public Curves renormalised() {
    return with(copy -> copy.renormalise = true);
  }

  /**
   * Names the circuits that a fit may try, such as {@code series} or {@code parallel2}. The default
   * is all.
   */
  public Curves withModels(List<String> names) {
    return with(copy -> copy.models = List.copyOf(names));
  }

  /**
   * Retrieves the lumped circuit of a screen in free space, as {@link Design#fit} does among
   * layers.
   */
  public Result fit(Outputs outputs) {
    return Comparisons.fit(null, this, OptionalInt.empty(), 0, outputs);
  }

  /** The chosen part of the file. The band, in hertz, holds where none was picked. */
  Measured read(@Nullable ParsedDesign design, double low, double high) {
    double lowest = from.orElse(low);
    double highest = to.orElse(high);
    if (!(lowest <= highest)) {
      throw new InputException("The band's ends are crossed. Give --from below --to.");
    }
    CurveFile file;
    try {
      file = CurveFile.read(paths);
    } catch (CurveException refusal) {
      throw new InputException(String.valueOf(refusal.getMessage()));
    }
    boolean closed = design != null && design.closed();
    List<Incidence> incidences = design == null ? List.of() : design.incidences();
    Measured data =
        Measured.of(file, Ports.of(file, ports, wave, closed), where, angle, incidences)
            .within(lowest, highest);
    Referencing stack =
        design == null
            ? Referencing.FREE_SPACE
            : new Referencing(design.stack().internal().front(), design.stack().internal().back());
    data =
        stack.deembedded(
            renormalise ? stack.renormalised(data) : stack.unchanged(data), frontPlane, backPlane);
    for (String name : entries) {
      data.only(series -> matches(series.entry(), name), "'" + name + "'. Correct --entry.");
    }
    return data.only(
            series -> isWanted(series.entry()), "of that polarisation. Change --polarisation.")
        .only(
            series -> !closed || series.entry().in().side() + series.entry().out().side() == 2,
            "on the front, and the stack is closed behind. Check the ports.");
  }

  private boolean isWanted(Entry entry) {
    return (wave == null || entry.in().polarisation() == wave)
        && (entries.isEmpty() || entries.stream().anyMatch(name -> matches(entry, name)));
  }

  private static boolean matches(Entry entry, String name) {
    return entry.name().equalsIgnoreCase(name)
        || entry.name().substring(0, 3).equalsIgnoreCase(name);
  }
}
