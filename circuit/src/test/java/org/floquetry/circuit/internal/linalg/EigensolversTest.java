package org.floquetry.circuit.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.junit.jupiter.api.Test;

/** The eigensolvers, on chains whose modes are known. */
class EigensolversTest {
  private static void assertAmong(Phasor expected, List<Phasor> found, int times) {
    assertEquals(
        times,
        found.stream().filter(v -> v.minus(expected).abs() < 1e-8).count(),
        expected + " in " + found);
  }

  private static List<Phasor> eigenvalues(double[][] matrix) {
    double[] flat = Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    List<Phasor> values = new ArrayList<>();
    for (ComplexEigen.Pair pair : ComplexEigen.of(matrix)) {
      double[] residual = Complexes.apply(flat, pair.vector());
      Complexes.addScaled(residual, pair.value().times(-1), pair.vector());
      assertEquals(1, Complexes.inner(pair.vector(), pair.vector()).re(), 1e-12);
      assertEquals(0, Complexes.inner(residual, residual).re(), 1e-22);
      values.add(pair.value());
    }
    return values;
  }

  /** All have one magnitude, which stalls the QR algorithm under its usual shift. */
  @Test
  void shiftAroundARingHasTheRootsOfUnity() {
    int size = 8;
    double[][] shift = new double[size][2 * size];
    for (int i = 0; i < size; i++) {
      shift[(i + 1) % size][2 * i] = 1;
    }
    List<Phasor> found = eigenvalues(shift);
    for (int n = 0; n < size; n++) {
      assertAmong(new Phasor(0, 2 * Math.PI * n / size).exp(), found, 1);
    }
  }

  /** With a on the diagonal, and b and c beside it, they are a + 2 √(b c) cos(n π / (N + 1)). */
  @Test
  void lossyOneWayChainHasStandingWaves() {
    int size = 10;
    double[][] chain = new double[size][2 * size];
    for (int i = 0; i < size; i++) {
      chain[i][2 * i] = 2;
      chain[i][2 * i + 1] = -0.3;
      if (i > 0) {
        chain[i - 1][2 * i] = 1;
        chain[i][2 * i - 1] = 0.5;
      }
    }
    List<Phasor> found = eigenvalues(chain);
    for (int n = 1; n <= size; n++) {
      Phasor coupling = new Phasor(0, 0.5).sqrt().times(2 * Math.cos(n * Math.PI / (size + 1)));
      assertAmong(new Phasor(2, -0.3).plus(coupling), found, 1);
    }
  }

  /** A ladder of cells has λ² − 2 cosh(γ p) λ + 1 = 0. These ladders stand side by side. */
  private static Arnoldi ladders(double... cosh) {
    int size = cosh.length;
    double[] identity = new double[2 * size * size];
    double[] middle = new double[identity.length];
    for (int i = 0; i < size; i++) {
      identity[2 * i * (size + 1)] = 1;
      middle[2 * i * (size + 1)] = -2 * cosh[i];
    }
    return new Arnoldi(List.of(identity, middle, identity.clone()), size);
  }

  @Test
  void blochModesComeInOppositePairsInPassAndStopBands() {
    Arnoldi search = ladders(Math.cos(0.7), -Math.cosh(0.4));
    List<Arnoldi.Root> roots = search.roots(search.dimension(), 0.01);
    List<Phasor> found = roots.stream().map(Arnoldi.Root::value).toList();
    for (int sign : new int[] {1, -1}) {
      assertAmong(new Phasor(0, sign * 0.7).exp(), found, 1);
      assertAmong(new Phasor(-Math.exp(sign * 0.4), 0), found, 1);
    }
    for (Arnoldi.Root root : roots) {
      double[] x = search.vector(root);
      int idle = Math.abs(root.value().im()) > 0.1 ? 2 : 0;
      assertEquals(0, Math.hypot(x[idle], x[idle + 1]) / Complexes.normalise(x), 1e-10);
    }
  }

  @Test
  void bothPolarisationsOfATravellingWaveAreFoundBeforeTheEvanescentModes() {
    Arnoldi search =
        ladders(
            IntStream.range(0, 40)
                .mapToDouble(n -> n < 2 ? Math.cos(1.1) : Math.cosh(2 + n / 4.0))
                .toArray());
    List<Phasor> found = search.roots(30, 0.01).stream().map(Arnoldi.Root::value).toList();
    assertAmong(new Phasor(0, 1.1).exp(), found, 2);
  }
}
