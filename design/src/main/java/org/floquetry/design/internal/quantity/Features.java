package org.floquetry.design.internal.quantity;

import static org.floquetry.base.internal.runtime.Words.brief;

import java.util.ArrayList;
import java.util.List;

/** The bands and peaks of a sampled curve. */
public final class Features {
  private Features() {}

  /** A span of the x axis. */
  public record Band(double from, double to) {
    /** In words, for an axis in gigahertz. */
    public String inGigahertz() {
      return brief(from) + " to " + brief(to) + " GHz";
    }
  }

  /** A local maximum. */
  public record Peak(double x, double y) {}

  /** The spans in which the curve lies above a level, with their ends interpolated. */
  public static List<Band> above(double[] x, double[] y, double level) {
    List<Band> bands = new ArrayList<>();
    double start = x[0];
    for (int i = 1; i < x.length; i++) {
      if ((y[i] > level) != (y[i - 1] > level)) {
        double crossing = x[i - 1] + (x[i] - x[i - 1]) * (level - y[i - 1]) / (y[i] - y[i - 1]);
        if (y[i] <= level) {
          bands.add(new Band(start, crossing));
        }
        start = crossing;
      }
    }
    if (y[y.length - 1] > level) {
      bands.add(new Band(start, x[x.length - 1]));
    }
    return bands;
  }

  /**
   * The maxima from which the curve falls by some prominence on both sides before it rises higher.
   * Each lies where a parabola through three samples peaks, and has its highest sample's value.
   */
  public static List<Peak> peaks(double[] x, double[] y, double prominence) {
    List<Peak> peaks = new ArrayList<>();
    for (int i = 1; i < y.length - 1; i++) {
      if (y[i] > y[i - 1]
          && y[i] >= y[i + 1]
          && falls(y, i, -1, prominence)
          && falls(y, i, 1, prominence)) {
        double before = (y[i] - y[i - 1]) / (x[i] - x[i - 1]);
        double after = (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
        peaks.add(
            new Peak(
                (x[i - 1] + x[i] + (x[i + 1] - x[i - 1]) * before / (before - after)) / 2, y[i]));
      }
    }
    return peaks;
  }

  private static boolean falls(double[] y, int peak, int step, double prominence) {
    for (int i = peak + step; i >= 0 && i < y.length && y[i] <= y[peak]; i += step) {
      if (y[i] < y[peak] - prominence) {
        return true;
      }
    }
    return false;
  }
}
