package org.floquetry.fft.internal.space;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.fft.internal.affine.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The static kernel between triangles, against closed forms. */
class FacetTest {
  private static List<Triangle> rectangle(double width, double height, int across) {
    List<Triangle> triangles = new ArrayList<>();
    for (int at = 0; at < across * across; at++) {
      int row = at / across;
      Vector2 low = new Vector2(at % across * width / across, row * height / across);
      Vector2 high = low.plus(new Vector2(width / across, height / across));
      triangles.add(new Triangle(low, new Vector2(high.x(), low.y()), high));
      triangles.add(new Triangle(low, high, new Vector2(low.x(), high.y())));
    }
    return triangles;
  }

  private static double mean(List<Triangle> triangles, double range) {
    List<Facet> facets = triangles.stream().map(Facet::new).toList();
    return facets.stream()
        .mapToDouble(
            a -> facets.stream().mapToDouble(b -> a.mean(b, 0, 0, range)).average().orElseThrow())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 30})
  void meanInverseDistanceOverARectangleHasItsClosedForm(double a) {
    double diagonal = Math.hypot(a, 1);
    double exact =
        2 / a * Math.log(a + diagonal)
            + 2 * Math.log((1 + diagonal) / a)
            + 2 * (Math.pow(a, 3) + 1 - Math.pow(diagonal, 3)) / (3 * a * a);
    assertEquals(1, mean(rectangle(a, 1, 8), Double.POSITIVE_INFINITY) / exact, 3e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.7, 5.03, 12, 40})
  void spectrumOfTheShortRangeKernelIsItsHankelTransform(double wavenumber) {
    GaussRule rule = GaussRule.of(60);
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      double r = rule.node(i);
      double bessel = 0;
      for (int n = 0; n < rule.size(); n++) {
        bessel += rule.weight(n) * Math.cos(wavenumber * r * Math.sin(Math.PI * rule.node(n)));
      }
      sum += rule.weight(i) * r * ShortRangeKernel.at(r * r, 1) * bessel;
    }
    assertEquals(sum, ShortRangeKernel.spectrum(wavenumber, 1), 1e-7);
  }

  @Test
  void phaseIsThatOfTheLibraryAllRoundTheCircle() {
    for (int step = -500; step < 500; step++) {
      double angle = step * Math.PI / 500 + 1e-9;
      assertEquals(angle, Facet.phase(3 * Math.cos(angle), 3 * Math.sin(angle)), 1e-10);
    }
  }

  @Test
  void spectrumOfTheShortRangeKernelSettlesToThatOfTheStaticOne() {
    for (double k = ShortRangeKernel.SETTLED; k < 80; k += 0.05) {
      assertEquals(1, k * ShortRangeKernel.spectrum(k, 1), 7.1e-4);
    }
  }
}
