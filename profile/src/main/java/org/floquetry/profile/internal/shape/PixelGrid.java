package org.floquetry.profile.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/** Makes a figure of a grid of square pixels. */
public final class PixelGrid {
  /** The most pixels along a side. A finer pattern is past the limits of the mesh. */
  private static final int MOST = 256;

  private PixelGrid() {}

  /** The pixels that are set, centred on the origin. The first row has the largest y. */
  public static Figure of(double size, boolean[][] rows) {
    int width = rows.length == 0 ? 0 : rows[0].length;
    Checks.require(
        rows.length <= MOST && width <= MOST,
        "It has "
            + width
            + " by "
            + rows.length
            + " pixels, and the limit is "
            + MOST
            + " along a side. Use fewer.");
    List<Figure> runs = new ArrayList<>();
    for (int row = 0; row < rows.length; row++) {
      Checks.require(
          rows[row].length == width,
          "Row "
              + (row + 1)
              + " has "
              + rows[row].length
              + " pixels, and row 1 has "
              + width
              + ". Make them equal.");
      double top = size * (rows.length / 2.0 - row);
      double bottom = size * (rows.length / 2.0 - row - 1);
      int start = 0;
      for (int column = 0; column <= width; column++) {
        if (column == width || !rows[row][column]) {
          if (column > start) {
            runs.add(box(size * (start - width / 2.0), size * (column - width / 2.0), bottom, top));
          }
          start = column + 1;
        }
      }
    }
    Checks.require(!runs.isEmpty(), "No pixel is set. Set at least one, or remove the screen.");
    return Figures.union(runs);
  }

  private static Figure box(double left, double right, double bottom, double top) {
    return Figures.polygon(
        List.of(
            new Vector2(left, bottom),
            new Vector2(right, bottom),
            new Vector2(right, top),
            new Vector2(left, top)));
  }
}
