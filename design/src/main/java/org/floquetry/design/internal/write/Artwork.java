package org.floquetry.design.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.floquetry.design.internal.stackfile.Item;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.text.Text;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Panelling;

/**
 * One screen over some cells, in millimetres and seen with x to the right and y up.
 *
 * @param rings the openings of an aperture screen, or the metal of a patch screen
 * @param board the outline of the cells
 * @param loads the bodies of its loads
 * @param vias the holes of the vias beside it
 */
public record Artwork(
    int number,
    boolean aperture,
    List<List<Vector2>> rings,
    List<Vector2> board,
    List<List<Vector2>> loads,
    List<List<Vector2>> vias) {

  /** The artwork of a screen, on a board of this many cells along each lattice vector. */
  public static Artwork of(
      ParsedDesign design, int number, Item.Screen screen, int first, int second) {
    PartOutlines outlines = PartOutlines.of(design, number - 1);
    Panelling panel = new Panelling(outlines.cell().periods(), first, second);
    UnaryOperator<List<List<Vector2>>> repeated =
        rings ->
            rings.isEmpty()
                ? rings
                : panel.repeat(rings).stream().map(Artwork::inMillimetres).toList();
    return new Artwork(
        number,
        screen.aperture(),
        repeated.apply(outlines.etched()),
        inMillimetres(panel.board()),
        repeated.apply(outlines.loads()),
        repeated.apply(outlines.vias()));
  }

  private static List<Vector2> inMillimetres(List<Vector2> ring) {
    return ring.stream().map(point -> point.times(1e3)).toList();
  }

  private static String number(double millimetres) {
    return Text.coordinate(Math.rint(1e9 * millimetres) / 1e9);
  }

  private String name() {
    return (aperture ? "APERTURE_" : "PATCH_") + number;
  }

  /** Closed polylines in the dialect of release 12, with a layer for each screen. */
  public static void writeDxf(Writer out, List<Artwork> screens) throws IOException {
    out.write("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n");
    out.write("0\nSECTION\n2\nENTITIES\n");
    for (Artwork screen : screens) {
      writeLayer(out, screen.name(), screen.rings);
      writeLayer(out, "LOADS_" + screen.number, screen.loads);
      writeLayer(out, "VIAS_" + screen.number, screen.vias);
    }
    out.write("0\nENDSEC\n0\nEOF\n");
  }

  private static void writeLayer(Writer out, String name, List<List<Vector2>> rings)
      throws IOException {
    String layer = "8\n" + name + "\n";
    for (List<Vector2> ring : rings) {
      out.write("0\nPOLYLINE\n" + layer + "66\n1\n10\n0\n20\n0\n30\n0\n70\n1\n");
      for (Vector2 point : ring) {
        out.write(
            "0\nVERTEX\n"
                + layer
                + "10\n"
                + number(point.x())
                + "\n20\n"
                + number(point.y())
                + "\n30\n0\n");
      }
      out.write("0\nSEQEND\n" + layer);
    }
  }

  /** The screens side by side at true size, with the metal black. */
  public static void writeSvg(Writer out, List<Artwork> screens) throws IOException {
    List<Vector2> all = new ArrayList<>();
    screens.forEach(screen -> all.addAll(screen.board));
    screens.forEach(screen -> screen.rings.forEach(all::addAll));
    var x = all.stream().mapToDouble(Vector2::x).summaryStatistics();
    var y = all.stream().mapToDouble(point -> -point.y()).summaryStatistics();
    double pitch = 1.1 * (x.getMax() - x.getMin());
    String width = number(pitch * (screens.size() - 1) + x.getMax() - x.getMin());
    String height = number(y.getMax() - y.getMin());
    out.write(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + width
            + "mm\" height=\""
            + height
            + "mm\" viewBox=\""
            + String.join(" ", number(x.getMin()), number(y.getMin()), width, height)
            + "\">\n");
    for (int i = 0; i < screens.size(); i++) {
      Artwork screen = screens.get(i);
      out.write(
          "<g id=\""
              + screen.name()
              + "\" transform=\"translate("
              + number(i * pitch)
              + " 0) scale(1 -1)\">\n");
      out.write(
          path(List.of(screen.board), screen.aperture)
              + path(screen.rings, !screen.aperture)
              + (screen.loads.isEmpty() ? "" : path(screen.loads, "red"))
              + (screen.vias.isEmpty() ? "" : path(screen.vias, "blue"))
              + "</g>\n");
    }
    out.write("</svg>\n");
  }

  private static String path(List<List<Vector2>> rings, boolean metal) {
    return path(rings, metal ? "black" : "white");
  }

  private static String path(List<List<Vector2>> rings, String colour) {
    String points =
        rings.stream()
            .map(
                ring ->
                    ring.stream()
                        .map(p -> number(p.x()) + "," + number(p.y()))
                        .collect(Collectors.joining(" ", "M", "Z")))
            .collect(Collectors.joining());
    return "<path fill-rule=\"evenodd\" fill=\"" + colour + "\" d=\"" + points + "\"/>\n";
  }
}
