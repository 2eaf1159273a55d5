package org.floquetry.fft.internal.spectrum;

import org.floquetry.fft.internal.affine.Placement;

/**
 * The spectra of profiles moved by r' = A r + d: F'(k) = A F(Aᵀk) exp(j k·d).
 *
 * <p>This is the Piola map, which keeps a current from crossing its edge. For an aperture it acts
 * on the magnetic current, and so gives E'(k) = det(A) A⁻ᵀ E(Aᵀk) exp(j k·d).
 *
 * <p>It covers the shift of Alex-Amor et al., eq. (18), their rotation, eq. (26), and their scaling
 * by the matrix of eq. (28). For the scaling they print the inverse of A in the argument, which
 * would shrink what they mean to enlarge.
 */
public record AffineSpectra(Spectra original, Placement placement) implements Spectra {
  @Override
  public int count() {
    return original.count();
  }

  @Override
  public Evaluator evaluator() {
    Evaluator inner = original.evaluator();
    if (placement.equals(Placement.IDENTITY)) {
      return inner;
    }
    int count = count();
    double xx = placement.xx();
    double xy = placement.xy();
    double yx = placement.yx();
    double yy = placement.yy();
    return (kx, ky, out) -> {
      inner.at(xx * kx + yx * ky, xy * kx + yy * ky, out);
      for (int p = 0; p < 2 * count; p++) {
        double x = out[p];
        double y = out[p + 2 * count];
        out[p] = xx * x + xy * y;
        out[p + 2 * count] = yx * x + yy * y;
      }
      Spectra.turnPhase(out, count, kx * placement.shift().x() + ky * placement.shift().y());
    };
  }
}
