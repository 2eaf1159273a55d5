package org.floquetry.profile.internal.shape;

import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.basis.MeshProfiles;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.locationtech.jts.geom.Geometry;

/** A drawn shape. Unless it has closed forms, its profiles come from a mesh. */
@FunctionalInterface
public interface Figure extends Source {
  /** The shape in one cell. Only a strip, and what is made of one, depends on the periods. */
  Geometry geometry(List<Vector2> periods);

  /** The same, moved. An arc becomes chords only here, in the frame where it meets other shapes. */
  default Geometry geometry(List<Vector2> periods, Placement placement) {
    return Outlines.moved(geometry(periods), placement);
  }

  /** Whether it has profiles that need no mesh. */
  default boolean hasClosedForms() {
    return false;
  }

  /** Whether it is made of strips alone, and so is the same all along x. */
  default boolean isEndless() {
    return false;
  }

  @Override
  default Basis basis(Surroundings around) {
    return around.periods().size() == 1 && isEndless()
        ? Strips.basis(geometry(around.periods()), around)
        : meshed(around, Basis.Limits.NONE);
  }

  /** Its profiles from a mesh. */
  default Basis meshed(Surroundings around, Basis.Limits limits) {
    return MeshProfiles.of(
        Region.whole(around.periods(), geometry(around.periods()), 0), around, limits);
  }

  @Override
  default List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods) {
    return Outlines.rings(geometry(periods));
  }

  /** The single profiles of the literature, by name. The order is that of a ring's profile. */
  default Source pinned(List<String> names, int order) {
    throw Pinned.unknown(names.get(0), "this shape has none");
  }
}
