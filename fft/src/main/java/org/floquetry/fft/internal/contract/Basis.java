package org.floquetry.fft.internal.contract;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.spectrum.Spectra;

/**
 * The profiles of one shape, in its own frame.
 *
 * @param key equal for equal profiles, so that sums over them can be kept
 * @param spectra gives spectra that hold up to a stated |k|
 * @param radius the |k| at which a sum over the spectra alone has converged
 * @param narrowest the width of the shape's narrowest part, or of its gap to a copy
 * @param runs none, one or two directions in which the shape is tied to its periodic copies. Along
 *     them a profile is the periodic envelope of the current, without the Floquet phase.
 * @param limits where these profiles stop being enough
 */
public record Basis(
    String key,
    DoubleFunction<Spectra> spectra,
    double radius,
    double narrowest,
    List<Vector2> runs,
    Room room,
    Limits limits,
    Adaptation adaptation) {
  /** The most profiles that one screen may have. The time of a solve grows as their cube. */
  public static final int MOST_PROFILES = 1500;

  /** The sides of the shape's bounding box, and its distance from its nearest copy. */
  public record Room(double width, double height, double gap) {
    /** For a shape that touches its copies. */
    public static final Room NONE = new Room(0, 0, 0);
  }

  /**
   * The range in which a basis can be trusted.
   *
   * @param wavenumber where a resonance that the profiles lack sets in, or infinity
   * @param gap the thinnest gap to another screen that they resolve, or zero
   * @param warnings doubts that hold for any stack
   * @param frequencyError the share by which an outline from a map may move a resonance, or zero
   */
  public record Limits(
      double wavenumber, double gap, List<String> warnings, double frequencyError) {
    /** For profiles that adapt to the stack. */
    public static final Limits NONE = new Limits(Double.POSITIVE_INFINITY, 0, List.of(), 0);

    /** These limits with some more warnings. */
    public Limits with(List<String> more) {
      return new Limits(
          wavenumber,
          gap,
          Stream.concat(warnings.stream(), more.stream()).toList(),
          frequencyError);
    }

    /** What to do about too few profiles at a level of accuracy. */
    public static String remedy(int level) {
      return level < 2
          ? "Raise 'accuracy', and compare the results."
          : "Estimate the error, or check with a full-wave solver.";
    }
  }
}
