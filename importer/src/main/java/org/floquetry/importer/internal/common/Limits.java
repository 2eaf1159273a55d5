package org.floquetry.importer.internal.common;

/** Sizes past which a file is refused, chosen so that anything within them fits a 512 MB heap. */
public final class Limits {
  public static final int ROWS = 3_000_000;

  /** Points taken from a file, over all the planes and frequencies that are used. */
  public static final int MAP_POINTS = 2_000_000;

  public static final int SCATTERED_POINTS = 200_000;
  public static final int LINE_LENGTH = 100_000;
  public static final int HEADER_LINES = 1000;
  static final int FREQUENCIES = 2000;
  public static final int AXIS_LENGTH = 100_000;
  public static final int CHUNK_BYTES = 128 << 20;

  /** No coordinate or field is this large, and sums of squares below it stay finite. */
  public static final double MAGNITUDE = 1e60;

  private Limits() {}

  public static void requireMapPoints(double points) {
    if (points > MAP_POINTS) {
      throw Refusal.of(
          "the planes and frequencies asked for hold "
              + FileUnits.number(points)
              + " points, above the limit of "
              + MAP_POINTS,
          "Pick fewer with `frequencies` (--frequency), or export with a coarser step");
    }
  }

  public static void requireFrequencies(int count) {
    if (count > FREQUENCIES) {
      throw Refusal.of(
          "the file has more than the limit of " + FREQUENCIES + " frequencies",
          "Export a few frequencies");
    }
  }
}
