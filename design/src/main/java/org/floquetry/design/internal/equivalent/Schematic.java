package org.floquetry.design.internal.equivalent;

import static org.floquetry.base.internal.runtime.Words.brief;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Element;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Ratio;
import org.floquetry.circuit.internal.equivalent.SmallCircuit.Role;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.design.internal.plot.Canvas;
import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.plot.Picture;

/**
 * Draws a small circuit: its lines along the top, a transformer down to each screen's node, the
 * elements between neighbours along the middle, and each screen's own elements down to ground.
 */
public final class Schematic {
  private static final double PITCH = 330;
  private static final double LEFT = 300;
  private static final double LINES = 150;
  private static final double NODES = 330;
  private static final double GROUND = 580;
  private static final double SYMBOL = 36;
  private static final int FILL = 0xeaf2f8;

  private final Canvas canvas;
  private final CircuitReport report;
  private final Layout layout;
  private final List<Element> elements;
  private final List<Ratio> ratios;

  private Schematic(Canvas canvas, CircuitReport report) {
    this.canvas = canvas;
    this.report = report;
    layout = report.run().design().stack().internal();
    elements = report.circuit().elements();
    ratios = report.circuit().ratios();
  }

  /** The picture. */
  public static Picture of(CircuitReport report) {
    int screens = report.run().design().stack().internal().sheets().size();
    return new Picture(
        (int) Math.max(820, 2 * LEFT + PITCH * (screens - 1)),
        (int) GROUND + 60,
        canvas -> new Schematic(canvas, report).draw());
  }

  private void draw() {
    canvas.text(report.run().design().title(), 20, 20, 16, Anchor.START);
    for (int i = 0; i < report.notes().size(); i++) {
      canvas.text(report.notes().get(i), 20, 44 + 16 * i, 12, Anchor.START);
    }
    int screens = layout.sheets().size();
    double end = 2 * LEFT + PITCH * (screens - 1) - 20;
    canvas.line(new double[] {20, LINES, end, LINES}, Canvas.INK, 3, false);
    canvas.line(20, GROUND, end, GROUND);
    long lines = ratios.stream().filter(ratio -> ratio.screen() == 1 && ratio.line()).count();
    canvas.text("front: " + lines + " TE and TM lines", 20, LINES - 36, 12, Anchor.START);
    canvas.text(report.run().design().closed() ? "wall" : "back", end, LINES - 36, 12, Anchor.END);
    canvas.text(
        "Elements between screens that are not neighbours are in the tables only.",
        20,
        GROUND + 36,
        12,
        Anchor.START);
    for (int gap = 0; gap <= screens; gap++) {
      drawLayers(layout.gaps().get(gap), LEFT + PITCH * (gap - 0.5));
    }
    for (int screen = 1; screen <= screens; screen++) {
      drawScreen(screen, LEFT + PITCH * (screen - 1));
    }
  }

  private void drawLayers(List<Slab> slabs, double x) {
    if (!slabs.isEmpty()) {
      Box box = new Box(x - 85, LINES - 14, 170, 28);
      canvas.fill(List.of(box.ring()), FILL);
      canvas.line(box.ring());
      String thickness = Words.mm(slabs.stream().mapToDouble(Slab::thickness).sum());
      canvas.text(
          thickness
              + (slabs.size() == 1
                  ? ", εr " + brief(slabs.get(0).medium().epsr())
                  : " in " + slabs.size() + " layers"),
          x,
          LINES,
          12,
          Anchor.MIDDLE);
    }
  }

  private void drawScreen(int screen, double x) {
    boolean aperture = layout.sheets().get(screen - 1).aperture();
    canvas.text((aperture ? "aperture " : "patch ") + screen, x, LINES - 20, 13, Anchor.MIDDLE);
    canvas.line(x, LINES, x, LINES + 40);
    circle(x, LINES + 52, 12);
    circle(x, LINES + 66, 12);
    canvas.line(x, LINES + 78, x, NODES + 70);
    for (Ratio ratio : ratios) {
      if (ratio.screen() == screen && ratio.m() == 0 && ratio.n() == 0) {
        double row = LINES + (ratio.polarisation() == Polarisation.TE ? 51 : 67);
        canvas.text(
            "N₀₀ "
                + ratio.polarisation()
                + " = "
                + brief(
                    Math.rint(1e4 * Math.copySign(ratio.value().abs(), ratio.value().re())) / 1e4),
            x + 18,
            row,
            12,
            Anchor.START);
      }
    }
    List<Element> own =
        elements.stream().filter(e -> e.screen() == screen && e.other() == 0).toList();
    for (int i = 0; i < own.size(); i++) {
      double top = NODES + 70;
      if (aperture) {
        double at = x + 70 * (i - (own.size() - 1) / 2.0);
        canvas.line(x, top, at, top);
        part(own.get(i), at, top, at, GROUND);
        canvas.text(CircuitReport.describe(own.get(i)), at + 24, (top + GROUND) / 2, 12, Anchor.UP);
      } else {
        double step = (GROUND - top) / own.size();
        part(own.get(i), x, top + i * step, x, top + (i + 1) * step);
        canvas.text(
            CircuitReport.describe(own.get(i)), x + 18, top + (i + 0.5) * step, 12, Anchor.START);
      }
    }
    drawCoupling(
        elements.stream().filter(e -> e.screen() == screen && e.other() == screen + 1).toList(), x);
  }

  private void drawCoupling(List<Element> shared, double x) {
    for (int i = 0; i < shared.size(); i++) {
      Element element = shared.get(i);
      double y = NODES + 44 * (i - (shared.size() - 1) / 2.0);
      String label = CircuitReport.describe(element);
      if (element.role() == Role.BRIDGE) {
        canvas.line(x, NODES, x + 60, NODES, x + 60, y);
        canvas.line(x + PITCH, NODES, x + PITCH - 60, NODES, x + PITCH - 60, y);
        part(element, x + 60, y, x + PITCH - 60, y);
      } else {
        canvas.line(new double[] {x + 10, y, x + PITCH - 10, y}, Canvas.INK, 1, true);
      }
      canvas.text(
          element.role() == Role.BRIDGE ? label : "mutual " + label,
          x + PITCH / 2,
          y - 20,
          12,
          Anchor.MIDDLE);
    }
  }

  private void circle(double x, double y, double radius) {
    double[] points = new double[66];
    Arrays.setAll(
        points,
        at ->
            at % 2 == 0
                ? x + radius * Math.cos(Math.PI * at / 32)
                : y + radius * Math.sin(Math.PI * (at - 1) / 32));
    canvas.line(points);
  }

  /** A symbol midway along a wire. Its strokes are given along and across the wire. */
  private void part(Element element, double x0, double y0, double x1, double y1) {
    double length = Math.hypot(x1 - x0, y1 - y0);
    double ux = (x1 - x0) / length;
    double uy = (y1 - y0) / length;
    double half = element.symbol() == 'C' ? 4 : SYMBOL / 2;
    List<double[]> strokes =
        new ArrayList<>(
            List.of(
                new double[] {-length / 2, 0, -half, 0}, new double[] {half, 0, length / 2, 0}));
    if (element.symbol() == 'C') {
      strokes.addAll(
          List.of(new double[] {-half, -11, -half, 11}, new double[] {half, -11, half, 11}));
    } else if (element.symbol() == 'L') {
      double[] coil = new double[98];
      for (int at = 0; at < coil.length; at += 2) {
        coil[at] = -half + SYMBOL * at / 96;
        coil[at + 1] = -8 * Math.sqrt(Math.abs(Math.sin(Math.PI * at / 24)));
      }
      strokes.add(coil);
    } else {
      strokes.add(new Box(-half, -6, SYMBOL, 12).ring());
    }
    for (double[] stroke : strokes) {
      double[] points = new double[stroke.length];
      for (int at = 0; at < points.length; at += 2) {
        points[at] = (x0 + x1) / 2 + ux * stroke[at] - uy * stroke[at + 1];
        points[at + 1] = (y0 + y1) / 2 + uy * stroke[at] + ux * stroke[at + 1];
      }
      canvas.line(points);
    }
  }
}
