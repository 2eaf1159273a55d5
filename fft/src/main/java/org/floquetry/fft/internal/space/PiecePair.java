package org.floquetry.fft.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The short-range interaction of the currents on two pieces, or on one piece with itself. Couplings
 * and their sums over the currents are kept between solves, as they do not depend on the layers.
 *
 * @param firstMap from the frame of the first piece to the frame in which the work is done
 * @param secondMap the same for the second piece
 * @param range that of the longest {@link ShortRangeKernel}, in that frame
 * @param kernels the number of kernels, each with half the range of the last
 * @param unlike whether one piece is metal and the other an opening. The second then takes part by
 *     its current turned a quarter about z, and by the divergence of that in the place of its
 *     charge.
 */
public record PiecePair(
    MeshCurrents first,
    Placement firstMap,
    MeshCurrents second,
    Placement secondMap,
    double range,
    int kernels,
    boolean unlike) {
  private static final Placement QUARTER_TURN = new Placement(0, -1, 1, 0, Vector2.ZERO);

  private static final Memo<String, Couplings> COUPLINGS = Memo.ofPassing(0.3, Couplings::bytes);
  private static final Memo<String, Sums> SUMS = Memo.ofPassing(0.08, Sums::bytes);
  private static final Memo<String, double[][]> OVERLAPS =
      new Memo<>(0.01, m -> 8L * m.length * m.length);

  /**
   * For each kernel, the matrices of its reactions between the currents of both pieces.
   *
   * @param charges those between their charges
   * @param currents those between the currents themselves
   * @param parts if wanted, those between any two of the charge, the x current and the y current,
   *     by 9 × kernel + 3 × the first piece's part + the second's
   */
  public record Sums(List<double[][]> charges, List<double[][]> currents, List<double[][]> parts) {
    private long bytes() {
      return 8L
          * (2L * charges.size() + parts.size())
          * charges.get(0).length
          * charges.get(0)[0].length;
    }
  }

  private String geometry() {
    return firstMap + " " + secondMap + " " + range + " " + kernels + " " + unlike;
  }

  private Couplings couplings() {
    return COUPLINGS.get(
        first.meshKey() + " " + second.meshKey() + " " + geometry(),
        () ->
            !unlike && first.meshKey().equals(second.meshKey()) && firstMap.equals(secondMap)
                ? Couplings.within(Symmetries.Folded.of(first, firstMap), range, kernels)
                : Couplings.between(
                    Symmetries.Folded.of(first, firstMap),
                    Symmetries.Folded.of(second, secondMap),
                    unlike,
                    range,
                    kernels));
  }

  /** The matrix that takes a piece's currents to the vectors by which it takes part. */
  public Placement vectorMap(boolean ofFirst) {
    return ofFirst ? firstMap : unlike ? secondMap.then(QUARTER_TURN) : secondMap;
  }

  /** Its potentials. While the caller holds them, their couplings are not computed again. */
  public PairPotentials potentials() {
    return new PairPotentials(couplings(), unlike, first.triangles().size());
  }

  /** The sums, with or without those between single parts. */
  public Sums sums(boolean withParts) {
    return SUMS.get(
        first.key() + " " + second.key() + " " + geometry() + withParts, () -> sum(withParts));
  }

  private Sums sum(boolean withParts) {
    List<double[][]> tests = first.values().turned(vectorMap(true)).parts();
    PerTriangle sources = second.values().turned(vectorMap(false));
    PairPotentials coupled = potentials();
    PairPotentials.OnRows potentialsOf = coupled.onFirst(sources);
    List<List<double[][]>> byKernel =
        Parallel.map(
            kernels,
            kernel -> {
              int[] rows = coupled.rowsInReach(kernel);
              double[][] potentials = potentialsOf.on(kernel, rows);
              return IntStream.range(0, 9)
                  .filter(part -> withParts || part % 4 == 0)
                  .mapToObj(part -> reactions(tests.get(part / 3), rows, potentials, part % 3))
                  .toList();
            });
    Sums sums = new Sums(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (List<double[][]> own : byKernel) {
      double[][] currents = new double[first.count()][];
      for (int p = 0; p < currents.length; p++) {
        currents[p] = own.get(own.size() / 2)[p].clone();
        Products.addScaled(currents[p], 1, own.get(own.size() - 1)[p]);
      }
      sums.charges.add(own.get(0));
      sums.currents.add(currents);
      sums.parts.addAll(withParts ? own : List.of());
    }
    return sums;
  }

  /** Those of some tests on some triangles with one part of the potentials there. */
  private double[][] reactions(double[][] tests, int[] rows, double[][] potentials, int part) {
    Dense.Span columns = new Dense.Span(part * second.count(), (part + 1) * second.count());
    double[][] sums = new double[first.count()][columns.to()];
    double[][] reached = Arrays.stream(rows).mapToObj(t -> tests[t]).toArray(double[][]::new);
    Dense.addProduct(
        sums,
        new Dense.Factor(reached, true, 1),
        potentials,
        Dense.Span.of(sums.length),
        Dense.Span.of(rows.length),
        columns);
    return Dense.columns(sums, columns.from(), columns.to());
  }

  /** For a piece with itself, the integrals of the products of its currents. */
  public double[][] overlaps() {
    return OVERLAPS.get(
        first.key() + " " + firstMap,
        () -> {
          PerTriangle currents = first.values().turned(firstMap);
          return Dense.transposedProduct(stacked(currents), stacked(localFields(currents)));
        });
  }

  private static double[][] stacked(PerTriangle values) {
    return values.parts().stream().flatMap(Arrays::stream).toArray(double[][]::new);
  }

  /** For a piece with itself, the fields that some currents make in a sheet of unit impedance. */
  public PerTriangle localFields(PerTriangle currents) {
    List<Triangle> triangles = Symmetries.Folded.of(first, firstMap).triangles();
    PerTriangle fields = PerTriangle.zeros(triangles.size(), currents.cases());
    for (int t = 0; t < triangles.size(); t++) {
      double area = triangles.get(t).area();
      // A charge q spreads from the centroid as the current q (r − centroid) / (2 area).
      Products.addScaled(
          fields.scalar()[t], triangles.get(t).spread() / (4 * area), currents.scalar()[t]);
      Products.addScaled(fields.x()[t], 1 / area, currents.x()[t]);
      Products.addScaled(fields.y()[t], 1 / area, currents.y()[t]);
    }
    return fields;
  }
}
