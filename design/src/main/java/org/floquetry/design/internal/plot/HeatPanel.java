package org.floquetry.design.internal.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;

/**
 * A function of two coordinates in colour, with a colour bar. NaN is grey.
 *
 * @param outlines closed curves to lay over it, as x and y in turn
 * @param toScale whether both axes have the same scale
 */
public record HeatPanel(
    String title,
    PlotAxis x,
    PlotAxis y,
    PlotAxis scale,
    DoubleBinaryOperator value,
    List<double[]> outlines,
    boolean toScale)
    implements Panel {
  /** From dark blue through green to yellow, rising in lightness. */
  private static final int[] RAMP = {0x1b1040, 0x35508c, 0x24908c, 0x62c660, 0xfbe836};

  private static final int OUTLINE = 0xff3b30;

  /** The index of the nearest of some rising values. */
  public static int nearest(double[] lines, double value) {
    int found = Arrays.binarySearch(lines, value);
    int above = Math.min(lines.length - 1, found >= 0 ? found : -found - 1);
    return above > 0 && value - lines[above - 1] < lines[above] - value ? above - 1 : above;
  }

  /** An axis over some rising values, with half a step more at each end. */
  public static PlotAxis over(String label, double[] lines) {
    int last = lines.length - 1;
    return last == 0
        ? new PlotAxis(label, lines[0], lines[0])
        : new PlotAxis(
            label, 1.5 * lines[0] - lines[1] / 2, 1.5 * lines[last] - lines[last - 1] / 2);
  }

  @Override
  public void draw(Canvas canvas, Box room) {
    double aspect = Math.max(0.3, Math.min(4, (x.high() - x.low()) / (y.high() - y.low())));
    double width = toScale ? Math.min(room.width(), room.height() * aspect) : room.width();
    Box box = new Box(room.left(), room.top(), width, toScale ? width / aspect : room.height());
    int columns = (int) (1.25 * box.width());
    int rows = (int) (1.25 * box.height());
    int[] pixels = new int[columns * rows];
    for (int at = 0; at < pixels.length; at++) {
      int row = at / columns;
      double across = x.low() + (x.high() - x.low()) * (at % columns + 0.5) / columns;
      double up = y.high() - (y.high() - y.low()) * (row + 0.5) / rows;
      pixels[at] = colour(scale.share(value.applyAsDouble(across, up)));
    }
    canvas.image(pixels, columns, box);
    Frame frame = new Frame(box, x, y);
    canvas.clipped(box, () -> outlines.forEach(outline -> drawOutline(canvas, frame, outline)));
    frame.drawAxes(canvas, title);
    drawBar(canvas, new Box(box.right() + 14, box.top(), 14, box.height()));
  }

  private static void drawOutline(Canvas canvas, Frame frame, double[] outline) {
    double[] points = new double[outline.length + 2];
    Arrays.setAll(
        points,
        at ->
            at % 2 == 0
                ? frame.across(outline[at % outline.length])
                : frame.down(outline[at % outline.length]));
    canvas.line(points, OUTLINE, 1.3, false);
  }

  private void drawBar(Canvas canvas, Box bar) {
    int[] ramp = new int[128];
    Arrays.setAll(ramp, row -> colour(1 - row / 127.0));
    canvas.image(ramp, 1, bar);
    canvas.line(bar.ring());
    for (double tick : scale.ticks(bar.height() / 32)) {
      canvas.text(
          PlotAxis.label(tick),
          bar.right() + 5,
          bar.bottom() - bar.height() * scale.share(tick),
          12,
          Anchor.START);
    }
    canvas.text(scale.label(), bar.right() + 52, bar.top() + bar.height() / 2, 13, Anchor.UP);
  }

  private static int colour(double share) {
    if (Double.isNaN(share)) {
      return 0xbbbbbb;
    }
    double position = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
    int below = Math.min((int) position, RAMP.length - 2);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xff;
      int to = (RAMP[below + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + (position - below) * (to - from)) << shift;
    }
    return colour;
  }
}
