package org.floquetry.design.internal.write;

import java.util.List;
import org.floquetry.circuit.Response;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.stackfile.ParsedDesign;

/** The response to one wave, with what a file of it must state. */
public record StatedWave(
    ParsedDesign design, Observation wave, List<String> notes, List<String> warnings) {
  /** One of a run's. */
  static StatedWave of(Run run, Response response) {
    return new StatedWave(
        run.design(), run.design().observed(response), run.notes(), run.warnings());
  }
}
