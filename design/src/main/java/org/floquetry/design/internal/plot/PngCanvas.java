package org.floquetry.design.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.text.Text;

/** Draws with Java 2D, which needs no display. */
final class PngCanvas implements Canvas {
  private static final double PIXELS_PER_POINT = 1.25;

  private final Graphics2D graphics;

  private PngCanvas(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static byte[] render(Picture picture) {
    int width = (int) (PIXELS_PER_POINT * picture.width());
    int height = (int) (PIXELS_PER_POINT * picture.height());
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    requireFonts(graphics);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    picture.drawing().accept(new PngCanvas(graphics));
    return encode(image);
  }

  private static void requireFonts(Graphics2D graphics) {
    try {
      graphics.getFontMetrics();
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      throw new InputException(
          "A .png needs fonts, and this Java finds none. Install fontconfig and a font (Debian:"
              + " fontconfig, fonts-dejavu-core, libharfbuzz0b), or write .svg instead.");
    }
  }

  private static BufferedImage toImage(int[] pixels, int columns) {
    BufferedImage image =
        new BufferedImage(columns, pixels.length / columns, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, columns, image.getHeight(), pixels, 0, columns);
    return image;
  }

  static byte[] encode(int[] pixels, int columns) {
    return encode(toImage(pixels, columns));
  }

  private static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static Path2D path(List<double[]> lines) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (double[] points : lines) {
      path.moveTo(points[0], points[1]);
      for (int at = 2; at < points.length; at += 2) {
        path.lineTo(points[at], points[at + 1]);
      }
    }
    return path;
  }

  @Override
  public void line(double[] points, int colour, double width, boolean dashed) {
    float[] dashes = dashed ? new float[] {6, 4} : null;
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.setColor(new Color(colour));
    graphics.draw(path(List.of(points)));
  }

  @Override
  public void fill(List<double[]> rings, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(path(rings));
  }

  @Override
  public void text(String given, double x, double y, double size, Anchor anchor) {
    String text = Text.oneLine(given);
    AffineTransform before = graphics.getTransform();
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) size));
    graphics.setColor(new Color(INK));
    double width = graphics.getFontMetrics().getStringBounds(text, graphics).getWidth();
    graphics.translate(x, y);
    graphics.rotate(anchor == Anchor.UP ? -Math.PI / 2 : 0);
    double start = anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width : -width / 2;
    graphics.drawString(text, (float) start, (float) (0.35 * size));
    graphics.setTransform(before);
  }

  @Override
  public void image(int[] pixels, int columns, Box box) {
    BufferedImage image = toImage(pixels, columns);
    AffineTransform place = AffineTransform.getTranslateInstance(box.left(), box.top());
    place.scale(box.width() / columns, box.height() / image.getHeight());
    graphics.drawImage(image, place, null);
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    graphics.setClip(new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height()));
    drawing.run();
    graphics.setClip(null);
  }
}
