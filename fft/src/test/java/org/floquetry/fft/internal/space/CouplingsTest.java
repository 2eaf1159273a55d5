package org.floquetry.fft.internal.space;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Couplings that are found by symmetry, against those of every pair of triangles. */
class CouplingsTest {
  private static final List<Placement> MIRRORS =
      List.of(
          new Placement(0, 1, 1, 0, Vector2.ZERO),
          new Placement(1, 0, 0, -1, Vector2.ZERO),
          new Placement(-1, 0, 0, 1, Vector2.ZERO));

  /** Some random triangles, and their images in the last few mirrors. */
  private static MeshCurrents mesh(int seed, int mirrors) {
    Random random = new Random(seed);
    List<Triangle> run = new ArrayList<>();
    for (int t = 0; t < 5; t++) {
      Vector2 corner = new Vector2(0.5 + 0.4 * t, 0.1 + random.nextDouble(0.1));
      run.add(
          new Triangle(
              corner,
              corner.plus(new Vector2(0.3, random.nextDouble(0.05))),
              corner.plus(new Vector2(random.nextDouble(0.3), 0.2))));
    }
    List<Placement> images = new ArrayList<>(List.of(Placement.IDENTITY));
    for (Placement mirror : MIRRORS.subList(3 - mirrors, 3)) {
      images.addAll(images.stream().map(image -> image.then(mirror)).toList());
    }
    List<Triangle> all =
        images.stream()
            .flatMap(image -> run.stream().map(triangle -> triangle.moved(image)))
            .toList();
    return new MeshCurrents("", all, images, "", PerTriangle.zeros(all.size(), 1));
  }

  private static void assertSame(Couplings expected, Couplings found, int rows) {
    double[][] identity = new double[rows][rows];
    IntStream.range(0, rows).forEach(t -> identity[t][t] = 1);
    for (int kernel = 0; kernel < 2; kernel++) {
      double[][] plain = expected.onSecond(Couplings.UNIFORM, kernel, identity);
      double[][] folded = found.onSecond(Couplings.UNIFORM, kernel, identity);
      assertTrue(Arrays.stream(plain).flatMapToDouble(Arrays::stream).sum() > 1);
      IntStream.range(0, plain.length).forEach(s -> assertArrayEquals(plain[s], folded[s], 1e-9));
    }
  }

  /** An unequal scale keeps the mirrors in the axes, or if it is askew only the half turn. */
  @ParameterizedTest
  @CsvSource({"0, 1, 0", "1, 1, 0.3", "2, 1, 0", "3, 1, 0.3", "3, 1.4, 0", "3, 1.4, 0.3"})
  void meshWithItself(int mirrors, double stretch, double turn) {
    Symmetries.Folded mesh =
        Symmetries.Folded.of(mesh(1, mirrors), Placement.IDENTITY.rotated(turn).scaled(stretch, 1));
    assertSame(
        Couplings.between(mesh.unfolded(), mesh.unfolded(), false, 2, 2),
        Couplings.within(mesh, 2, 2),
        mesh.triangles().size());
  }

  /** A shift keeps one mirror or none. */
  @ParameterizedTest
  @CsvSource({
    "3, 3, 0, 0",
    "3, 1, 0, 0",
    "1, 3, 0, 0",
    "3, 2, 0, 0.4",
    "2, 3, 0.4, 0",
    "3, 3, 0.3, 0.3",
    "2, 2, 0.3, 0.1"
  })
  void twoMeshes(int ofFirst, int ofSecond, double x, double y) {
    Symmetries.Folded first = Symmetries.Folded.of(mesh(2, ofFirst), Placement.IDENTITY);
    Symmetries.Folded second =
        Symmetries.Folded.of(mesh(3, ofSecond), Placement.IDENTITY.shifted(x, y));
    assertSame(
        Couplings.between(first.unfolded(), second.unfolded(), false, 2, 2),
        Couplings.between(first, second, false, 2, 2),
        first.triangles().size());
  }
}
