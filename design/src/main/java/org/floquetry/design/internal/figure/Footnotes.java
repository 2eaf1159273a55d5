package org.floquetry.design.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.floquetry.design.internal.plot.Canvas;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.ErrorEstimate;

/** Sets warnings under a picture, which is often passed on without the console's output. */
public final class Footnotes {
  private static final int MOST_LINES = 8;
  private static final int LINE = 16;
  private static final int MARGIN = 20;

  /** The width, in points, that is allowed for a character when lines are wrapped. */
  private static final double CHARACTER = 7;

  private static final int SHADE = 0xfff3d6;
  private static final int PAPER = 0xffffff;

  private Footnotes() {}

  /** A picture with its estimated error, if it has one, and then its warnings. */
  public static Picture under(Picture picture, OptionalDouble error, List<String> warnings) {
    return under(
        ErrorEstimate.note(error).map(note -> noted(picture, note)).orElse(picture), warnings);
  }

  public static Picture under(Picture picture, List<String> warnings) {
    return warnings.isEmpty()
        ? picture
        : below(picture, wrap(warnings, (int) ((picture.width() - 2 * MARGIN) / CHARACTER)), SHADE);
  }

  /** A picture with one line of plain text under it. */
  public static Picture noted(Picture picture, String note) {
    return below(picture, List.of(note), PAPER);
  }

  private static Picture below(Picture picture, List<String> lines, int colour) {
    int height = LINE * lines.size() + (colour == PAPER ? LINE / 2 : LINE);
    return new Picture(
        picture.width(),
        picture.height() + height,
        canvas -> {
          picture.drawing().accept(canvas);
          canvas.fill(
              List.of(new Canvas.Box(0, picture.height(), picture.width(), height).ring()), colour);
          for (int i = 0; i < lines.size(); i++) {
            canvas.text(
                lines.get(i), MARGIN, picture.height() + LINE * (i + 1.0), 12, Canvas.Anchor.START);
          }
        });
  }

  private static List<String> wrap(List<String> warnings, int width) {
    Pattern line = Pattern.compile(".{1," + width + "}(?: |$)|.{" + width + "}");
    List<String> lines = new ArrayList<>();
    for (String warning : warnings) {
      line.matcher("Warning: " + Text.oneLine(warning))
          .results()
          .forEach(found -> lines.add(found.group().strip()));
    }
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES - 1, lines.size()).clear();
      lines.add("… The run printed the rest.");
    }
    return lines;
  }
}
