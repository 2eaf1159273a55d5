package org.floquetry.base.internal.numeric;

import java.util.Arrays;

/**
 * Bessel functions of all orders up to a limit, for the inner loop of the harmonic sums, where a
 * library routine that allocates on each call is too slow. Recurrences run upward where the
 * argument exceeds the order, and otherwise downward (Miller's method; DLMF 10.17 and 10.74).
 */
public final class Bessel {

  /**
   * From this argument on, the terms of Hankel's expansion fall below rounding before they grow.
   */
  private static final double ASYMPTOTIC = 20;

  /** Below this argument, the first term of each power series is exact to rounding. */
  private static final double TINY = 1e-9;

  /** The downward recurrence grows without bound, so it is rescaled here, far below overflow. */
  private static final double RESCALE_ABOVE = 1e100;

  /** The factor of that rescaling, and the value that the recurrence starts from. */
  private static final double RESCALE_BY = 1e-100;

  private Bessel() {}

  /** Fills J₀(x), J₁(x), … into an array of at least two entries. */
  public static void cylindrical(double signed, double[] out) {
    double x = Math.abs(signed);
    if (x < TINY) {
      nearZero(x / 2, out);
    } else if (x > Math.max(ASYMPTOTIC, out.length)) {
      hankel(x, out);
      upward(x, 0, out);
    } else {
      scale(out, 1 / downward(x, 0, out));
    }
    applyParity(signed, out);
  }

  /** Fills the spherical j₀(x), j₁(x), … into an array of at least two entries. */
  public static void spherical(double signed, double[] out) {
    double x = Math.abs(signed);
    if (x < TINY) {
      nearZero(x / 3, out);
    } else {
      double zeroth = Math.sin(x) / x;
      double first = (zeroth - Math.cos(x)) / x;
      if (x > out.length) {
        out[0] = zeroth;
        out[1] = first;
        upward(x, 1, out);
      } else {
        downward(x, 1, out);
        scale(out, x < 1 || Math.abs(zeroth) > Math.abs(first) ? zeroth / out[0] : first / out[1]);
      }
    }
    applyParity(signed, out);
  }

  public static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }

  private static void nearZero(double first, double[] out) {
    Arrays.fill(out, 0);
    out[0] = 1;
    out[1] = first;
  }

  /** Fills J₀ and J₁ by Hankel's expansion for large arguments. */
  private static void hankel(double x, double[] out) {
    double cos = Math.cos(x);
    double sin = Math.sin(x);
    double size = 1 / Math.sqrt(Math.PI * x);
    for (int order = 0; order < 2; order++) {
      double mu = 4 * order;
      double p = 1;
      double q = 0;
      double term = 1;
      for (int k = 1; Math.abs(term) > 1e-15 && k < 40; k += 2) {
        term *= (mu - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
        q += term;
        term *= -(mu - (2 * k + 1) * (2 * k + 1)) / (8 * (k + 1) * x);
        p += term;
      }
      out[order] =
          size
              * (order == 0
                  ? p * (cos + sin) - q * (sin - cos)
                  : p * (sin - cos) + q * (sin + cos));
    }
  }

  /**
   * Fills the higher orders from the first two. The offset is 0 for Jₙ and 1 for the spherical jₙ.
   */
  private static void upward(double x, int offset, double[] out) {
    double inverse = 1 / x;
    for (int n = 1; n + 1 < out.length; n++) {
      out[n + 1] = (2 * n + offset) * inverse * out[n] - out[n - 1];
    }
  }

  /**
   * Miller's recurrence. It fills the values up to a common factor. For Jₙ it returns that factor,
   * since J₀ + 2 J₂ + 2 J₄ + … = 1.
   */
  private static double downward(double x, int offset, double[] out) {
    double inverse = 1 / x;
    double above = 0;
    double value = RESCALE_BY;
    double sum = 0;
    for (int n = startingOrder(x, out.length); n > 0; n--) {
      double below = (2 * n + offset) * inverse * value - above;
      above = value;
      value = below;
      if (n <= out.length) {
        out[n - 1] = value;
      }
      if (n % 2 == 1) {
        sum += n == 1 ? value : 2 * value;
      }
      if (Math.abs(value) > RESCALE_ABOVE) {
        above *= RESCALE_BY;
        value *= RESCALE_BY;
        sum *= RESCALE_BY;
        scale(out, RESCALE_BY);
      }
    }
    return sum;
  }

  /**
   * Where the downward recurrence starts. Jₙ(x) dies out over a few times ∛x orders beyond n = x. A
   * higher start gains digits and costs time.
   */
  private static int startingOrder(double x, int wanted) {
    return (int) (Math.max(x, wanted) + 8 + 9 * Math.cbrt(x));
  }

  private static void scale(double[] values, double factor) {
    for (int n = 0; n < values.length; n++) {
      values[n] *= factor;
    }
  }

  private static void applyParity(double signed, double[] out) {
    for (int n = 1; signed < 0 && n < out.length; n += 2) {
      out[n] = -out[n];
    }
  }
}
