package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.Site;

/**
 * How large the cells of one piece may be, and how thin its layers.
 *
 * <p>Along a straight trace nothing changes quickly, so cells there may be far longer than the
 * trace is wide. They shrink toward corners, where the field changes within the width of the
 * features.
 *
 * <p>The constants were set so that rectangles and rings, drawn as polygons, resonate within what
 * each accuracy promises of their closed forms, with the fewest triangles.
 */
final class CellSizes {
  /** By level, the fewest cells across a piece. */
  private static final double[] CELLS_ACROSS = {4, 6, 9, 12};

  /** Close to a conductor a piece has cells as if it were this much smaller. */
  private static final double SPAN_NEAR_CONDUCTOR = 0.6;

  /** By level, the most radians of the wave along the piece in one cell. */
  private static final double[] PHASE_PER_CELL = {0.7, 0.42, 0.3, 0.21};

  /** By level, the cell at a corner over the size of the features there. */
  private static final double[] CORNER_CELL = {3, 2, 1.2, 0.8};

  /** By level, how much a cell grows for each unit of distance from a corner. */
  private static final double[] GROWTH = {1.2, 0.8, 0.55, 0.4};

  /** The longest cell over the width of its trace. Quadrature on thinner slivers loses digits. */
  private static final double LONGEST_SLIVER = 30;

  /** By level, the depth of the first layer over the height of its cell. */
  private static final double[] FIRST_LAYER = {0.09, 0.04, 0.025, 0.012};

  /** By level, the depth of the first layer over the width of a gap or film beside the rim. */
  private static final double[] FIRST_LAYER_BY_GAP = {0.2, 0.06, 0.035, 0.02};

  /** The depth of the last layer over the height of its cell. */
  private static final double LAST_LAYER = 0.3;

  /** By level, the largest ratio between the depths of two layers that follow each other. */
  private static final double[] LAYER_RATIO = {12, 11.5, 11.5, 8};

  /** Across a trace, layers come from both sides, so each side's are this much thinner. */
  private static final double ACROSS_TRACE = 0.55;

  /** By level, the first layer beside another screen's edge over the gap to that screen. */
  private static final double[] CROSSING_LAYER = {1.5, 0.8, 0.6, 0.4};

  /**
   * The corners of a load or a via count as features this many times smaller than it, since a
   * current crowds into it. With 3, a part near its series resonance left one of the hunt's designs
   * 1.7 % low.
   */
  private static final double BY_INLAY = 8;

  private final Rim rim;
  private final MeshDemand demand;
  private final double gap;
  private final double coarsening;
  private final double largest;
  private final double thinnest;

  /** For each corner: its x, its y and the size of the cells there. */
  private final List<double[]> corners = new ArrayList<>();

  /** Sizes that are a given factor above those that the level of accuracy wants. */
  CellSizes(Site site, Rim rim, MeshDemand demand, double coarsening) {
    this.rim = rim;
    this.demand = demand;
    this.coarsening = coarsening;
    gap = site.gap();
    double size = site.region().size();
    thinnest = site.region().touch() / 5;
    // Close to another conductor, charge spreads over the whole piece and does not keep to its rim.
    double span = demand.distance() < size / 6 ? SPAN_NEAR_CONDUCTOR * size : size;
    largest =
        coarsening
            * Math.min(
                span / CELLS_ACROSS[demand.level()],
                PHASE_PER_CELL[demand.level()] / demand.wavenumber());
    rim.corners().forEach((point, feature) -> addCorner(point, atCorner(feature)));
  }

  private double atCorner(double feature) {
    return coarsening * CORNER_CELL[demand.level()] * feature;
  }

  /** Gives an inlay a few cells across, for the fields that it holds. */
  void addInlay(Inlay inlay) {
    inlay.sides().forEach(side -> addCorner(side.from(), atCorner(inlay.narrowest() / BY_INLAY)));
  }

  /** Makes the cells small around a point. */
  void addCorner(Vector2 point, double cell) {
    if (cell < largest) {
      corners.add(new double[] {point.x(), point.y(), cell});
    }
  }

  /** Makes the cells beside a short side, such as one of a curve, not much longer than it. */
  void addSide(Segment side) {
    addCorner(side.at(0.5), Math.max(2 * side.length(), atCorner(rim.narrowest())));
  }

  double largest() {
    return largest;
  }

  /** The length of a cell along the rim or along a crossing edge. */
  double along(Vector2 point) {
    double cell = Math.min(largest, coarsening * LONGEST_SLIVER * rim.narrowest());
    double growth = GROWTH[demand.level()];
    for (double[] corner : corners) {
      double dx = corner[0] - point.x();
      double dy = corner[1] - point.y();
      if (Math.abs(dx) * growth < cell && Math.abs(dy) * growth < cell) {
        cell =
            Math.min(
                cell, Math.max(corner[2], corner[2] / 2 + growth * Math.sqrt(dx * dx + dy * dy)));
      }
    }
    return cell;
  }

  /** Both sides of a seam must be divided alike, so its cells cannot follow what lies beside it. */
  double onSeam() {
    return Math.min(largest, atCorner(rim.narrowest()));
  }

  /** The size inside, which grows with the distance from the cells of the rim. */
  double inside(List<Segment> rimCells, Vector2 point) {
    double size = largest;
    for (Segment cell : rimCells) {
      size =
          Math.min(
              size,
              Math.max(cell.length(), rim.narrowest())
                  + GROWTH[demand.level()] * cell.distance(point));
    }
    return size;
  }

  /**
   * The shares of an edge that leaves the rim at which layers cut it.
   *
   * @param height how far the edge's other end lies from the rim
   * @param feature the size of the features where it starts
   * @param across whether its other end lies on a rim too
   */
  double[] rimLayers(double height, double feature, boolean across) {
    double scale = across ? ACROSS_TRACE : 1;
    double byGap =
        coarsening * FIRST_LAYER_BY_GAP[demand.level()] * Math.min(feature, demand.film());
    double first =
        Math.min(
            scale * coarsening * FIRST_LAYER[demand.level()], Math.max(byGap, thinnest) / height);
    return layers(first, scale * LAST_LAYER);
  }

  /** The same for an edge that leaves the line where another screen's edge crosses. */
  double[] crossingLayers(double height, boolean across) {
    double last = (across ? ACROSS_TRACE : 1) * LAST_LAYER;
    return layers(
        Math.min(
            last, Math.max(coarsening * CROSSING_LAYER[demand.level()] * gap, thinnest) / height),
        last);
  }

  /** A geometric series between two shares. If they are close, the first alone serves. */
  private double[] layers(double first, double last) {
    double ratio = LAYER_RATIO[demand.level()];
    if (last < Math.sqrt(ratio) * first) {
      return new double[] {Math.min(first, last)};
    }
    int steps = (int) Math.ceil(Math.log(last / first) / Math.log(ratio) - 0.1);
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(n -> first * Math.pow(last / first, (double) n / steps))
        .toArray();
  }
}
