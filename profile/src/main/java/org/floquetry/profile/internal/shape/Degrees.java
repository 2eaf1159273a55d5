package org.floquetry.profile.internal.shape;

import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Crossings;

/**
 * Chooses the polynomial degree of a shape's closed-form profiles, and the |k| up to which its
 * harmonics are summed.
 *
 * <p>Each table has one value for each level of accuracy: low, normal, high, and the level that
 * checks high. The values are empirical: larger ones cost time and lower the error. The degrees are
 * only a first guess, since every run checks them and raises them if they fall short.
 */
final class Degrees {
  /** A gap to a copy that is narrower than this share of the shape is not resolved. */
  static final double NARROWEST_GAP = 1.0 / 250;

  /**
   * The factor on every degree after each failed check. It is near √2, so it about doubles the
   * profiles.
   */
  private static final double PER_EFFORT = 1.4;

  /**
   * If the limit on profiles leaves a shape less than this share of the degrees that it wants, it
   * is meshed instead. The share is lower at the higher levels, whose wanted degrees have more to
   * spare.
   */
  private static final double[] LEAST_AFFORDED = {0.6, 0.6, 0.42, 0.34};

  /**
   * A sheet counts as resistive once the length |Zs| / (ωμ0) is this share of its width. Within
   * that length of an edge, the current no longer has the singularity of a perfect conductor.
   */
  private static final double SKIN = 2e-3;

  /** The degree of a small shape with nothing near it. */
  private static final double[] BASE_DEGREE = {2, 3, 4.5, 6};

  /**
   * A polynomial needs a degree of about half the phase across it to follow a wave. This adds a
   * tenth.
   */
  private static final double DEGREE_PER_RADIAN = 0.55;

  /** The degree for each √(length / gap). At an edge, degree n resolves about length / n². */
  private static final double[] CROWDING = {0.9, 1.4, 1.9, 2.4};

  /**
   * The degree for each length / distance to the next screen, whose edges may lie anywhere over the
   * shape. Away from an edge, degree n resolves about length / n.
   */
  private static final double[] CROSSING = {0.3, 0.55, 0.8, 1.0};

  /** Caps that ratio, so that a very thin film does not ask for a huge degree. */
  private static final double LARGEST_CROSSING_RATIO = 20;

  /** The most profiles of one screen before any check has failed. */
  private static final double[] MOST_PROFILES = {70, 140, 260, 400};

  /** The |k| at which a sum ends, times the narrowest width that it must resolve. */
  private static final double[] RADIUS_FOR_EDGES = {20, 34, 52, 75};

  /** A gap needs as long a sum as a shape that is this many times as wide. */
  private static final double WIDTH_PER_GAP = 2.5;

  /**
   * The |k| at which a sum ends, times length / degree. The spectrum of degree n peaks near 2n /
   * length.
   */
  private static final double[] RADIUS_PER_DEGREE = {8, 12, 16, 20};

  /** The |k| at which a sum ends, times the size of a shape with corners. */
  private static final double[] RADIUS_FOR_CORNERS = {140, 280, 480, 700};

  /** The convergence check solves again with this share of each degree. */
  static final double CHECKED_SHARE = 0.8;

  /** Degrees are cut by this factor, step by step, until their profiles are within the limit. */
  static final double SHRINK = 0.97;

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
    double waves = DEGREE_PER_RADIAN * around.wavenumber() * length;
    double crowding = around.byLevel(CROWDING) * Math.sqrt(length / edge);
    double crossing =
        around.byLevel(CROSSING) * Math.min(length / around.screenGap(), LARGEST_CROSSING_RATIO);
    return boost(around)
        * (around.byLevel(BASE_DEGREE) * Math.sqrt(around.stretch())
            + Math.hypot(waves, Math.max(crowding, crossing)));
  }

  /** The factor on the degrees that a failed check has asked for. */
  static double boost(Surroundings around) {
    return Math.pow(PER_EFFORT, around.effort());
  }

  /**
   * The lower degree that the convergence check solves with. It drops at least one even and one odd
   * term, as symmetry may leave either unexcited.
   */
  static double lower(double degree) {
    return Math.min(degree - 2, CHECKED_SHARE * degree);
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
            around.byLevel(MOST_PROFILES) * boost(around) * boost(around));
  }

  /** The |k| at which the harmonic sum over profiles of this degree may end. */
  static double radius(double length, double degree, double gap, Surroundings around) {
    double edges =
        around.byLevel(RADIUS_FOR_EDGES)
            / Math.min(length, WIDTH_PER_GAP * Math.max(gap, NARROWEST_GAP * length));
    return Math.max(edges, around.byLevel(RADIUS_PER_DEGREE) * degree / length);
  }

  /**
   * The same for a shape with corners. They leave a remainder that falls as 1/K² beyond |k| = K,
   * and the extrapolation of the sum removes only the part in 1/K.
   */
  static double forCorners(double size, Surroundings around) {
    return around.byLevel(RADIUS_FOR_CORNERS) / size;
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
