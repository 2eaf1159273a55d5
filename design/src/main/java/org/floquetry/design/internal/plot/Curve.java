package org.floquetry.design.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A labelled curve. A value of NaN breaks the line.
 *
 * @param label left out of the legend if it is empty
 * @param colour an index into the palette
 * @param spread the share by which x may be off, which is drawn as a band
 */
public record Curve(
    String label, List<Double> x, List<Double> y, int colour, boolean dashed, double spread) {
  /** The share of a band's colour that is white. */
  private static final double PALE = 0.8;

  /** A curve with no band. */
  public Curve(String label, List<Double> x, List<Double> y, int colour, boolean dashed) {
    this(label, x, y, colour, dashed, 0);
  }

  /** Shades all that the curve sweeps when its x is off by up to the spread. */
  void drawBand(Canvas canvas, Frame frame) {
    int pale = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      pale |= (int) (255 * PALE + (1 - PALE) * (rgb() >> shift & 255)) << shift;
    }
    for (int i = 1; i < x.size() && spread > 0; i++) {
      if (!y.get(i - 1).isNaN() && !y.get(i).isNaN()) {
        double from = frame.down(y.get(i - 1));
        double to = frame.down(y.get(i));
        // Each piece overlaps the next, so that no seam shows between them.
        double lap = to > from ? 0.6 : -0.6;
        canvas.fill(
            List.of(
                new double[] {
                  frame.across(x.get(i - 1) * (1 - spread)),
                  from - lap,
                  frame.across(x.get(i - 1) * (1 + spread)),
                  from - lap,
                  frame.across(x.get(i) * (1 + spread)),
                  to + lap,
                  frame.across(x.get(i) * (1 - spread)),
                  to + lap
                }),
            pale);
      }
    }
  }

  /** Okabe and Ito's colours, which stay apart for colour-blind readers, and two greys. */
  private static final int[] PALETTE = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000, 0x999999
  };

  /** The number of colours. */
  public static final int COLOURS = PALETTE.length;

  /** Its colour, as 0xRRGGBB. */
  public int rgb() {
    return rgb(colour);
  }

  static int rgb(int colour) {
    return PALETTE[colour % COLOURS];
  }

  void draw(Canvas canvas, Frame frame) {
    List<Double> points = new ArrayList<>();
    for (int i = 0; i <= x.size(); i++) {
      if (i < x.size() && !y.get(i).isNaN()) {
        points.addAll(List.of(frame.across(x.get(i)), frame.down(y.get(i))));
        continue;
      }
      if (points.size() > 2) {
        canvas.line(points.stream().mapToDouble(p -> p).toArray(), rgb(), 1.8, dashed);
      }
      double radius = x.size() <= 12 ? 3 : 1;
      for (int at = 0; at < points.size() && (x.size() <= 12 || points.size() == 2); at += 2) {
        Canvas.Box dot =
            new Canvas.Box(
                points.get(at) - radius, points.get(at + 1) - radius, 2 * radius, 2 * radius);
        canvas.fill(List.of(dot.ring()), rgb());
      }
      points.clear();
    }
  }

  /** At most a number of items, spread evenly from the first to the last. */
  public static <T> List<T> someOf(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(i -> items.get(count == 1 ? 0 : i * (items.size() - 1) / (count - 1)))
        .toList();
  }
}
