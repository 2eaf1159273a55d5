package org.floquetry.fft.internal.closed;

import org.floquetry.base.internal.numeric.Bessel;

/**
 * A family of real functions of one coordinate, each even or odd. {@link SeparableSpectra}
 * multiplies a function of x by a function of y to make a profile.
 *
 * <p>The coordinate is u = 2x/width, from −1 to 1. The Fourier transform of an even member is real,
 * and that of an odd one is j times a real number. Only that real number is computed, and constant
 * factors are left out.
 */
public interface Factors {
  /** The number of members. */
  int count();

  /** Whether a member is odd. */
  boolean isOdd(int member);

  /** A new evaluator for one thread. */
  Evaluator evaluator();

  /** Fills the real number of every member at one wavenumber. */
  @FunctionalInterface
  interface Evaluator {
    void at(double k, double[] out);
  }

  /**
   * Two sets of polynomials up to a degree. One describes current that flows toward the edges, and
   * vanishes there. The other describes current along the edges, and spans the derivatives of the
   * first, so it also describes the charge.
   *
   * <p>With the weights of a perfect edge, the lowest member of each set is a slit profile of
   * Molero et al. 2016, eq. (7). Its transform is the Bessel function of their eq. (3).
   *
   * @param singular whether they are Chebyshev polynomials with the weights of a perfect edge, √(1
   *     − u²) Uₙ₋₁ and Tₙ / √(1 − u²); if not, they are Legendre's, for a resistive sheet
   */
  record Polynomials(double width, int degree, boolean singular) implements Factors {
    /** The member of a degree from 0 that flows along the edges. */
    public int along(int n) {
      return n;
    }

    /** The member of a degree from 1 that flows toward the edges. */
    public int toward(int n) {
      return degree + n;
    }

    /** The degree of a member of either kind. */
    public int degreeOf(int member) {
      return member <= degree ? member : member - degree;
    }

    @Override
    public int count() {
      return 2 * degree + 1;
    }

    @Override
    public boolean isOdd(int member) {
      return (member <= degree ? member : member - degree - 1) % 2 == 1;
    }

    @Override
    public Evaluator evaluator() {
      double[] bessel = new double[degree + 2];
      return (k, out) -> {
        if (singular) {
          Bessel.cylindrical(k * width / 2, bessel);
        } else {
          Bessel.spherical(k * width / 2, bessel);
        }
        System.arraycopy(bessel, 0, out, 0, degree + 1);
        for (int n = 1; n <= degree; n++) {
          out[degree + n] = bessel[n - 1] + bessel[n + 1];
        }
      };
    }
  }

  /**
   * 1, cos, sin, cos 2, sin 2, … over one period of a strip that runs on from cell to cell. Their
   * transforms are asked for at the period's harmonics only.
   */
  record Harmonics(double period, int order) implements Factors {
    @Override
    public int count() {
      return 2 * order + 1;
    }

    @Override
    public boolean isOdd(int member) {
      return member > 0 && member % 2 == 0;
    }

    @Override
    public Evaluator evaluator() {
      return (k, out) -> {
        long index = Math.round(k * period / (2 * Math.PI));
        for (int member = 0; member < out.length; member++) {
          boolean hit = (member + 1) / 2 == Math.abs(index);
          out[member] = !hit ? 0 : isOdd(member) ? Long.signum(index) : 1;
        }
      };
    }
  }

  /**
   * The single profiles of the papers. {@link #COSINE} and {@link #EDGED_COSINE} are eqs. (A.1) and
   * (A.2) of Alex-Amor et al., with the transforms (A.4) and (A.5). The square root printed in
   * (A.4) is a slip. {@link #EDGED_COSINE} and {@link #EDGED_SINE} are eqs. (83) and (85) of
   * Rodríguez-Berral et al. 2015.
   */
  record Classic(double width) implements Factors {
    /** The member 1. */
    public static final int CONSTANT = 0;

    /** The member cos(πu/2). */
    public static final int COSINE = 1;

    /** The member cos(πu/2) / √(1 − u²). */
    public static final int EDGED_COSINE = 2;

    /** The member sin(πu) / √(1 − u²). */
    public static final int EDGED_SINE = 3;

    @Override
    public int count() {
      return 4;
    }

    @Override
    public boolean isOdd(int member) {
      return member == EDGED_SINE;
    }

    @Override
    public Evaluator evaluator() {
      double[] work = new double[2];
      return (k, out) -> {
        double a = k * width / 2;
        out[CONSTANT] = Bessel.sinc(a);
        out[COSINE] = Bessel.sinc(a + Math.PI / 2) + Bessel.sinc(a - Math.PI / 2);
        out[EDGED_COSINE] = zeroth(a + Math.PI / 2, work) + zeroth(a - Math.PI / 2, work);
        out[EDGED_SINE] = zeroth(a - Math.PI, work) - zeroth(a + Math.PI, work);
      };
    }

    private static double zeroth(double x, double[] work) {
      Bessel.cylindrical(x, work);
      return work[0];
    }
  }
}
