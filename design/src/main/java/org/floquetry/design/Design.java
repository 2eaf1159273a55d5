package org.floquetry.design;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Stack;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.text.Resources;
import org.floquetry.design.internal.write.Starter;
import org.jspecify.annotations.Nullable;

/**
 * A stack file with values for its parameters, and everything that can be done with it. Immutable.
 *
 * <pre>{@code
 * Design design = Design.read(Path.of("radome.yaml")).with("gap", 0.4);
 * design.solve().write(Path.of("radome.s4p"));
 * }</pre>
 *
 * <p>Its maps are read when it is first used. A fault in the input throws {@link InputException}.
 */
public final class Design {
  final StackFile file;
  final Path source;
  final Map<String, String> settings;
  final DoubleConsumer progress;
  final Consumer<String> remarks;
  private volatile @Nullable ParsedDesign parsed;

  Design(
      StackFile file,
      Path source,
      Map<String, String> settings,
      DoubleConsumer progress,
      Consumer<String> remarks) {
    this.file = file;
    this.source = source;
    this.settings = settings;
    this.progress = progress;
    this.remarks = remarks;
  }

  /** Reads a stack file. */
  public static Design read(Path file) {
    return new Design(StackFile.read(file), file, Map.of(), done -> {}, line -> {});
  }

  /**
   * Takes the text of a stack file, whose paths are relative to the working folder. Messages use
   * the name.
   */
  public static Design parse(String name, String text) {
    return new Design(StackFile.of(name, text), Path.of("-"), Map.of(), done -> {}, line -> {});
  }

  /** The JSON Schema of stack files. */
  public static String schema() {
    return Resources.text("/" + Starter.SCHEMA);
  }

  /**
   * Writes a commented stack file to start from, and the schema beside it. The file must not exist.
   */
  public static void writeStarter(Path file) {
    Starter.write(file);
  }

  /** This design with a parameter set, in the file's own units. */
  public Design with(String parameter, double value) {
    return with(Map.of(parameter, Double.toString(value)));
  }

  /** This design with some parameters set to numbers or expressions. */
  public Design with(Map<String, String> values) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(values);
    return new Design(file, source, all, progress, remarks);
  }

  /**
   * This design with listeners to its work, which any thread may call.
   *
   * @param share takes the share of the work that is done
   * @param lines takes what a long study has to say before it ends
   */
  public Design withProgress(DoubleConsumer share, Consumer<String> lines) {
    return new Design(file, source, settings, share, lines);
  }

  ParsedDesign parsed() {
    ParsedDesign known = parsed;
    if (known == null) {
      known = file.design(settings);
      parsed = known;
    }
    return known;
  }

  /** The same, once some outputs are known to be writable and of these kinds. */
  ParsedDesign parsed(Outputs outputs, String... extensions) {
    outputs.check(List.of(source), extensions);
    outputs.check(parsed().inputs(), extensions);
    return parsed();
  }

  /** The value of every parameter. */
  public Map<String, Double> parameters() {
    return Collections.unmodifiableMap(parsed().parameters());
  }

  /** Its stack, to solve at other frequencies or angles. */
  public Stack stack() {
    return parsed().stack();
  }

  /** Solves it at its frequencies and angles. */
  public Solution solve() {
    return solve(Outputs.NONE);
  }

  /** Solves it, and writes .csv, .json, Touchstone, .tep, .rttbl, .png, .svg and .html files. */
  public Solution solve(Outputs outputs) {
    return Solution.of(this, outputs, false);
  }

  /** The same, with a second solve on finer meshes. Its largest change is among the notes. */
  public Solution solveAndEstimateError(Outputs outputs) {
    return Solution.of(this, outputs, true);
  }

  /**
   * Solves the grid under its {@code sweep}, and writes .csv, Touchstone, .png, .svg and .html
   * files. It resumes if it was interrupted.
   */
  public Result sweep(Outputs outputs) {
    return Sweeps.whole(this, outputs);
  }

  /** Solves one of some equal parts of that grid, such as "2/4", and writes .shard files. */
  public Result sweepShard(String part, Outputs outputs) {
    return Sweeps.shard(this, part, outputs);
  }

  /** Joins all the shards of a sweep, and writes what {@link #sweep} does. */
  public Result merge(List<Path> shards, Outputs outputs) {
    return Sweeps.merge(this, shards, outputs);
  }

  /**
   * Searches within the bounds under its {@code optimize}, and keeps the best design so far as
   * .yaml. It resumes if it was interrupted.
   */
  public Optimum optimize(Outputs outputs) {
    return Optimum.of(this, outputs);
  }

  /**
   * Lays its response over curves from another solver or a measurement. Writes .png, .svg and .csv.
   */
  public Result compare(Curves curves, Outputs outputs) {
    return Comparisons.compare(this, curves, outputs);
  }

  /**
   * Retrieves the lumped circuit of its one screen from curves. Writes the stack item as .yaml, and
   * the fit over the data as .png, .svg and .csv.
   *
   * @param layersInFront the screen's place, if the stack has layers alone
   * @param harmonics the number of higher harmonics to add to the circuit
   */
  public Result fit(Curves curves, OptionalInt layersInFront, int harmonics, Outputs outputs) {
    return Comparisons.fit(this, curves, layersInFront, harmonics, outputs);
  }

  /** Finds the least attenuated modes of its endless repetition. Writes .csv, .png and .svg. */
  public Result bloch(int modes, Outputs outputs) {
    return Insights.bloch(this, modes, outputs);
  }

  /**
   * Derives its small equivalent circuit. Writes .csv, .json, .svg, .png and SPICE's .cir.
   *
   * @param hertz where the circuit is made to hold, or else the middle of the band
   * @param wave the incident one, or else that which excites the screens more
   */
  public Result smallCircuit(OptionalDouble hertz, Optional<Polarisation> wave, Outputs outputs) {
    return smallCircuit(hertz, wave, AngleChoice.NONE, outputs);
  }

  /** The same, for one direction of a stack that has several. */
  public Result smallCircuit(
      OptionalDouble hertz, Optional<Polarisation> wave, AngleChoice angle, Outputs outputs) {
    return Insights.smallCircuit(this, hertz, wave, angle, outputs);
  }

  /**
   * Finds the fields at one frequency. Writes them all as .png and .svg, each screen's as .csv in
   * the plain map layout, and the cut's as the second kind of table.
   */
  public SolvedFields fields(FieldChoice choice, Outputs outputs) {
    return SolvedFields.of(this, choice, outputs);
  }

  /**
   * Draws its screens at true size, as .dxf and .svg.
   *
   * @param screens counted from 1 at the front, or none for all
   * @param columns the number of cells along the first lattice vector
   */
  public Result outline(List<Integer> screens, int columns, int rows, Outputs outputs) {
    return Insights.outline(this, screens, columns, rows, outputs);
  }
}
