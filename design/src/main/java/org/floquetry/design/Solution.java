package org.floquetry.design;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.write.Summary;

/** The response of a {@link Design} to each of its incident waves. Immutable. */
public final class Solution implements Result {
  private final Run run;
  private final List<NamedQuantity> columns;
  private final List<String> warnings;

  private Solution(Run run, List<NamedQuantity> columns, List<String> ofOutputs) {
    this.columns = columns;
    this.run = run;
    warnings = Stream.concat(run.warnings().stream(), ofOutputs.stream()).toList();
  }

  static Solution of(Design design, Outputs outputs, boolean estimate) {
    ResponseFiles files =
        new ResponseFiles(design.parsed(outputs, ResponseFiles.extensions()), outputs);
    Run run = Run.of(design.parsed(), done -> design.progress.accept(estimate ? done / 3 : done));
    run = files.doubted(estimate ? run.withErrorEstimate() : run);
    return new Solution(run, files.columns(), files.write(run));
  }

  /** One for each angle, by θ and then by φ. */
  public List<Response> responses() {
    return List.copyOf(run.responses());
  }

  /**
   * Writes files as {@link Design#solve(Outputs)} does, and returns the warnings about those files.
   */
  public List<String> write(Path... files) {
    return write(Outputs.of(files));
  }

  /** The same, with options. */
  public List<String> write(Outputs outputs) {
    outputs.check(run.design().inputs(), ResponseFiles.extensions());
    ResponseFiles files = new ResponseFiles(run.design(), outputs);
    Run doubted = files.doubted(run);
    return Stream.concat(
            doubted.warnings().stream().filter(one -> !run.warnings().contains(one)),
            files.write(doubted).stream())
        .toList();
  }

  /** All of it as one line of JSON. */
  public String json() {
    return Json.text(Json.of(run, columns));
  }

  /** Its bands and peaks. */
  @Override
  public List<String> summary() {
    return Summary.of(run);
  }

  @Override
  public List<String> notes() {
    return run.notes();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
