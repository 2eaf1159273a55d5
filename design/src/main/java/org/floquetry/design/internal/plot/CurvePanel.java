package org.floquetry.design.internal.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;

/** Curves with a legend, over shaded spans of the x axis. */
public record CurvePanel(String title, PlotAxis x, PlotAxis y, List<Curve> curves, List<Span> spans)
    implements Panel {
  private static final int SHADE = 0xf3eee2;

  /** A shaded span, with its meaning. */
  public record Span(String label, double from, double to) {}

  /** An axis that spans one coordinate of some curves. */
  public static PlotAxis spanning(
      String label, List<Curve> curves, Function<Curve, List<Double>> coordinate) {
    DoubleSummaryStatistics all =
        curves.stream()
            .flatMap(c -> coordinate.apply(c).stream())
            .mapToDouble(v -> v)
            .filter(Double::isFinite)
            .summaryStatistics();
    return all.getCount() == 0
        ? new PlotAxis(label, 0, 1)
        : new PlotAxis(label, all.getMin(), all.getMax());
  }

  /** An axis of decibels that shows the strongest 60 dB, and 0 dB if that is near. */
  public static PlotAxis decibels(String label, List<Curve> curves) {
    PlotAxis all = spanning(label, curves, Curve::y);
    double high = all.high() > -40 ? Math.max(0, all.high()) : all.high();
    return new PlotAxis(label, Math.min(high - 1, Math.max(all.low(), high - 60)), high).padded();
  }

  @Override
  public void draw(Canvas canvas, Box box) {
    Frame frame = new Frame(box, x, y);
    canvas.clipped(
        box,
        () -> {
          for (Span span : spans) {
            double left = frame.across(span.from);
            canvas.fill(
                List.of(
                    new Box(left, box.top(), frame.across(span.to) - left, box.height()).ring()),
                SHADE);
          }
          curves.forEach(curve -> curve.drawBand(canvas, frame));
          frame.drawGrid(canvas);
          curves.forEach(curve -> curve.draw(canvas, frame));
        });
    frame.drawAxes(canvas, title);
    double row = box.top() + 8;
    for (Curve curve : curves) {
      if (!curve.label().isEmpty() && row < box.bottom() + 30) {
        canvas.line(
            new double[] {box.right() + 10, row, box.right() + 36, row},
            curve.rgb(),
            1.8,
            curve.dashed());
        canvas.text(curve.label(), box.right() + 42, row, 12, Anchor.START);
        row += 17;
      }
    }
    if (!spans.isEmpty()) {
      canvas.fill(List.of(new Box(box.right() + 10, row - 6, 26, 12).ring()), SHADE);
      canvas.text(spans.get(0).label, box.right() + 42, row, 12, Anchor.START);
    }
  }
}
