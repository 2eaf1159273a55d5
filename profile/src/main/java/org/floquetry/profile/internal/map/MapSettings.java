package org.floquetry.profile.internal.map;

import java.util.Optional;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.profile.internal.shape.Figure;

/**
 * What the user said about a map.
 *
 * @param slope the transverse wave vector of the export's incident wave, divided by k0
 */
public record MapSettings(
    Optional<Figure> support, boolean refine, Optional<Vector2> origin, Vector2 slope) {
  /** Nothing. */
  public static final MapSettings DEFAULT =
      new MapSettings(Optional.empty(), true, Optional.empty(), Vector2.ZERO);
}
