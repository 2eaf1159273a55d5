package org.floquetry.profile.internal.shape;

import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Crossings;

/** How many closed-form profiles and harmonics a shape needs. */
final class Degrees {
  /** A gap to a copy that is narrower than this share of the shape is not resolved. */
  static final double NARROWEST_GAP = 1.0 / 250;

  /** The factor on every degree for each step of effort. It about doubles the profiles. */
  private static final double PER_EFFORT = 1.4;

  /**
   * By level, the share of their degrees below which closed forms give way to a mesh. The higher
   * levels want more than a sound result needs.
   */
  private static final double[] LEAST_AFFORDED = {0.6, 0.6, 0.42, 0.34};

  /** A sheet impedance matters to the profiles once its skin is this share of the width. */
  private static final double SKIN = 2e-3;

  private Degrees() {}

  /**
   * The polynomial degree across a length. It follows the waves along it, the crowding of charge at
   * an edge beside a gap or an image, and the edges of another screen that may cross it.
   */
  static double across(double length, double gap, Surroundings around) {
    double edge =
        Math.max(
            NARROWEST_GAP * length,
            Math.min(gap, Math.min(around.imageGap(), 2 * around.screenGap())));
    double waves = 0.55 * around.wavenumber() * length;
    double crowding = around.byLevel(0.9, 1.4, 1.9, 2.4) * Math.sqrt(length / edge);
    double crossing =
        around.byLevel(0.3, 0.55, 0.8, 1.0) * Math.min(length / around.screenGap(), 20);
    return boost(around)
        * (around.byLevel(2, 3, 4.5, 6) * Math.sqrt(around.stretch())
            + Math.hypot(waves, Math.max(crowding, crossing)));
  }

  /** The factor on the degrees that a failed check has asked for. */
  static double boost(Surroundings around) {
    return Math.pow(PER_EFFORT, around.effort());
  }

  /** The degree that a check compares with. It drops an even and an odd term at least. */
  static double lower(double degree) {
    return Math.min(degree - 2, 0.8 * degree);
  }

  /** Whether a shape on a 2-D lattice is better served by a mesh than by its closed forms. */
  static boolean needsMesh(Figure figure, double afforded, Surroundings around) {
    return around.effort() >= Surroundings.MESH
        || afforded < around.byLevel(LEAST_AFFORDED)
        || (!around.neighbours().isEmpty()
            && Crossings.exist(figure.geometry(around.periods()), around));
  }

  /** The most profiles that one screen may have. */
  static int most(Surroundings around) {
    return (int)
        Math.min(
            Basis.MOST_PROFILES / 2.0,
            around.byLevel(70, 140, 260, 400) * boost(around) * boost(around));
  }

  /** Where a sum over profiles of this degree may end. */
  static double radius(double length, double degree, double gap, Surroundings around) {
    double edges =
        around.byLevel(20, 34, 52, 75)
            / Math.min(length, 2.5 * Math.max(gap, NARROWEST_GAP * length));
    return Math.max(edges, around.byLevel(8, 12, 16, 20) * degree / length);
  }

  /** Corners leave a remainder in 1/K², which the taper does not take out. */
  static double forCorners(double size, Surroundings around) {
    return around.byLevel(140, 280, 480, 700) / size;
  }

  /** The smaller of a width and the gap beside it, unless that gap is a contact. */
  static double narrowest(double width, double gap) {
    return gap < Copies.TOUCH * width ? width : Math.min(width, gap);
  }

  static boolean isResistive(Surroundings around, double width) {
    return around.skin().longest() > SKIN * width;
  }

  /** The limits of closed forms beside a gap to their copies. */
  static Basis.Limits limits(double length, double gap) {
    if (gap >= NARROWEST_GAP * length / 2) {
      return Basis.Limits.NONE;
    }
    String narrow =
        "It comes within "
            + Words.brief(100 * Math.max(0, gap) / length)
            + " % of its size of its periodic copies. The profiles do not resolve so narrow a gap,"
            + " and take the copies not to be in contact. Widen the gap, or draw the contact.";
    return new Basis.Limits(Double.POSITIVE_INFINITY, 0, List.of(narrow), 0);
  }
}
