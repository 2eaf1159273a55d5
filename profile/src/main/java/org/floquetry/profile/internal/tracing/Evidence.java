package org.floquetry.profile.internal.tracing;

import java.util.Arrays;

/**
 * How strongly each sample of a map speaks for lying on the support.
 *
 * @param strength its tangential field, with nulls filled in
 * @param reference the field above which it counts as inside
 * @param leak the field just outside an edge over that just inside, or zero in a clean map
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Evidence(double[] strength, double[] reference, double leak) {
  /**
   * The logarithm of the ratio of the two, within ±1 so that no one sample outweighs its
   * neighbours.
   */
  double[] odds() {
    double[] odds = new double[strength.length];
    Arrays.setAll(
        odds,
        point ->
            Math.max(
                -1,
                Math.min(
                    1,
                    Math.log(
                        (strength[point] + Double.MIN_NORMAL)
                            / (reference[point] + 2 * Double.MIN_NORMAL)))));
    return odds;
  }

  boolean isInside(int point) {
    return strength[point] > reference[point];
  }

  boolean isClean() {
    return leak == 0;
  }
}
