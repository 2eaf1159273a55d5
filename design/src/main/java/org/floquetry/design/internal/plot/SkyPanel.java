package org.floquetry.design.internal.plot;

import java.util.List;

/**
 * Beams by their directions, as seen along the z axis. The distance from the centre is θ, and the
 * bearing is φ.
 *
 * @param beams the strongest first. Those that have a colour of their own are listed.
 */
public record SkyPanel(String title, List<Beam> beams) implements Panel {
  private static final int GRID = 0xcccccc;

  /** The radius, in points, of a beam that has all the power, and of one that has none. */
  private static final double WIDEST = 20;

  private static final double NARROWEST = 2;

  /**
   * A disc whose area is its share of the power.
   *
   * @param theta in radians, as is phi
   */
  public record Beam(String label, double theta, double phi, double power, int colour) {}

  @Override
  public void draw(Canvas canvas, Canvas.Box box) {
    double radius = Math.min(box.width(), box.height()) / 2;
    double x = box.left() + radius + WIDEST;
    double y = box.top() + radius + WIDEST / 2;
    canvas.text(title, box.left(), box.top() - 11, 13, Canvas.Anchor.START);
    for (int degrees = 30; degrees <= 90; degrees += 30) {
      double ring = radius * degrees / 90;
      canvas.line(circle(x, y, ring), degrees == 90 ? Canvas.INK : GRID, 1, false);
      canvas.text(degrees + "°", x - 0.5 * ring - 2, y + 0.87 * ring + 6, 11, Canvas.Anchor.END);
    }
    canvas.line(new double[] {x - radius, y, x + radius, y}, GRID, 1, false);
    canvas.line(new double[] {x, y - radius, x, y + radius}, GRID, 1, false);
    canvas.text("+x", x + radius + 5, y - 14, 12, Canvas.Anchor.START);
    canvas.text("+y", x + 5, y - radius + 10, 12, Canvas.Anchor.START);
    for (int at = 0; at < beams.size(); at++) {
      Beam beam = beams.get(at);
      double out = radius * beam.theta / (Math.PI / 2);
      int colour = Curve.rgb(beam.colour);
      double size = Math.max(NARROWEST, WIDEST * Math.sqrt(beam.power));
      canvas.fill(
          List.of(circle(x + out * Math.cos(beam.phi), y - out * Math.sin(beam.phi), size)),
          colour);
      if (at < Curve.COLOURS) {
        double row = box.top() + 8 + 17 * at;
        canvas.fill(List.of(circle(x + radius + 28, row, 5)), colour);
        canvas.text(beam.label, x + radius + 40, row, 12, Canvas.Anchor.START);
      }
    }
  }

  private static double[] circle(double x, double y, double radius) {
    int sides = 72;
    double[] points = new double[2 * sides + 2];
    for (int corner = 0; corner <= sides; corner++) {
      points[2 * corner] = x + radius * Math.cos(2 * Math.PI * corner / sides);
      points[2 * corner + 1] = y + radius * Math.sin(2 * Math.PI * corner / sides);
    }
    return points;
  }
}
