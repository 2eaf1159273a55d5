package org.floquetry.profile.internal.mesh;

import java.util.List;
import java.util.stream.Stream;

/**
 * One piece, with all that shapes its mesh.
 *
 * @param walls the edges of other pieces of the same screen that come near it
 * @param crossings the edges of screens across a thin film that run over it
 * @param gap the thickness of that film, or infinity
 */
record Site(Region region, List<Segment> walls, List<Segment> crossings, double gap) {
  /** A region with nothing around it but its own copies. */
  static Site alone(Region region) {
    return new Site(region, List.of(), List.of(), Double.POSITIVE_INFINITY);
  }

  /** Equal for sites that get the same mesh. */
  String key() {
    Fingerprint around = new Fingerprint().add(gap, walls.size());
    Stream.concat(walls.stream(), crossings.stream())
        .forEach(side -> around.add(List.of(side.from(), side.to())));
    return region.key() + " " + around;
  }
}
