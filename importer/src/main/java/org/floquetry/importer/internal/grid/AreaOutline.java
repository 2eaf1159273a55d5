package org.floquetry.importer.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Box;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;

/**
 * The outline of points that each stand for a known area. Each area is blurred into a Gaussian of
 * its own size. Their sum is near 1 inside and passes 1/2 on a straight edge, and the outline is
 * the level of it that encloses the total area.
 */
final class AreaOutline {
  /** The width of a Gaussian over the root of its area: the least that leaves no dips inside. */
  private static final double BLUR = 0.6;

  private static final double REACH = 3.5;

  /** Points far apart for their areas give a level of 0.28, and overlapping ones a level near 0. */
  private static final double LOWEST_LEVEL = 0.33;

  private final PlaneSamples layer;
  private final Raster raster;
  private final double[] coverage;
  private final double[] weights;

  /** The mean area of the points around each cell, before division by the weight. */
  private final double[] localAreas;

  AreaOutline(PlaneSamples layer, Raster raster) {
    this.layer = layer;
    this.raster = raster;
    coverage = new double[raster.size()];
    weights = new double[raster.size()];
    localAreas = new double[raster.size()];
  }

  /** The box of the points, grown to hold the areas around the outermost ones. */
  static Box frame(List<PlaneSamples> layers, Box box) {
    double largest =
        layers.stream().flatMapToDouble(layer -> Arrays.stream(layer.areas)).max().orElse(0);
    double margin = Math.min(Math.sqrt(largest), box.longerSide());
    return new Box(
        box.left() - margin, box.right() + margin, box.bottom() - margin, box.top() + margin);
  }

  void paint() {
    double cells = Arrays.stream(layer.areas).sum() / (raster.stepX * raster.stepY);
    if (cells < 1 || cells > raster.size()) {
      throw untiled();
    }
    for (int point = 0; point < layer.size(); point++) {
      blur(point);
    }
    double[] ascending = coverage.clone();
    Arrays.sort(ascending);
    double level = ascending[raster.size() - (int) Math.round(cells)];
    if (level < LOWEST_LEVEL) {
      throw untiled();
    }
    for (int cell = 0; cell < raster.size(); cell++) {
      // The margin keeps the mirror images of a symmetric shape on the same side of the level.
      raster.covered.set(cell, coverage[cell] >= level - 1e-9);
    }
    if (closePinholes() > 2 + layer.size() / 200) {
      throw untiled();
    }
    for (int i = 0; i < raster.values.length; i++) {
      int cell = i / PlaneSamples.PARTS;
      raster.values[i] = raster.covered.get(cell) ? raster.values[i] / weights[cell] : 0;
    }
  }

  private void blur(int point) {
    double area = layer.areas[point];
    double width = Math.max(BLUR * Math.sqrt(area), BLUR * Math.max(raster.stepX, raster.stepY));
    double height = area / (2 * Math.PI * width * width);
    int left = GridLines.nearest(raster.x, layer.u[point] - REACH * width);
    int right = GridLines.nearest(raster.x, layer.u[point] + REACH * width);
    int top = GridLines.nearest(raster.y, layer.v[point] + REACH * width);
    for (int row = GridLines.nearest(raster.y, layer.v[point] - REACH * width); row <= top; row++) {
      for (int column = left; column <= right; column++) {
        double u = (raster.x[column] - layer.u[point]) / width;
        double v = (raster.y[row] - layer.v[point]) / width;
        double bell = Math.exp(-(u * u + v * v) / 2);
        // Values take the narrower, squared bell, to keep more of the current's rise at an edge.
        double weight = height * bell * bell;
        int cell = column + raster.x.length * row;
        coverage[cell] += height * bell;
        weights[cell] += weight;
        localAreas[cell] += weight * area;
        for (int part = 0; part < PlaneSamples.PARTS; part++) {
          raster.values[PlaneSamples.PARTS * cell + part] +=
              weight * layer.values[PlaneSamples.PARTS * point + part];
        }
      }
    }
  }

  /** Fills enclosed holes that are too small for the mesh to have drawn, and counts them. */
  private int closePinholes() {
    BitSet seen = (BitSet) raster.covered.clone();
    int count = 0;
    for (int seed = seen.nextClearBit(0); seed < raster.size(); seed = seen.nextClearBit(seed)) {
      List<Integer> hole = new ArrayList<>(List.of(seed));
      seen.set(seed);
      boolean enclosed = true;
      for (int i = 0; i < hole.size(); i++) {
        int[] neighbours = raster.neighbours(hole.get(i));
        enclosed &= neighbours.length == 4 && weights[hole.get(i)] > 0;
        for (int next : neighbours) {
          if (!seen.get(next)) {
            seen.set(next);
            hole.add(next);
          }
        }
      }
      if (enclosed
          && hole.size() * raster.stepX * raster.stepY < 3 * localAreas[seed] / weights[seed]) {
        hole.forEach(raster.covered::set);
        count++;
      }
    }
    return count;
  }

  private static Refusal untiled() {
    return Refusal.of(
        "the areas of the points do not tile the plane: rows are lost, two faces overlap, or the"
            + " mesh is too coarse to show an outline",
        "Export the whole face again with a finer mesh, or export the field on a grid");
  }
}
