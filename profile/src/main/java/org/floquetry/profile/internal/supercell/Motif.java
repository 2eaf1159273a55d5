package org.floquetry.profile.internal.supercell;

import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.PlacedSource;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Tiling;
import org.locationtech.jts.geom.Geometry;

/** A shape or a map that can be one of several elements of a screen. */
public interface Motif extends Source {
  /** Where its profiles come from. */
  enum Kind {
    /** Formulas, unless its surroundings call for a mesh. */
    CLOSED_FORMS,
    /** A mesh of its outline. */
    MESH,
    /** The user, who has pinned them or takes a map as it is. */
    GIVEN
  }

  /**
   * An outline as it is to be meshed.
   *
   * @param slack how far it may be moved to simplify it
   * @param uncertainty how far its edges may be off
   */
  record Sketch(Geometry geometry, double slack, double uncertainty, Basis.Limits limits) {}

  /** The kind of its profiles, in a 1-D grating or on a 2-D lattice. */
  Kind kind(boolean grating);

  /** Whether it is made of strips alone, and so is the same all along x. */
  boolean isEndless();

  /** Its outline, in a lattice that is given as {@link Surroundings} gives it. */
  Sketch sketch(List<Vector2> periods, List<Vector2> cellPeriods, boolean aperture);

  @Override
  default Source tiled(Tiling tiling) {
    return Assembly.of(List.of(new PlacedSource(this, Placement.IDENTITY))).tiled(tiling);
  }
}
