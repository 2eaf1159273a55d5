package org.floquetry.profile.internal.basis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.profile.internal.Isolated;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The profiles of one piece hold the static responses and natural modes that closed forms give. */
class ProfilesOfAPieceTest {
  private static StaticEnergies energies(Shape shape, double wavenumber, double reach) {
    return new StaticEnergies(
        Profiles.of(shape).internal().source().basis(Isolated.patch(20, 1, wavenumber)), reach);
  }

  /** A polygon with the area of the ellipse. Unlike a disc, it is always meshed. */
  private static Shape ellipse(double a, double b) {
    int corners = 48;
    double step = 2 * Math.PI / corners;
    double grow = Math.sqrt(step / Math.sin(step));
    return Shape.polygon(
        IntStream.range(0, corners)
            .mapToObj(
                n -> new double[] {grow * a * Math.cos(n * step), grow * b * Math.sin(n * step)})
            .toArray(double[][]::new));
  }

  /** The complete elliptic integral K(m) for the power −½, and E(m) for ½. */
  private static double elliptic(double m, double power) {
    return IntStream.range(0, 64)
            .mapToDouble(n -> Math.pow(1 - m * Math.pow(Math.sin(Math.PI * n / 64), 2), power))
            .sum()
        * Math.PI
        / 128;
  }

  @Test
  void discHasBethesPolarisabilities() {
    StaticEnergies disc = energies(Shape.disc(1), 0.5, 80);
    assertEquals(1, disc.electricPolarisability() / (16.0 / 3), 1e-4);
    assertEquals(1, disc.magneticPolarisability() / (8.0 / 3), 1e-4);
  }

  /** Collin, Field Theory of Guided Waves, chapter 12. The major half-axis is 1. */
  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.5})
  void meshedEllipseHasThePolarisabilitiesOfAFlatEllipsoid(double minor) {
    StaticEnergies ellipse = energies(ellipse(1, minor), 0.5, 80);
    double m = 1 - minor * minor;
    double electric = 4 * Math.PI / 3 * m / (elliptic(m, -0.5) - elliptic(m, 0.5));
    double magnetic = 4 * Math.PI / 3 * minor * minor / elliptic(m, 0.5);
    assertEquals(1, ellipse.electricPolarisability() / electric, 0.01);
    assertEquals(1, ellipse.magneticPolarisability() / magnetic, 0.016);
  }

  /**
   * On a thin ring of unit radius, the mode cos nφ has k² = 2 n² Kₙ / (Kₙ₋₁ + Kₙ₊₁), where Kₙ is
   * the static kernel's harmonic (Wu, J. Math. Phys. 3(6), 1962). Each has a twin, sin nφ.
   */
  @Test
  void meshedRingResonatesAtWholeWavesAroundIt() {
    double width = 0.1;
    Shape ring =
        Shape.difference(
            ellipse(1 + width / 2, 1 + width / 2), ellipse(1 - width / 2, 1 - width / 2));
    double[] found = energies(ring, 1.5, 240).resonances();
    // A flat strip acts as a wire whose radius is a quarter of its width.
    double[] kernel = {Math.log(8 / (width / 4)), 0, 0, 0, 0};
    for (int n = 1; n < kernel.length; n++) {
      kernel[n] = kernel[n - 1] - 2.0 / (2 * n - 1);
    }
    for (int n = 1; n <= 3; n++) {
      double expected = n * Math.sqrt(2 * kernel[n] / (kernel[n - 1] + kernel[n + 1]));
      assertEquals(1, found[2 * n - 2] / expected, 0.002);
      assertEquals(1, found[2 * n - 1] / expected, 0.002);
    }
  }
}
