package org.floquetry.profile.internal.basis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.floquetry.base.internal.runtime.DiskCache;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.ContentHash;
import org.floquetry.profile.internal.mesh.MeshedPiece;

/**
 * Keeps in the {@link DiskCache} each step that needs the {@link Statics} of a piece, so that a
 * later process which takes the same steps never makes them.
 */
final class KeptOnDisk {
  /** A smaller piece is solved in about the time that its file would take. */
  private static final int FEWEST_TRIANGLES = 200;

  private KeptOnDisk() {}

  /**
   * The result of a step on a piece.
   *
   * @param step equal for steps that give equal results on one mesh
   */
  static List<double[][]> of(
      MeshedPiece piece, Supplier<String> step, Supplier<List<double[][]>> make) {
    Optional<DiskCache> cache =
        piece.mesh().size() < FEWEST_TRIANGLES ? Optional.empty() : DiskCache.current();
    return cache.isEmpty() ? make.get() : cache.get().get(step.get() + " " + content(piece), make);
  }

  /** Another Java may round differently, and so mesh one outline in another way. */
  private static ContentHash content(MeshedPiece piece) {
    ContentHash hash = new ContentHash();
    for (Triangle t : piece.mesh().triangles) {
      hash.add(t.a().x(), t.a().y(), t.b().x(), t.b().y(), t.c().x(), t.c().y());
    }
    return hash;
  }
}
