package org.floquetry.importer.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** Places points by their coordinates on the grid that they lie on, if there is one. */
public final class GridPlacement {
  /** The sparsest grid that an outline still fills: a thin loop covers a few percent of its box. */
  private static final int SPARSEST = 200;

  private final List<PlaneSamples> layers;
  private final GridLines columns;
  private final GridLines rows;
  private final List<BitSet> occupied = new ArrayList<>();

  private GridPlacement(List<PlaneSamples> layers, GridLines columns, GridLines rows) {
    this.layers = layers;
    this.columns = columns;
    this.rows = rows;
    for (PlaneSamples layer : layers) {
      if (cells() <= Math.min((long) SPARSEST * layer.size(), Limits.MAP_POINTS)) {
        BitSet taken = new BitSet();
        for (int point = 0; point < layer.size(); point++) {
          taken.set(cell(layer, point));
        }
        occupied.add(taken);
      }
    }
  }

  /** The grid that all the layers lie on, or none if their points are scattered. */
  public static Optional<GridPlacement> under(List<PlaneSamples> layers) {
    double[] u = sorted(layers, true);
    double[] v = sorted(layers, false);
    GridPlacement strict = new GridPlacement(layers, GridLines.strict(u), GridLines.strict(v));
    if (strict.isComplete()) {
      return Optional.of(strict);
    }
    GridPlacement lenient = new GridPlacement(layers, GridLines.lenient(u), GridLines.lenient(v));
    return lenient.isComplete() || lenient.isCoherent() ? Optional.of(lenient) : Optional.empty();
  }

  /**
   * Places each layer.
   *
   * @param onMetal whether the points are known to cover the metal and nothing else
   */
  public FieldGrid place(boolean onMetal, List<String> warnings) {
    boolean partial = onMetal || !isComplete();
    double[] x = partial ? columns.withEmptyLines() : columns.positions();
    double[] y = partial ? rows.withEmptyLines() : rows.positions();
    Limits.requireMapPoints((double) x.length * y.length * layers.size());
    boolean undefined = false;
    List<double[]> fields = new ArrayList<>();
    for (int i = 0; i < layers.size(); i++) {
      PlaneSamples layer = layers.get(i);
      requireNoRowsLost(layer, occupied.get(i), warnings);
      double[] field = new double[PlaneSamples.PARTS * x.length * y.length];
      int[] placed = new int[x.length * y.length];
      for (int point = 0; point < layer.size(); point++) {
        int cell =
            GridLines.nearest(x, layer.u[point]) + x.length * GridLines.nearest(y, layer.v[point]);
        if (placed[cell] > 0) {
          Repeats.requireSame(layer, placed[cell] - 1, point);
        } else if (layer.isDefined(point)) {
          System.arraycopy(
              layer.values,
              PlaneSamples.PARTS * point,
              field,
              PlaneSamples.PARTS * cell,
              PlaneSamples.PARTS);
        } else {
          undefined = true;
        }
        placed[cell] = point + 1;
      }
      fields.add(field);
    }
    return new FieldGrid(
        x,
        y,
        fields,
        partial || undefined,
        partial
            ? "filled out with zeros around " + occupied.get(0).cardinality() + " listed points"
            : "");
  }

  private long cells() {
    return (long) columns.size() * rows.size();
  }

  private int cell(PlaneSamples layer, int point) {
    return columns.indexOf(layer.u[point]) + columns.size() * rows.indexOf(layer.v[point]);
  }

  private boolean isUsable() {
    return occupied.size() == layers.size() && columns.size() > 1 && rows.size() > 1;
  }

  private boolean isComplete() {
    boolean complete = isUsable();
    for (BitSet taken : occupied) {
      complete &= taken.cardinality() == cells();
    }
    return complete;
  }

  /**
   * Whether most points have neighbours along both axes, or each stands for just one cell. The
   * centres of a regular mesh of triangles share lines too, but pass neither test.
   */
  private boolean isCoherent() {
    boolean coherent = isUsable();
    for (int i = 0; coherent && i < layers.size(); i++) {
      BitSet taken = occupied.get(i);
      int joined = 0;
      for (int cell = taken.nextSetBit(0); cell >= 0; cell = taken.nextSetBit(cell + 1)) {
        joined += neighbours(taken, cell, 1, 0) > 0 && neighbours(taken, cell, 0, 1) > 0 ? 1 : 0;
      }
      double cellArea = columns.smallestStep() * rows.smallestStep();
      PlaneSamples layer = layers.get(i);
      coherent =
          joined >= 0.75 * taken.cardinality()
              || (layer.hasAreas()
                  && Arrays.stream(layer.areas)
                      .allMatch(area -> Math.abs(area / cellArea - 1) < 0.05));
    }
    return coherent;
  }

  private int neighbours(BitSet taken, int cell, int alongU, int alongV) {
    int count = 0;
    for (int side = -1; side <= 1; side += 2) {
      int column = cell % columns.size() + side * alongU;
      int row = cell / columns.size() + side * alongV;
      boolean inside = column >= 0 && column < columns.size() && row >= 0 && row < rows.size();
      count += inside && taken.get(column + columns.size() * row) ? 1 : 0;
    }
    return count;
  }

  /** An absent point counts as zero, so points that were lost must not pass for an outline. */
  private void requireNoRowsLost(PlaneSamples layer, BitSet taken, List<String> warnings) {
    int missing = (int) cells() - taken.cardinality();
    if (missing == 0) {
      return;
    }
    int pinholes = 0;
    int example = taken.nextClearBit(0);
    BitSet emptyColumns = new BitSet();
    BitSet emptyRows = new BitSet();
    for (int cell = taken.nextClearBit(0); cell < cells(); cell = taken.nextClearBit(cell + 1)) {
      emptyColumns.set(cell % columns.size());
      emptyRows.set(cell / columns.size());
      if (neighbours(taken, cell, 1, 0) + neighbours(taken, cell, 0, 1) == 4) {
        pinholes++;
        example = cell;
      }
    }
    String place =
        "("
            + FileUnits.millimetres(
                columns.positions()[example % columns.size()],
                rows.positions()[example / columns.size()])
            + ")";
    boolean withinOneLine = emptyColumns.cardinality() == 1 || emptyRows.cardinality() == 1;
    if (pinholes > 2 || (!layer.hasAreas() && (pinholes > 0 || withinOneLine))) {
      throw Refusal.atLine(
          layer.lines[layer.size() - 1],
          "the rows end with "
              + missing
              + " of the "
              + columns.size()
              + " x "
              + rows.size()
              + " grid points missing, such as "
              + place
              + ", so the file is cut off or has lost rows",
          "Export it again, or write zeros for points that have no field");
    }
    if (pinholes > 0) {
      warnings.add("the point at " + place + " is missing, and is taken as a hole");
    }
  }

  private static double[] sorted(List<PlaneSamples> layers, boolean first) {
    double[] all = new double[0];
    double[] previous = all;
    for (PlaneSamples layer : layers) {
      double[] coordinates = first ? layer.u : layer.v;
      if (!Arrays.equals(coordinates, previous)) {
        all = Arrays.copyOf(all, all.length + coordinates.length);
        System.arraycopy(coordinates, 0, all, all.length - coordinates.length, coordinates.length);
      }
      previous = coordinates;
    }
    Arrays.sort(all);
    return all;
  }
}
