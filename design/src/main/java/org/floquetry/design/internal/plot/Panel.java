package org.floquetry.design.internal.plot;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.design.internal.plot.Canvas.Box;

/** One plot of a figure. */
public interface Panel {
  /** The room that a panel leaves on its right for a legend. */
  int LEGEND = 190;

  /** Draws the plot in a box, with its labels and legend around it. */
  void draw(Canvas canvas, Box box);

  /** The boxes of panels in rows of some columns. */
  static List<Box> boxes(int count, int columns) {
    double width = columns == 1 ? 620 : 440;
    double height = count > columns ? 230 : 380;
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int row = i / columns;
      boxes.add(
          new Box(
              76 + i % columns * (width + 76 + LEGEND), 62 + row * (height + 76), width, height));
    }
    return boxes;
  }

  /** Panels under one title, in rows of some columns. */
  static Picture figure(String title, int columns, List<? extends Panel> panels) {
    List<Box> boxes = boxes(panels.size(), columns);
    return new Picture(
        (int) boxes.get(Math.min(columns, boxes.size()) - 1).right() + LEGEND,
        (int) boxes.get(boxes.size() - 1).bottom() + 50,
        canvas -> {
          canvas.text(title, 76, 20, 16, Canvas.Anchor.START);
          for (int i = 0; i < panels.size(); i++) {
            panels.get(i).draw(canvas, boxes.get(i));
          }
        });
  }
}
