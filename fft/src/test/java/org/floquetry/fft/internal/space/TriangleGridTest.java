package org.floquetry.fft.internal.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A mesh that is blurred as one sector and its images, against the same triangles one by one. */
class TriangleGridTest {
  private static final double REACH = 30;
  private static final int CASES = 3;

  /** The mirrors x = 0.4, y = −0.2 and a diagonal through their crossing. */
  private static final List<Placement> MIRRORS =
      List.of(
          new Placement(-1, 0, 0, 1, new Vector2(0.8, 0)),
          new Placement(1, 0, 0, -1, new Vector2(0, -0.4)),
          new Placement(0, 1, 1, 0, new Vector2(0.6, -0.6)));

  private static Vector2 point(Random random) {
    return new Vector2(random.nextDouble(0.5, 1.5), random.nextDouble(-0.1, 0.6));
  }

  private static double[][] values(Random random, int rows, int columns) {
    double[][] values = new double[rows][];
    Arrays.setAll(values, row -> random.doubles(columns, -1, 1).toArray());
    return values;
  }

  /** Each digit names a mirror, in the order of the bits of a run's index from the lowest. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "2", "10", "210"})
  void spectraAndReactionsAreThoseOfTheWholeMesh(String mirrors) {
    Random random = new Random(mirrors.hashCode());
    List<Placement> images = new ArrayList<>(List.of(Placement.IDENTITY));
    for (char digit : mirrors.toCharArray()) {
      images.addAll(images.stream().map(image -> image.then(MIRRORS.get(digit - '0'))).toList());
    }
    List<Triangle> sector =
        Stream.generate(() -> new Triangle(point(random), point(random), point(random)))
            .limit(4)
            .toList();
    List<Triangle> all =
        images.stream().flatMap(image -> sector.stream().map(t -> t.moved(image))).toList();
    TriangleGrid folded = new TriangleGrid(all, images, REACH);
    TriangleGrid whole = new TriangleGrid(all, List.of(Placement.IDENTITY), REACH);
    PerTriangle currents =
        new PerTriangle(
            values(random, all.size(), CASES),
            values(random, all.size(), CASES),
            values(random, all.size(), CASES));
    List<Vector2> waves =
        Stream.generate(() -> new Vector2(random.nextDouble(-20, 20), random.nextDouble(-20, 20)))
            .limit(5)
            .toList();
    double[] expected = new double[4 * CASES];
    double[] found = new double[expected.length];
    for (Vector2 k : waves) {
      whole.spectra(currents).evaluator().at(k.x(), k.y(), expected);
      folded.spectra(currents).evaluator().at(k.x(), k.y(), found);
      assertArrayEquals(expected, found, 1e-9);
    }
    double[][] amplitudes = values(random, 2, 6 * waves.size());
    List<double[][]> plain = whole.reactions(waves, amplitudes).parts();
    List<double[][]> quick = folded.reactions(waves, amplitudes).parts();
    for (int at = 0; at < 3 * all.size(); at++) {
      assertArrayEquals(plain.get(at % 3)[at / 3], quick.get(at % 3)[at / 3], 1e-9);
    }
  }
}
