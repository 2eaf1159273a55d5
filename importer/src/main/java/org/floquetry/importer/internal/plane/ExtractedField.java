package org.floquetry.importer.internal.plane;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.TimeConvention;
import org.floquetry.importer.internal.grid.FieldGrid;

/**
 * What one file gives on the screen's plane. It may be only a piece of a phasor, so the tests of a
 * whole field wait until it becomes a map.
 *
 * @param position where the first plane that was used lies along the normal
 * @param axes the tangential components that are present
 * @param magnitudes whether the values in the file look like magnitudes
 * @param time the file's time factor; the grid is under exp(+jωt) already
 */
public record ExtractedField(
    FieldGrid grid,
    List<OptionalDouble> frequencies,
    Optional<Quantity> quantity,
    Axis normal,
    double position,
    Set<Axis> axes,
    boolean complex,
    boolean magnitudes,
    TimeConvention time,
    List<Map.Entry<String, String>> facts,
    List<String> warnings) {}
