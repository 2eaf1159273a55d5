package org.floquetry.profile;

import java.util.Optional;
import org.floquetry.fft.internal.Checks;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.profile.internal.map.MapSettings;

/** How a field map becomes profiles. Immutable. */
public final class MapOptions {
  /** Finds the support and the origin from the map, and refines it. */
  public static final MapOptions DEFAULT = new MapOptions(MapSettings.DEFAULT);

  private final MapSettings settings;

  private MapOptions(MapSettings settings) {
    this.settings = settings;
  }

  /** States the true outline, about the origin, for a map that does not show it cleanly. */
  public MapOptions withSupport(Shape outline) {
    return new MapOptions(
        new MapSettings(
            Optional.of(outline.figure()), settings.refine(), settings.origin(), settings.slope()));
  }

  /**
   * Says whether to add profiles computed on the support. Without them the screen has no response
   * that the exported fields lack.
   */
  public MapOptions withRefinement(boolean refine) {
    return new MapOptions(
        new MapSettings(settings.support(), refine, settings.origin(), settings.slope()));
  }

  /** States where the element's own origin lies in the coordinates of the export. */
  public MapOptions withOrigin(double x, double y) {
    Vector2 origin = new Vector2(Checks.finite("origin", x), Checks.finite("origin", y));
    return new MapOptions(
        new MapSettings(
            settings.support(), settings.refine(), Optional.of(origin), settings.slope()));
  }

  /** States the angles of the wave in free space that lit the export, to take out its phase. */
  public MapOptions withIncidence(double theta, double phi) {
    Checks.require(
        Math.abs(theta) < Math.PI / 2,
        "The export's theta is 90 degrees or more. Give a smaller one.");
    Vector2 slope =
        new Vector2(Math.cos(Checks.finite("phi", phi)), Math.sin(phi)).times(Math.sin(theta));
    return new MapOptions(
        new MapSettings(settings.support(), settings.refine(), settings.origin(), slope));
  }

  MapSettings settings() {
    return settings;
  }
}
