package org.floquetry.circuit.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;

/**
 * The border that the currents on vias add to a network's matrix. Each innermost array is complex.
 *
 * @param columns by row of the network and by current, its field as each profile tests it
 * @param rows the same for each profile's field as that current tests it
 * @param corner by testing current, the field of each current
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ViaBlocks(double[][][] columns, double[][][] rows, double[][] corner) {
  static ViaBlocks zeros(int[] sizes, int currents) {
    return new ViaBlocks(
        side(sizes, currents), side(sizes, currents), new double[currents][2 * currents]);
  }

  private static double[][][] side(int[] sizes, int currents) {
    return Arrays.stream(sizes)
        .mapToObj(size -> new double[currents][2 * size])
        .toArray(double[][][]::new);
  }

  void add(double factor, ViaBlocks other) {
    for (int v = 0; v < corner.length; v++) {
      Products.addScaled(corner[v], factor, other.corner[v]);
      for (int row = 0; row < rows.length; row++) {
        Products.addScaled(columns[row][v], factor, other.columns[row][v]);
        Products.addScaled(rows[row][v], factor, other.rows[row][v]);
      }
    }
  }

  /** The border of the transposed matrix. It shares its sides with this one. */
  public ViaBlocks transposed() {
    double[][] turned = new double[corner.length][2 * corner.length];
    for (int v = 0; v < corner.length; v++) {
      for (int w = 0; w < corner.length; w++) {
        System.arraycopy(corner[v], 2 * w, turned[w], 2 * v, 2);
      }
    }
    return new ViaBlocks(rows, columns, turned);
  }

  /** The same for some combinations of each row's profiles. */
  ViaBlocks projected(List<Rows> bases) {
    return new ViaBlocks(projected(columns, bases), projected(rows, bases), corner);
  }

  private static double[][][] projected(double[][][] side, List<Rows> bases) {
    return IntStream.range(0, side.length)
        .mapToObj(
            row ->
                Arrays.stream(side[row])
                    .map(own -> Products.transposed(new Rows(own, own.length / 2, 2)))
                    .map(parts -> Products.dots(bases.get(row), parts).data())
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }
}
