package org.floquetry.profile.internal.geometry;

import java.util.List;
import java.util.stream.Stream;

/**
 * One piece, with all that shapes its mesh.
 *
 * @param walls the edges of other pieces of the same screen that come near it
 * @param crossings the edges of screens across a thin film that run over it
 * @param gap the thickness of that film, or infinity
 * @param inlays the bodies of loads and the feet of vias that lie on it
 */
public record Site(
    Region region, List<Segment> walls, List<Segment> crossings, double gap, List<Inlay> inlays) {
  /** A region with nothing around it but its own copies. */
  public static Site alone(Region region) {
    return new Site(region, List.of(), List.of(), Double.POSITIVE_INFINITY, List.of());
  }

  /** Equal for sites that get the same mesh. */
  public String key() {
    ContentHash around = new ContentHash().add(gap, walls.size());
    Stream.concat(walls.stream(), crossings.stream())
        .forEach(side -> around.add(List.of(side.from(), side.to())));
    return region.key() + " " + around + (inlays.isEmpty() ? "" : inlays.toString());
  }
}
