package org.floquetry.design.internal.plot;

import java.util.Base64;
import java.util.List;
import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.text.Text;

/** Writes SVG. It uses no ids, so several pictures may share a page. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();

  private SvgCanvas() {}

  static String render(Picture picture) {
    SvgCanvas canvas = new SvgCanvas();
    Box all = new Box(0, 0, picture.width(), picture.height());
    canvas
        .svg
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\" font-family=\"sans-serif\"")
        .append(viewport(all))
        .append(">\n");
    canvas.fill(List.of(all.ring()), 0xffffff);
    picture.drawing().accept(canvas);
    return canvas.svg.append("</svg>\n").toString();
  }

  private static String number(double value) {
    return Text.number(Math.rint(100 * value) / 100);
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + number(value) + "\"";
  }

  private static String area(Box box) {
    return attribute("x", box.left())
        + attribute("y", box.top())
        + attribute("width", box.width())
        + attribute("height", box.height());
  }

  private static String viewport(Box box) {
    return area(box)
        + " viewBox=\""
        + String.join(
            " ", number(box.left()), number(box.top()), number(box.width()), number(box.height()))
        + "\"";
  }

  private static String colour(int colour) {
    return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
  }

  private void startPath(List<double[]> lines) {
    svg.append("<path d=\"");
    for (double[] points : lines) {
      for (int at = 0; at < points.length; at += 2) {
        svg.append(at == 0 ? "M" : " ")
            .append(number(points[at]))
            .append(',')
            .append(number(points[at + 1]));
      }
    }
    svg.append('"');
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    startPath(List.of(points));
    svg.append(" fill=\"none\" stroke-linejoin=\"round\" stroke=\"")
        .append(colour(colour))
        .append('"');
    svg.append(attribute("stroke-width", width))
        .append(dashed ? " stroke-dasharray=\"6 4\"/>\n" : "/>\n");
  }

  @Override
  public void fill(List<double[]> rings, int colour) {
    startPath(rings);
    svg.append(" fill-rule=\"evenodd\" fill=\"").append(colour(colour)).append("\"/>\n");
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor) {
    svg.append("<text transform=\"translate(").append(number(x)).append(' ').append(number(y));
    svg.append(anchor == Anchor.UP ? ") rotate(-90)\"" : ")\"").append(attribute("y", 0.35 * size));
    svg.append(attribute("font-size", size))
        .append(" fill=\"")
        .append(colour(INK))
        .append("\" text-anchor=\"");
    svg.append(anchor == Anchor.START ? "start" : anchor == Anchor.END ? "end" : "middle");
    svg.append("\">").append(Text.markup(Text.oneLine(text))).append("</text>\n");
  }

  @Override
  public void image(int[] pixels, int columns, Box box) {
    svg.append("<image")
        .append(area(box))
        .append(" preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\"");
    svg.append(" href=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(PngCanvas.encode(pixels, columns)))
        .append("\"/>\n");
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    svg.append("<svg").append(viewport(box)).append(">\n");
    drawing.run();
    svg.append("</svg>\n");
  }
}
