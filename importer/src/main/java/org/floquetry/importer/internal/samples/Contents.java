package org.floquetry.importer.internal.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.TimeConvention;

/**
 * What a file says of itself.
 *
 * @param onSurface whether the samples cover faces of the model instead of a region of space
 * @param complex false for a real snapshot
 * @param time the time factor, where the format fixes it
 */
public record Contents(
    String format,
    Optional<Quantity> quantity,
    boolean onSurface,
    boolean complex,
    Set<Axis> components,
    String units,
    Optional<TimeConvention> time,
    List<String> warnings) {

  public static final Optional<TimeConvention> ENGINEERING =
      Optional.of(TimeConvention.ENGINEERING);

  Contents withWarning(String warning) {
    List<String> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Contents(format, quantity, onSurface, complex, components, units, time, all);
  }

  public Contents withQuantity(Quantity held) {
    return new Contents(
        format, Optional.of(held), onSurface, complex, components, units, time, warnings);
  }
}
