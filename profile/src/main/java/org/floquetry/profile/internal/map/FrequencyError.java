package org.floquetry.profile.internal.map;

import org.floquetry.profile.internal.tracing.Support;

/**
 * How far the resonances of an outline that was found in a map may lie from those of the true
 * shape.
 *
 * <p>If the edges may be off by u, the lengths that resonate are off by about u over the size. The
 * inductance and capacitance of a feature go with the logarithm of its width, so they are off by u
 * over that width, less that logarithm. The errors of different edges do not cancel as those of one
 * offset would, so the two parts are added. The constants were set so that no map of the validation
 * page exceeds the result.
 */
final class FrequencyError {
  /** A length has two ends. */
  private static final double BY_SIZE = 2;

  private static final double BY_WIDTH = 1.1;

  /**
   * Even a side that its samples pin down may be off by this share of a cell, as at its corners.
   */
  private static final double LEAST_PLAY = 0.2;

  /** The share of the blur by which an edge may be misplaced. */
  private static final double BLURRED = 0.6;

  private FrequencyError() {}

  /** The error as a share of the frequency, rounded up to a tenth of a per cent. */
  static double of(Support support, double size, double narrowest) {
    // A feature of two cells cannot show whether its edges run through samples.
    double most =
        support.samples.cell()
            / (support.nodeDump && narrowest > MapSource.FEWEST_CELLS * support.samples.cell()
                ? 4
                : 2);
    double error =
        BY_SIZE * doubt(support, Math.min(most, support.largestPlay)) / size
            + BY_WIDTH
                * doubt(support, Math.min(most, support.play))
                / (narrowest * (1 + Math.log(1 + size / narrowest)));
    return Math.ceil(1000 * error) / 1000;
  }

  private static double doubt(Support support, double play) {
    return Math.hypot(Math.max(LEAST_PLAY * support.samples.cell(), play), BLURRED * support.blur);
  }
}
