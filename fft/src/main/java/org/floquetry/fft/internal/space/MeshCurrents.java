package org.floquetry.fft.internal.space;

import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * Real currents on a mesh of triangles.
 *
 * @param meshKey equal for equal meshes
 * @param images the triangles are runs of equal length, and these maps take the first to each
 * @param key equal for equal currents on equal meshes
 */
public record MeshCurrents(
    String meshKey,
    List<Triangle> triangles,
    List<Placement> images,
    String key,
    PerTriangle values) {
  private static final Memo<String, TriangleGrid> GRIDS = Memo.ofPassing(0.05, TriangleGrid::bytes);
  private static final Memo<String, TriangleGrid.Table> SPECTRA =
      Memo.ofPassing(0.15, TriangleGrid.Table::bytes);

  private static final Memo<String, List<Vector2>> HULLS =
      new Memo<>(0.001, hull -> 40L * hull.size());

  /** The corners of the mesh that lie furthest out in some direction. They enclose it to 0.5 %. */
  public List<Vector2> hull() {
    return HULLS.get(
        meshKey,
        () -> IntStream.range(0, 32).mapToObj(n -> furthest(n * Math.PI / 16)).distinct().toList());
  }

  private Vector2 furthest(double angle) {
    Vector2 direction = new Vector2(Math.cos(angle), Math.sin(angle));
    Vector2 best = triangles.get(0).a();
    for (Triangle triangle : triangles) {
      for (Vector2 corner : new Vector2[] {triangle.a(), triangle.b(), triangle.c()}) {
        best = corner.dot(direction) > best.dot(direction) ? corner : best;
      }
    }
    return best;
  }

  public int count() {
    return values.cases();
  }

  /** The grid that takes the mesh to wave vectors up to a length, and back. */
  public TriangleGrid grid(double reach) {
    return GRIDS.get(meshKey + " " + reach, () -> new TriangleGrid(triangles, images, reach));
  }

  /** Their spectra, for wave vectors up to a length. */
  public Spectra spectra(double reach) {
    return SPECTRA.get(key + " " + reach, () -> grid(reach).spectra(values));
  }
}
