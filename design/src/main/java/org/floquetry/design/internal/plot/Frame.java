package org.floquetry.design.internal.plot;

import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;

/** Two axes around a box. */
public record Frame(Box box, PlotAxis x, PlotAxis y) {
  private static final int GRID = 0xe3e3e3;

  public double across(double value) {
    return box.left() + box.width() * x.share(value);
  }

  /** Values far off the axis are pulled in, so that no path has huge coordinates. */
  public double down(double value) {
    return box.bottom() - box.height() * Math.max(-20, Math.min(20, y.share(value)));
  }

  void drawGrid(Canvas canvas) {
    x.ticks(box.width() / 55)
        .forEach(
            t ->
                canvas.line(
                    new double[] {across(t), box.top(), across(t), box.bottom()}, GRID, 1, false));
    y.ticks(box.height() / 28)
        .forEach(
            t ->
                canvas.line(
                    new double[] {box.left(), down(t), box.right(), down(t)}, GRID, 1, false));
  }

  public void drawAxes(Canvas canvas, String title) {
    canvas.line(box.ring());
    for (double tick : x.ticks(box.width() / 55)) {
      canvas.line(across(tick), box.bottom(), across(tick), box.bottom() + 4);
      canvas.text(PlotAxis.label(tick), across(tick), box.bottom() + 14, 12, Anchor.MIDDLE);
    }
    for (double tick : y.ticks(box.height() / 28)) {
      canvas.line(box.left() - 4, down(tick), box.left(), down(tick));
      canvas.text(PlotAxis.label(tick), box.left() - 7, down(tick), 12, Anchor.END);
    }
    canvas.text(x.label(), box.left() + box.width() / 2, box.bottom() + 33, 13, Anchor.MIDDLE);
    canvas.text(y.label(), box.left() - 56, box.top() + box.height() / 2, 13, Anchor.UP);
    canvas.text(title, box.left(), box.top() - 11, 13, Anchor.START);
  }
}
