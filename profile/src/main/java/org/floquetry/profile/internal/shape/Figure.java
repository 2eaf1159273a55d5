package org.floquetry.profile.internal.shape;

import java.util.List;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Source;
import org.floquetry.fft.internal.Surroundings;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.profile.internal.mesh.MeshProfiles;
import org.floquetry.profile.internal.mesh.Outlines;
import org.floquetry.profile.internal.mesh.Region;
import org.locationtech.jts.geom.Geometry;

/** A drawn shape. Unless it has closed forms, its profiles come from a mesh. */
@FunctionalInterface
public interface Figure extends Source {
  /** The shape in one cell. Only a strip, and what is made of one, depends on the periods. */
  Geometry geometry(List<Vector2> periods);

  @Override
  default Basis basis(Surroundings around) {
    Region region = Region.whole(around.periods(), geometry(around.periods()), 0);
    return MeshProfiles.of(region, around, MeshProfiles.Exported.NOTHING, Basis.Limits.NONE);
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
