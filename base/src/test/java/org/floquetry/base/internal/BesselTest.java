package org.floquetry.base.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.floquetry.base.internal.numeric.Bessel;
import org.hipparchus.special.BesselJ;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BesselTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-4, 0.3, 2.404825557695773, Math.PI, 9, 19.9, 20.1, 39, 41, 700})
  void allOrdersAgreeWithHipparchus(double x) {
    for (int size : new int[] {2, 9, 40}) {
      double[] cylindrical = new double[size];
      double[] spherical = new double[size];
      Bessel.cylindrical(-x, cylindrical);
      Bessel.spherical(x, spherical);
      for (int n = 0; n < (x < 1 ? 2 : size); n++) {
        assertEquals(Math.pow(-1, n) * BesselJ.value(n, x), cylindrical[n], 1e-12);
        assertEquals(Math.sqrt(Math.PI / (2 * x)) * BesselJ.value(n + 0.5, x), spherical[n], 1e-12);
      }
    }
  }
}
