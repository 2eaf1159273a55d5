package org.floquetry.profile.internal.map;

import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.tracing.MapSamples;
import org.floquetry.profile.internal.tracing.Support;

/** Tells from a field itself whether it is what its screen needs, where the file does not say. */
final class KindOfField {
  /**
   * A sheet current has no normal component. That of E or H holds at least this share of its
   * energy.
   */
  private static final double NORMAL_SHARE = 0.05;

  private static final String NO_CURRENT =
      " It looks like an aperture's electric field, or like H, and not like a current. Make the"
          + " screen an aperture; or for H on both sides of a patch, say 'quantity: H'; or if it is"
          + " a current, say 'quantity: J'.";

  private KindOfField() {}

  /** Refuses a field with a normal component as the current of a patch. */
  static void requireCurrent(MapSamples samples) {
    double normal = Products.dot(samples.normal, 0, samples.normal, 0, samples.normal.length);
    double tangential =
        Products.dot(samples.magnitude, 0, samples.magnitude, 0, samples.normal.length);
    Checks.require(
        samples.aperture
            || samples.map.quantity().isPresent()
            || normal < NORMAL_SHARE * tangential,
        samples.map.name() + " has a strong component normal to the screen." + NO_CURRENT);
  }

  /**
   * Refuses a field that meets its edges as that of the other kind of screen does, unless it is
   * named.
   */
  static void requireAlongEdges(Support support) {
    MapSamples samples = support.samples;
    if (support.isCrosswise && samples.map.quantity().isEmpty()) {
      throw new DesignException(crosswise(samples));
    }
  }

  private static String crosswise(MapSamples samples) {
    return samples.map.name()
        + (samples.aperture
            ? " runs along the edges of its outline. It looks like a patch's current, and not like"
                + " an aperture's electric field. Make the screen a patch; or if it is E, say"
                + " 'quantity: E'."
            : " runs across the edges of its outline." + NO_CURRENT);
  }
}
