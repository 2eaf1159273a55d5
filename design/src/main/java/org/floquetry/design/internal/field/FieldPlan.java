package org.floquetry.design.internal.field;

import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.internal.field.Illumination;
import org.floquetry.importer.Quantity;

/**
 * The fields that are to be found, with nothing left open.
 *
 * @param wave the incident one, in words
 * @param alongX whether the cut is the plane y = offset, or else x = offset
 * @param samples the number of steps across the cell
 */
public record FieldPlan(
    double hertz,
    Incidence incidence,
    String wave,
    Illumination light,
    List<Shown> screens,
    boolean alongX,
    double offset,
    int samples) {
  /** A screen, counted from 0, and what is shown on it. */
  public record Shown(int index, Quantity quantity) {}
}
