package org.floquetry.design.internal.plot;

import java.util.List;

/** A surface to draw on, in points from its top left corner. Colours are 0xRRGGBB. */
public interface Canvas {
  /** The colour of text and frames. */
  int INK = 0x222222;

  /** Which part of a text lies at its position. UP is centred, and reads upward. */
  enum Anchor {
    START,
    MIDDLE,
    END,
    UP
  }

  /** A line through points, given as x and y in turn. */
  void line(double[] points, int colour, double width, boolean dashed);

  /** Fills the rings by the even-odd rule. */
  void fill(List<double[]> rings, int colour);

  /** A text whose middle height is at y. */
  void text(String text, double x, double y, double size, Anchor anchor);

  /** Stretches pixels, given row by row from the top, over a box. */
  void image(int[] pixels, int columns, Box box);

  /** Confines some drawing to a box. */
  void clipped(Box box, Runnable drawing);

  /** A thin solid line. */
  default void line(double... points) {
    line(points, INK, 1, false);
  }

  /** A rectangle on the canvas. */
  record Box(double left, double top, double width, double height) {
    public double right() {
      return left + width;
    }

    public double bottom() {
      return top + height;
    }

    /** Its corners, with the first again at the end. */
    public double[] ring() {
      return new double[] {left, top, right(), top, right(), bottom(), left, bottom(), left, top};
    }
  }
}
