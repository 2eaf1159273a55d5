package org.floquetry.profile.internal.map;

import java.util.Optional;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.Checks;
import org.floquetry.profile.internal.mesh.Outlines;
import org.locationtech.jts.geom.Geometry;

/**
 * The support as a map shows it.
 *
 * @param onSamples whether its edge runs through the outermost samples
 */
record Support(Samples samples, Mask mask, boolean onSamples, Folding folding) {
  private static final int MOST_RINGS = 200;

  /** The support, unless no threshold separates metal from air. */
  static Optional<Support> find(Samples samples) {
    return Mask.of(samples)
        .map(
            mask -> {
              boolean onSamples = mask.edgeOnSamples();
              Tracer tracer = new Tracer(samples, mask, onSamples);
              Folding folding =
                  new Folding(tracer.outline(MOST_RINGS), tracer.box(), samples.cell());
              if (!folding.traced().isEmpty() && !folding.isCut(folding.traced())) {
                folding =
                    new Folding(
                        Symmetry.restored(folding.traced(), samples.cell()),
                        tracer.box(),
                        samples.cell());
              }
              return new Support(samples, mask, onSamples, folding);
            })
        .filter(support -> !support.folding.traced().isEmpty());
  }

  static Support of(Samples samples) {
    return find(samples)
        .orElseThrow(() -> new DesignException(samples.map.name() + ": " + UNSEPARATED));
  }

  static final String UNSEPARATED =
      "No threshold separates metal from air in this map, as when it is taken off the screen's"
          + " plane or holds displacement current. Export it on the plane itself, or state the true"
          + " outline as 'support'.";

  Geometry traced() {
    return folding.traced();
  }

  /** Whether a sample lies inside, and not on the edge, where it would be half of each side. */
  boolean isUsable(int point) {
    int i = point % samples.x.length;
    int j = point / samples.x.length;
    return onSamples ? mask.isInterior(i, j) : mask.at(i, j);
  }

  /** The per cent by which a resonance may move if every edge is off by half a cell. */
  String percentError(Geometry outline) {
    return Checks.brief(Math.ceil(1000 * samples.cell() / Outlines.size(outline) - 0.01) / 10);
  }
}
