package org.floquetry.fft.internal.contract;

import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/** A shape, and where it stands in the cell. */
public record PlacedSource(Source source, Placement placement) {
  /** The closed curves around it, in a lattice with these shortest periods. */
  public List<List<Vector2>> outline(List<Vector2> periods) {
    return source.outline(periods.stream().map(placement::inOwnFrame).toList(), periods).stream()
        .map(ring -> ring.stream().map(placement::point).toList())
        .toList();
  }

  /** The map from the frame of one of its elements to the cell. */
  public Placement frame(int element) {
    return source.frame(element).then(placement);
  }
}
