package org.floquetry.design.internal.field;

import java.util.Arrays;
import java.util.List;
import org.floquetry.design.internal.figure.Footnotes;
import org.floquetry.design.internal.plot.Canvas;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.plot.Frame;
import org.floquetry.design.internal.plot.HeatPanel;
import org.floquetry.design.internal.plot.Picture;

/** The figure of the fields: a panel for each screen, and one for the cut. */
public final class FieldPlot {
  /** The longer side of a panel, and the room that it has with its labels and its colour bar. */
  private static final int SIDE = 300;

  private static final int WIDE = SIDE + 185;
  private static final int TALL = SIDE + 80;
  private static final int LEFT = 76;
  private static final int TOP = 84;

  /** A panel that would be flatter than this is stretched. */
  private static final double FLATTEST = 3;

  private static final int WHITE = 0xffffff;
  private static final int METAL = 0xff7a45;

  private FieldPlot() {}

  /** The picture, over its warnings. */
  public static Picture of(FieldSamples samples) {
    List<FieldView> views = FieldView.of(samples);
    int columns = views.size() <= 4 ? 2 : 3;
    int rows = (views.size() + columns - 1) / columns;
    Picture picture =
        new Picture(
            WIDE * Math.min(columns, views.size()) - 15,
            TOP + TALL * rows - 30,
            canvas -> {
              canvas.text(samples.design.title(), LEFT, 20, 16, Canvas.Anchor.START);
              canvas.text(samples.heading(), LEFT, 42, 13, Canvas.Anchor.START);
              for (int i = 0; i < views.size(); i++) {
                int row = i / columns;
                draw(canvas, views.get(i), LEFT + WIDE * (i % columns), TOP + TALL * row);
              }
            });
    return Footnotes.under(picture, samples.warnings());
  }

  private static void draw(Canvas canvas, FieldView view, double left, double top) {
    double aspect = (view.x().high() - view.x().low()) / (view.y().high() - view.y().low());
    aspect = Math.max(1 / FLATTEST, Math.min(FLATTEST, aspect));
    Box box = new Box(left, top, SIDE * Math.min(1, aspect), SIDE / Math.max(1, aspect));
    new HeatPanel(view.title(), view.x(), view.y(), view.scale(), view::at, List.of(), false)
        .draw(canvas, box);
    Frame frame = new Frame(box, view.x(), view.y());
    canvas.clipped(
        box,
        () -> {
          view.edges().forEach(line -> canvas.line(placed(frame, line), WHITE, 0.6, false));
          view.metal().forEach(line -> canvas.line(placed(frame, line), METAL, 2.2, false));
          view.arrows().forEach(line -> canvas.line(placed(frame, line), WHITE, 1, false));
        });
  }

  private static double[] placed(Frame frame, double[] line) {
    double[] points = new double[line.length];
    Arrays.setAll(points, at -> at % 2 == 0 ? frame.across(line[at]) : frame.down(line[at]));
    return points;
  }
}
