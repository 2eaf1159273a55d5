package org.floquetry.design.internal.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.design.internal.plot.Canvas;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.plot.Frame;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.plot.PlotAxis;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.PartOutlines;
import org.floquetry.fft.internal.affine.Vector2;

/** A screen to scale, as it is solved: the element in its dashed cell, among its neighbours. */
final class ScreenPlot {
  static final int METAL = 0xc98a4b;
  static final int VIA = 0x333333;
  private static final int LOAD = 0x2a6fbb;
  private static final int OPEN = 0xffffff;
  private static final int MOST_COPIES = 20;
  private static final Box BOX = new Box(70, 10, 200, 200);

  private ScreenPlot() {}

  static String name(Item.Screen screen) {
    List<String> maps =
        screen.drawing().maps().stream()
            .map(map -> map.name().replaceAll(".*[/\\\\]", ""))
            .toList();
    return (screen.aperture() ? "Aperture: " : "Patch: ")
        + (maps.isEmpty() ? screen.drawing().kind() : String.join(", ", maps))
        + (screen.elements().size() > 1 ? counted(screen.elements().size(), "element") : "")
        + counted(screen.elements().stream().mapToInt(one -> one.loads().size()).sum(), "load")
        + (screen.lattice().isPresent() ? ", own lattice" : "");
  }

  /** The end of a label that says how many parts an item has, if it has any. */
  static String counted(int parts, String kind) {
    return parts == 0 ? "" : ", " + parts + " " + kind + (parts == 1 ? "" : "s");
  }

  static Picture of(ParsedDesign design, Item.Screen screen) {

    PartOutlines parts =
        PartOutlines.of(
            design,
            design.items().stream().filter(Item.Screen.class::isInstance).toList().indexOf(screen));
    List<Vector2> periods = parts.cell().periods();
    List<List<Vector2>> outline = parts.etched();
    List<Vector2> shortest = new Cell(periods).shortestPeriods();
    double half = 0.9 * shortest.stream().mapToDouble(Vector2::length).max().orElseThrow();
    Frame frame =
        new Frame(
            BOX,
            new PlotAxis("x (mm)", -half * 1e3, half * 1e3),
            new PlotAxis("y (mm)", -half * 1e3, half * 1e3));
    return new Picture(
        286,
        256,
        canvas -> {
          canvas.clipped(
              BOX,
              () -> {
                canvas.fill(List.of(BOX.ring()), screen.aperture() ? METAL : OPEN);
                drawCopies(
                    canvas,
                    frame,
                    outline,
                    steps(shortest, outline),
                    screen.aperture() ? OPEN : METAL);
                if (shortest.size() == 2) {
                  drawCopies(canvas, frame, parts.loads(), shortest, LOAD);
                  drawCopies(canvas, frame, parts.vias(), shortest, VIA);
                }
                canvas.line(points(frame, cell(periods, half), Vector2.ZERO), Canvas.INK, 1, true);
              });
          frame.drawAxes(canvas, "");
        });
  }

  /** A grating's outline is a piece of its endless strip, which repeats by its own length. */
  private static List<Vector2> steps(List<Vector2> periods, List<List<Vector2>> outline) {
    if (periods.size() == 2) {
      return periods;
    }
    Vector2 along = alongStrips(periods);
    var span = outline.stream().flatMap(List::stream).mapToDouble(along::dot).summaryStatistics();
    return List.of(
        along.times(span.getCount() == 0 ? 1 : span.getMax() - span.getMin()), periods.get(0));
  }

  private static Vector2 alongStrips(List<Vector2> periods) {
    Vector2 period = periods.get(0);
    return new Vector2(period.y(), -period.x()).times(1 / period.length());
  }

  private static void drawCopies(
      Canvas canvas, Frame frame, List<List<Vector2>> outline, List<Vector2> steps, int colour) {
    Vector2 first = steps.get(0);
    Vector2 second = steps.get(1);
    double radius =
        outline.stream().flatMap(List::stream).mapToDouble(Vector2::length).max().orElse(0);
    double reach = frame.x().high() / 1e3 + radius;
    for (int m = -MOST_COPIES; m <= MOST_COPIES; m++) {
      for (int n = -MOST_COPIES; n <= MOST_COPIES; n++) {
        Vector2 shift = first.times(m).plus(second.times(n));
        if (Math.max(Math.abs(shift.x()), Math.abs(shift.y())) < reach && !outline.isEmpty()) {
          List<double[]> rings = outline.stream().map(ring -> points(frame, ring, shift)).toList();
          canvas.fill(rings, colour);
          // A hairline closes the seams that smoothing leaves between copies that touch.
          rings.forEach(ring -> canvas.line(ring, colour, 0.8, false));
        }
      }
    }
  }

  private static List<Vector2> cell(List<Vector2> periods, double half) {
    Vector2 first = periods.get(0).times(0.5);
    Vector2 second =
        periods.size() == 2 ? periods.get(1).times(0.5) : alongStrips(periods).times(2 * half);
    return List.of(
        first.plus(second), first.minus(second), first.plus(second).times(-1), second.minus(first));
  }

  private static double[] points(Frame frame, List<Vector2> ring, Vector2 shift) {
    return Stream.concat(ring.stream(), ring.stream().limit(1))
        .map(point -> point.plus(shift).times(1e3))
        .flatMapToDouble(point -> DoubleStream.of(frame.across(point.x()), frame.down(point.y())))
        .toArray();
  }
}
