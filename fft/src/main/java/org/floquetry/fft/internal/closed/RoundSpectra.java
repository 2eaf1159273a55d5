package org.floquetry.fft.internal.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.floquetry.base.internal.numeric.Bessel;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.closed.PolarSpectra.Mode;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.spectrum.Spectra;

/** The profiles of discs and rings. */
public final class RoundSpectra {

  /** The number of table rows that one Lagrange interpolation passes through. */
  private static final int TAPS = 8;

  /**
   * The step of a table in |k| times the outer radius. A transform oscillates with a period of at
   * least 2π in that product, so this gives about 20 rows to a period. A finer step costs memory.
   */
  private static final double TABLE_STEP = 0.3;

  private RoundSpectra() {}

  /** A current f(ρ) of one angular order, as f ρ dρ at the nodes of a quadrature rule. */
  private record Current(int order, boolean circling, List<Double> weights) {}

  /**
   * The currents √(1 − ρ²) p and z × ∇(√(1 − ρ²) q) on a disc, for polynomials p and q. Their
   * transforms are spherical Bessel functions.
   */
  public static Spectra disc(double radius, int highestOrder, int degree) {
    List<int[]> pairs = new ArrayList<>();
    List<Mode> modes = discModes(highestOrder, degree, pairs);
    return new PolarSpectra(
        modes,
        pairs.size(),
        () -> {
          double[] bessel = new double[degree + 2];
          return (k, out) -> {
            Bessel.spherical(k * radius, bessel);
            for (int i = 0; i < pairs.size(); i++) {
              int[] pair = pairs.get(i);
              int n = pair[0];
              double value = pair[1] == 1 ? bessel[n - 1] + bessel[n + 1] : bessel[n];
              out[2 * i] = pair[1] * value;
              out[2 * i + 1] = pair[2] * value;
            }
          };
        });
  }

  /**
   * The modes of a disc. Each pair is a degree, and whether it has a part along k and across it.
   */
  private static List<Mode> discModes(int highestOrder, int degree, List<int[]> pairs) {
    List<Mode> modes = new ArrayList<>();
    for (int m = 0; m <= highestOrder; m++) {
      for (int n = m == 0 ? 2 : m; n <= degree; n += 2) {
        PolarSpectra.addBoth(modes, m, false, pairs.size());
        pairs.add(new int[] {n, 1, n == m ? 1 : 0});
      }
      for (int n = m + 1; n < degree; n += 2) {
        PolarSpectra.addBoth(modes, m, true, pairs.size());
        pairs.add(new int[] {n, 0, 1});
      }
    }
    return modes;
  }

  /**
   * Marks the profiles of a disc up to a lower degree. The convergence check solves again with only
   * these.
   */
  public static Adaptation.Nested lowerOfDisc(int highestOrder, int degree, int lower) {
    List<int[]> pairs = new ArrayList<>();
    return Adaptation.Nested.of(
        discModes(highestOrder, degree, pairs),
        mode -> pairs.get(mode.pair())[0] + 1 - pairs.get(mode.pair())[1] <= lower);
  }

  /** The same for a ring, whose every order has 2 × degree + 1 pairs, by rising degree. */
  public static Adaptation.Nested lowerOfRing(
      int highestOrder, int degree, int lowerOrder, int lowerDegree) {
    return Adaptation.Nested.of(
        ringModes(highestOrder, degree),
        mode -> mode.order() <= lowerOrder && mode.pair() % (2 * degree + 1) <= 2 * lowerDegree);
  }

  /**
   * In each angular order, degree 0 has a circling current only. Each further degree has a circling
   * and a radial one.
   */
  private static List<Mode> ringModes(int highestOrder, int degree) {
    List<Mode> modes = new ArrayList<>();
    for (int pair = 0; pair < (highestOrder + 1) * (2 * degree + 1); pair++) {
      int within = pair % (2 * degree + 1);
      PolarSpectra.addBoth(modes, pair / (2 * degree + 1), within == 0 || within % 2 == 1, pair);
    }
    return modes;
  }

  /**
   * With u from −1 to 1 across a ring: circling currents Tₙ(u) / √(1 − u²) and radial currents √(1
   * − u²) Uₙ₋₁(u) / ρ, for every angular order up to the highest.
   */
  public static Spectra ring(
      double inner, double outer, int highestOrder, int degree, double reach) {
    double[] radii = new double[GaussRule.forPhase(reach * (outer - inner)).size() + degree + 4];
    Arrays.setAll(
        radii, i -> (outer + inner) / 2 + (outer - inner) / 2 * Math.cos(angle(i, radii.length)));
    List<Current> currents = new ArrayList<>();
    for (int m = 0; m <= highestOrder; m++) {
      for (int n = 0; n <= degree; n++) {
        int turns = n;

        DoubleUnaryOperator rho = a -> 1 + (outer - inner) / (outer + inner) * Math.cos(a);
        currents.add(chebyshev(m, true, radii, a -> Math.cos(turns * a) * rho.applyAsDouble(a)));
        if (n > 0) {

          currents.add(chebyshev(m, false, radii, a -> Math.sin(turns * a) * Math.sin(a)));
        }
      }
    }
    return tabulated(ringModes(highestOrder, degree), currents, radii, outer, reach);
  }

  /** The circling current cos l(φ − 90°), constant across a ring (Alex-Amor et al., eq. A.6). */
  public static Spectra classicRing(double inner, double outer, int order, double reach) {
    GaussRule rule = GaussRule.forPhase(reach * (outer - inner) + 8);
    double[] radii = new double[rule.size()];
    List<Double> weights = new ArrayList<>();
    for (int i = 0; i < radii.length; i++) {
      radii[i] = inner + (outer - inner) * rule.node(i);
      weights.add(rule.weight(i) * radii[i] / outer);
    }
    Mode mode = new Mode(order, (order + 1) * Math.PI / 2, 0);
    return tabulated(
        List.of(mode), List.of(new Current(order, true, weights)), radii, outer, reach);
  }

  private static double angle(int node, int nodes) {
    return Math.PI * (node + 0.5) / nodes;
  }

  private static Current chebyshev(
      int order, boolean circling, double[] radii, DoubleUnaryOperator ofAngle) {
    List<Double> weights = new ArrayList<>();
    for (int i = 0; i < radii.length; i++) {
      weights.add(ofAngle.applyAsDouble(angle(i, radii.length)) / radii.length);
    }
    return new Current(order, circling, weights);
  }

  /** Tabulates the Hankel transforms of the currents, and interpolates them in |k|. */
  private static Spectra tabulated(
      List<Mode> modes, List<Current> currents, double[] radii, double outer, double reach) {
    double step = TABLE_STEP / outer;
    double[][] weights = new double[currents.size()][];
    Arrays.setAll(weights, c -> currents.get(c).weights.stream().mapToDouble(w -> w).toArray());
    double[] bessel = new double[currents.get(currents.size() - 1).order + 2];
    double[][] table = new double[(int) (reach / step) + TAPS + 1][2 * currents.size()];
    for (int row = 0; row < table.length; row++) {
      for (int i = 0; i < radii.length; i++) {
        Bessel.cylindrical((row + 1 - TAPS / 2.0) * step * radii[i], bessel);
        for (int c = 0; c < weights.length; c++) {
          Current current = currents.get(c);
          double below = current.order == 0 ? -bessel[1] : bessel[current.order - 1];
          double above = bessel[current.order + 1];
          // 2 J′ₘ(x) = below − above, and 2 m Jₘ(x) / x = below + above.
          table[row][2 * c + (current.circling ? 1 : 0)] += weights[c][i] * (below - above);
          table[row][2 * c + (current.circling ? 0 : 1)] += weights[c][i] * (below + above);
        }
      }
    }
    return new PolarSpectra(
        modes, currents.size(), () -> (k, out) -> interpolate(table, k / step, out));
  }

  private static void interpolate(double[][] table, double position, double[] out) {
    int first = (int) position;
    double x = position - first + TAPS / 2.0 - 1;
    Arrays.fill(out, 0);
    for (int i = 0; i < TAPS; i++) {
      double above = 1;
      double below = 1;
      for (int j = 0; j < TAPS; j++) {
        above *= j == i ? 1 : x - j;
        below *= j == i ? 1 : i - j;
      }
      Products.addScaled(out, above / below, table[first + i]);
    }
  }
}
