package org.floquetry.profile.internal.tracing;

import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.shape.Figure;

/**
 * What the user said about a map.
 *
 * @param slope the transverse wave vector of the export's incident wave, divided by k0
 */
public record MapSettings(
    Optional<Figure> support,
    boolean refine,
    Optional<Vector2> origin,
    Vector2 slope,
    Correction correction) {
  /**
   * A change to the outline that is found.
   *
   * @param offset how far every edge moves outward
   * @param error the share of the frequency by which a resonance may then be off, if that is known
   */
  public record Correction(double offset, Vector2 scale, OptionalDouble error) {
    /** No change. */
    public static final Correction NONE =
        new Correction(0, new Vector2(1, 1), OptionalDouble.empty());
  }

  /** Nothing. */
  public static final MapSettings DEFAULT =
      new MapSettings(Optional.empty(), true, Optional.empty(), Vector2.ZERO, Correction.NONE);
}
