package org.floquetry.importer.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Box;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** Brings triangles, and points that lie on no grid, onto a fine uniform one. */
public final class Scatter {
  private Scatter() {}

  /**
   * Rasterises each layer.
   *
   * @param current whether the samples are a current, which exists only on the metal
   */
  public static FieldGrid place(List<PlaneSamples> given, boolean current, List<String> warnings) {
    List<PlaneSamples> layers = given.stream().map(Scatter::distinct).toList();
    PlaneSamples first = layers.get(0);
    Box box = Box.around(layers);
    double boxArea = box.width() * box.height();
    double area = first.hasAreas() ? Arrays.stream(first.areas).sum() : boxArea;
    boolean byAreas = first.hasAreas() && (current || area < boxArea);
    double spacing = Math.sqrt(area / first.size());
    Box frame = byAreas ? AreaOutline.frame(layers, box) : box;
    List<Raster> rasters = new ArrayList<>();
    NodeOutline nodes = null;
    boolean outlined = current;
    for (PlaneSamples layer : layers) {
      Raster raster = new Raster(frame, spacing);
      Limits.requireMapPoints((double) raster.size() * layers.size());
      if (layer.triangles) {
        for (int corner = 0; corner < layer.size(); corner += 3) {
          raster.paint(layer, corner, corner + 1, corner + 2);
        }
      } else if (byAreas) {
        new AreaOutline(layer, raster).paint();
      } else {
        nodes = nodes != null && nodes.fits(layer) ? nodes : new NodeOutline(layer);
        nodes.paint(layer, raster, !current);
      }
      outlined |= raster.covered.cardinality() < raster.size();
      rasters.add(raster);
    }
    if (outlined && !first.triangles) {
      warnings.add(
          "the outline is inferred from scattered points, and a gap or corner finer than their"
              + " spacing is lost; check it with `inspect`, or give `support`");
    }
    return grid(
        rasters,
        outlined,
        first.triangles
            ? "rasterised from " + first.size() / 3 + " triangles"
            : "rasterised from " + first.size() + " scattered points");
  }

  private static FieldGrid grid(List<Raster> rasters, boolean outlined, String origin) {
    double[] x = rasters.get(0).x;
    double[] y = rasters.get(0).y;
    if (!outlined) {
      return new FieldGrid(
          x, y, rasters.stream().map(raster -> raster.values).toList(), false, origin);
    }
    return new FieldGrid(
        new GridLines(x, 0).withEmptyLines(),
        new GridLines(y, 0).withEmptyLines(),
        rasters.stream().map(Raster::bordered).toList(),
        true,
        origin);
  }

  private static PlaneSamples distinct(PlaneSamples layer) {
    if (layer.triangles) {
      return layer;
    }
    if (layer.size() > Limits.SCATTERED_POINTS) {
      throw Refusal.of(
          "the plane has "
              + layer.size()
              + " points on no grid, above the limit of "
              + Limits.SCATTERED_POINTS,
          "Export the field on a grid");
    }
    int[] firsts = Repeats.firsts(layer);
    for (int point = 0; point < firsts.length; point++) {
      Repeats.requireSame(layer, firsts[point], point);
    }
    PlaneSamples distinct = layer.select(point -> firsts[point] == point && layer.isDefined(point));
    if (!distinct.spansPlane()) {
      throw Refusal.of(
          "the field is NaN at nearly every point of the plane",
          "Check that the plane is the screen's and not inside metal");
    }
    return distinct;
  }
}
