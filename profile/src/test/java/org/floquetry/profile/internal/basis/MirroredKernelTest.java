package org.floquetry.profile.internal.basis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.mesh.ColumnSets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel that mirrors have parted, against the same kernel taken whole. */
class MirroredKernelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void actsAsTheWholeKernelOfPointCharges(int images) {
    Random random = new Random(images);
    int run = 30;
    List<Vector2> first =
        Stream.generate(() -> new Vector2(random.nextDouble(), random.nextDouble()))
            .limit(run)
            .toList();
    IntFunction<Vector2> point =
        t ->
            new Vector2(
                first.get(t % run).x() * (t / run % 2 == 0 ? 1 : -1),
                first.get(t % run).y() * (t / run < 2 ? 1 : -1));
    double[][] whole = new double[images * run][];
    Arrays.setAll(
        whole,
        t ->
            IntStream.range(0, whole.length)
                .mapToDouble(s -> 1 / (0.01 + point.apply(t).minus(point.apply(s)).length()))
                .toArray());
    Supplier<List<double[][]>> halves =
        () ->
            IntStream.range(0, images)
                .mapToObj(
                    image ->
                        IntStream.range(0, run)
                            .mapToObj(
                                t -> Arrays.copyOfRange(whole[t], image * run, image * run + t + 1))
                            .toArray(double[][]::new))
                .toList();
    MirroredKernel kernel = new MirroredKernel(halves.get(), halves);
    double[][] charges = new double[whole.length][];
    Arrays.setAll(charges, t -> random.doubles(3, -1, 1).toArray());
    double[][] potentials = Dense.product(whole, charges);
    double[][] found = kernel.times(charges);
    double[][] back = kernel.unwhiten(kernel.whiten(potentials));
    for (int t = 0; t < whole.length; t++) {
      assertArrayEquals(potentials[t], found[t], 1e-10);
      assertArrayEquals(charges[t], back[t], 1e-10);
    }
    assertEquals(
        Dense.transposedProduct(charges, potentials)[0][0],
        ColumnSets.squares(kernel.whiten(potentials))[0],
        1e-9);
  }
}
