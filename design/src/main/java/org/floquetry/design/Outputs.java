package org.floquetry.design;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.floquetry.design.internal.write.OutputFiles;

/**
 * The files that some work is to write, and what they show. Each extension picks a format. They are
 * checked before the work starts, and all appear whole or not at all. Immutable.
 */
public final class Outputs {
  /** No files. */
  public static final Outputs NONE = new Outputs();

  List<Path> files = List.of();
  List<Path> tables = List.of();
  List<String> shown = List.of();
  Optional<String> ports = Optional.empty();
  boolean banded;
  String against = "";
  Map<String, Double> held = Map.of();
  boolean restart;
  List<Path> loadTables = List.of();
  double watts = 1;
  List<Path> loadPorts = List.of();

  private Outputs() {}

  private Outputs with(Consumer<Outputs> change) {
    Outputs copy = new Outputs();
    copy.files = files;
    copy.tables = tables;
    copy.shown = shown;
    copy.ports = ports;
    copy.banded = banded;
    copy.against = against;
    copy.held = held;
    copy.restart = restart;
    copy.loadTables = loadTables;
    copy.watts = watts;
    copy.loadPorts = loadPorts;
    change.accept(copy);
    return copy;
  }

  /** These files. */
  public static Outputs of(Path... files) {
    return of(List.of(files));
  }

  /** These files. */
  public static Outputs of(List<Path> files) {
    return NONE.with(copy -> copy.files = List.copyOf(files));
  }

  /**
   * Adds the second kind of table: a solve's diffraction orders, a small circuit's S-parameters, or
   * the field on a cut.
   */
  public Outputs withSecondTables(List<Path> csvFiles) {
    return with(copy -> copy.tables = List.copyOf(csvFiles));
  }

  /**
   * Picks what plots show: measures such as {@code phase}, entries such as {@code S21_TM_TE},
   * quantities such as {@code IPD_TE_deg}, or a solve's {@code orders}. Tables gain a column for
   * each quantity.
   */
  public Outputs showing(List<String> names) {
    return with(copy -> copy.shown = List.copyOf(names));
  }

  /** Picks the ports of an .s1p or .s2p: {@code te}, {@code tm} or {@code front}. */
  public Outputs withPorts(String pair) {
    return with(copy -> copy.ports = Optional.of(pair));
  }

  /** Adds tables of what each load of a solve bears, when this power falls on each cell. */
  public Outputs withLoadTables(List<Path> csvFiles, double wattsPerCell) {
    return with(
        copy -> {
          copy.loadTables = List.copyOf(csvFiles);
          copy.watts = wattsPerCell;
        });
  }

  /** Adds Touchstone files of a solve's cell, with a port in the place of each load. */
  public Outputs withLoadPorts(List<Path> touchstoneFiles) {
    return with(copy -> copy.loadPorts = List.copyOf(touchstoneFiles));
  }

  /** Shades the frequency error that the maps allow around each curve. */
  public Outputs withErrorBand() {
    return with(copy -> copy.banded = true);
  }

  /**
   * Picks the parameter or angle that a sweep's plots vary, and the values at which they hold
   * others.
   */
  public Outputs against(String name, Map<String, Double> others) {
    return with(
        copy -> {
          copy.against = name;
          copy.held = new LinkedHashMap<>(others);
        });
  }

  /**
   * Discards what an interrupted study left beside the first file, in place of resuming from it.
   */
  public Outputs restarting() {
    return with(copy -> copy.restart = true);
  }

  /** Refuses files of other kinds, out of reach, or that would overwrite an input. */
  void check(Collection<Path> inputs, String... extensions) {
    OutputFiles.check(files, List.of(extensions), inputs);
    OutputFiles.check(tables, List.of("csv"), inputs);
  }
}
