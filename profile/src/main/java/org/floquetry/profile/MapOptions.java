package org.floquetry.profile;

import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.tracing.MapSettings;

/** How a field map becomes profiles. Immutable. */
public final class MapOptions {
  /**
   * Finds the support (the outline of the opening or the metal) and the origin from the map, and
   * solves for the currents on that support.
   */
  public static final MapOptions DEFAULT = new MapOptions(MapSettings.DEFAULT);

  private final MapSettings settings;

  private MapOptions(MapSettings settings) {
    this.settings = settings;
  }

  /** States the true outline, about the origin, for a map that does not show it cleanly. */
  public MapOptions withSupport(Shape outline) {
    return new MapOptions(
        new MapSettings(
            Optional.of(outline.figure()),
            settings.refine(),
            settings.origin(),
            settings.slope(),
            settings.correction()));
  }

  /**
   * Says whether to add profiles computed on the support. Without them the screen has no response
   * that the exported fields lack.
   */
  public MapOptions withRefinement(boolean refine) {
    return new MapOptions(
        new MapSettings(
            settings.support(),
            refine,
            settings.origin(),
            settings.slope(),
            settings.correction()));
  }

  /** States where the element's own origin lies in the coordinates of the export. */
  public MapOptions withOrigin(double x, double y) {
    Vector2 origin = new Vector2(Checks.finite("origin", x), Checks.finite("origin", y));
    return new MapOptions(
        new MapSettings(
            settings.support(),
            settings.refine(),
            Optional.of(origin),
            settings.slope(),
            settings.correction()));
  }

  /** States the angles of the wave in free space that lit the export, to take out its phase. */
  public MapOptions withIncidence(double theta, double phi) {
    Checks.require(
        Math.abs(theta) < Math.PI / 2,
        "The export's theta is 90 degrees or more. Give a smaller one.");
    Vector2 slope =
        new Vector2(Math.cos(Checks.finite("phi", phi)), Math.sin(phi)).times(Math.sin(theta));
    return new MapOptions(
        new MapSettings(
            settings.support(),
            settings.refine(),
            settings.origin(),
            slope,
            settings.correction()));
  }

  /**
   * Corrects the outline that is found in the map, as a calibration does. It has no effect on a
   * stated support.
   *
   * @param offset how far every edge moves outward
   * @param scaleX the factor on the outline along x after that, unless it runs on from cell to cell
   * @param error the share of the frequency by which a resonance may then be off, which runs state
   */
  public MapOptions withCorrectedEdges(double offset, double scaleX, double scaleY, double error) {
    Checks.require(
        Math.min(scaleX, scaleY) > 0.5 && Math.max(scaleX, scaleY) < 2 && error >= 0 && error < 1,
        "A correction needs scales from 0.5 to 2, and an error from 0 to 1.");
    MapSettings.Correction correction =
        new MapSettings.Correction(
            Checks.finite("offset", offset), new Vector2(scaleX, scaleY), OptionalDouble.of(error));
    return new MapOptions(
        new MapSettings(
            settings.support(),
            settings.refine(),
            settings.origin(),
            settings.slope(),
            correction));
  }

  MapSettings settings() {
    return settings;
  }
}
