package org.floquetry.design.internal.figure;

import static org.floquetry.base.internal.runtime.Words.brief;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.design.internal.plot.Canvas;
import org.floquetry.design.internal.plot.Canvas.Anchor;
import org.floquetry.design.internal.plot.Canvas.Box;
import org.floquetry.design.internal.plot.Picture;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;

/** A section through a stack, front at the top, with each item described beside it. */
public final class StackPlot {
  private static final int MOST_ITEMS = 60;
  private static final int DIELECTRIC = 0xcfe3d4;
  private static final int OTHER_SHEET = 0x777777;
  private static final int LEFT = 10;
  private static final int WIDTH = 200;
  private static final int ROW = 20;

  /** The starts and ends of the pieces of a row, as shares of its width. */
  private static final List<Double> SOLID = List.of(0.0, 1.0);

  private static final List<Double> OPENINGS =
      List.of(0.0, 0.12, 0.21, 0.455, 0.545, 0.79, 0.88, 1.0);
  private static final List<Double> PATCHES = List.of(0.06, 0.27, 0.395, 0.605, 0.73, 0.94);

  private record Row(String label, double height, int colour, List<Double> ends) {}

  private final List<Row> rows = new ArrayList<>();

  /** The indices of the rows that have vias. */
  private final Set<Integer> drilled = new HashSet<>();

  private StackPlot() {}

  public static Picture of(ParsedDesign design) {
    StackPlot plot = new StackPlot();
    HalfSpaces sides = HalfSpaces.of(design.stack().internal());
    List<Item> items = design.items();
    plot.addSpace("Front (side 1), where the wave arrives: " + words(sides.front()));
    double thickest =
        items.stream()
            .mapToDouble(item -> item instanceof Item.Layer layer ? layer.thickness() : 0)
            .max()
            .orElse(0);
    for (int i = 0; i < Math.min(MOST_ITEMS, items.size()); i++) {
      plot.add(i + 1, items.get(i), thickest);
    }
    if (items.size() > MOST_ITEMS) {
      plot.addSpace("… and " + (items.size() - MOST_ITEMS) + " more items");
    }
    sides
        .back()
        .ifPresentOrElse(
            back -> plot.addSpace("Back (side 2): " + words(back)),
            () ->
                plot.rows.add(
                    new Row(
                        "Back: " + wall(design.stack().internal().back()),
                        ROW,
                        Canvas.INK,
                        SOLID)));
    return new Picture(
        886, (int) plot.rows.stream().mapToDouble(Row::height).sum() + 8, plot::draw);
  }

  private static String wall(Back back) {
    if (back instanceof Back.Grooved groove) {
      return "grooves "
          + brief(groove.width() * 1e3)
          + " mm wide and "
          + brief(groove.depth() * 1e3)
          + " mm deep, "
          + words(groove.filling());
    }
    return back == Back.Wall.ELECTRIC ? "ground" : back.isGround() ? "lossy ground" : "magnetic";
  }

  private void addSpace(String label) {
    rows.add(new Row(label, 1.5 * ROW, 0, List.of()));
  }

  private void add(int number, Item item, double thickest) {
    if (item instanceof Item.Layer layer) {
      double height = ROW * (1 + (thickest > 0 ? 1.5 * layer.thickness() / thickest : 0));
      String label =
          number
              + ". Layer: "
              + brief(layer.thickness() * 1e3)
              + " mm, "
              + words(layer.medium())
              + ScreenPlot.counted(layer.vias().size(), "via");
      boolean empty = layer.medium().equals(Medium.VACUUM);
      rows.add(new Row(label, height, empty ? 0xf1f4f8 : DIELECTRIC, SOLID));
      if (!layer.vias().isEmpty()) {
        drilled.add(rows.size() - 1);
      }
    } else if (item instanceof Item.Screen screen) {
      List<Double> ends = screen.aperture() ? OPENINGS : PATCHES;
      double thickness = screen.metal().thickness();
      String thick = thickness > 0 ? ", " + brief(thickness * 1e3) + " mm thick" : "";
      rows.add(
          new Row(number + ". " + ScreenPlot.name(screen) + thick, 14, ScreenPlot.METAL, ends));
    } else {
      rows.add(
          new Row(
              number
                  + (item instanceof Item.Block ? ". Full-wave block: " : ". Sheet: ")
                  + item.place().replaceFirst("(?s).*, (line \\d+)", "$1"),
              14,
              OTHER_SHEET,
              SOLID));
    }
  }

  private static String words(Medium medium) {
    List<String> words = new ArrayList<>(medium.internal().traits());
    if (!medium.internal().isDispersive()) {
      words.add(0, "εr = " + brief(medium.epsr()) + (medium.isLossless() ? "" : ", lossy"));
    }
    return String.join(", ", words);
  }

  private void draw(Canvas canvas) {
    double top = 4;
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      for (int at = 0; at < row.ends.size(); at += 2) {
        double from = row.ends.get(at);
        Box piece =
            new Box(LEFT + WIDTH * from, top, WIDTH * (row.ends.get(at + 1) - from), row.height);
        canvas.fill(List.of(piece.ring()), row.colour);
        canvas.line(piece.ring(), OTHER_SHEET, 0.5, false);
      }
      for (int at = 0; at < PATCHES.size() && drilled.contains(index); at += 2) {
        double centre = LEFT + WIDTH * (PATCHES.get(at) + 0.03);
        canvas.fill(List.of(new Box(centre - 2, top, 4, row.height).ring()), ScreenPlot.VIA);
      }
      canvas.text(row.label, LEFT + WIDTH + 16, top + row.height / 2, 13, Anchor.START);
      top += row.height;
    }
    double middle = LEFT + WIDTH / 2.0;
    canvas.line(middle, 4, middle, 28);
    canvas.line(middle - 4, 21, middle, 28, middle + 4, 21);
    canvas.text("z", middle + 10, 14, 13, Anchor.START);
  }
}
