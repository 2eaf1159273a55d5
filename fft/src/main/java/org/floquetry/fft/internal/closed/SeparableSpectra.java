package org.floquetry.fft.internal.closed;

import java.util.Arrays;
import java.util.List;
import org.floquetry.fft.internal.spectrum.Spectra;

/** Profiles f(x) g(y) that flow along x or along y, for rectangles and strips. */
public record SeparableSpectra(Factors inX, Factors inY, List<Product> products)
    implements Spectra {

  /** One profile: its direction, and its member of each family. */
  public record Product(boolean alongX, int memberX, int memberY) {}

  @Override
  public int count() {
    return products.size();
  }

  @Override
  public Evaluator evaluator() {
    int count = count();
    int[] memberX = new int[count];
    int[] memberY = new int[count];
    int[] slot = new int[count];
    double[] sign = new double[count];
    for (int p = 0; p < count; p++) {
      Product product = products.get(p);
      memberX[p] = product.memberX;
      memberY[p] = product.memberY;
      boolean oddX = inX.isOdd(memberX[p]);
      boolean oddY = inY.isOdd(memberY[p]);
      slot[p] = p + (product.alongX ? 0 : 2 * count) + (oddX != oddY ? count : 0);
      sign[p] = oddX && oddY ? -1 : 1;
    }
    Factors.Evaluator first = inX.evaluator();
    Factors.Evaluator second = inY.evaluator();
    double[] f = new double[inX.count()];
    double[] g = new double[inY.count()];
    return (kx, ky, out) -> {
      first.at(kx, f);
      second.at(ky, g);
      Arrays.fill(out, 0);
      for (int p = 0; p < count; p++) {
        out[slot[p]] = sign[p] * f[memberX[p]] * g[memberY[p]];
      }
    };
  }
}
