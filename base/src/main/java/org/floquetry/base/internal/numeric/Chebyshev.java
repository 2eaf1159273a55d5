package org.floquetry.base.internal.numeric;

/** Polynomial interpolation through the Chebyshev points of an interval, in barycentric form. */
public final class Chebyshev {
  private final double[] nodes;
  private final double[] barycentric;

  /** Interpolation through this many points. */
  public Chebyshev(double from, double to, int size) {
    nodes = new double[size];
    barycentric = new double[size];
    for (int i = 0; i < size; i++) {
      double angle = Math.PI * (i + 0.5) / size;
      nodes[i] = (from + to) / 2 - (to - from) / 2 * Math.cos(angle);
      barycentric[i] = (i % 2 == 0 ? 1 : -1) * Math.sin(angle);
    }
  }

  public int size() {
    return nodes.length;
  }

  /** The nodes rise with the index. */
  public double node(int index) {
    return nodes[index];
  }

  /** Fills the weights w for which the interpolated value at x is Σ w[i] f(node i). */
  public void weights(double x, double[] out) {
    double sum = 0;
    for (int i = 0; i < nodes.length; i++) {
      double distance = x - nodes[i];
      out[i] = barycentric[i] / (distance == 0 ? 1e-150 : distance);
      sum += out[i];
    }
    for (int i = 0; i < nodes.length; i++) {
      out[i] /= sum;
    }
  }
}
