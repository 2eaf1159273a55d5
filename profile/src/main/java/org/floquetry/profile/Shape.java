package org.floquetry.profile;

import static org.floquetry.fft.internal.refusal.Checks.length;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.shape.Figure;
import org.floquetry.profile.internal.shape.Figures;
import org.floquetry.profile.internal.shape.PixelGrid;
import org.floquetry.profile.internal.shape.Rectangle;
import org.floquetry.profile.internal.shape.Ring;
import org.floquetry.profile.internal.shape.Strip;

/** The outline of an opening or of a piece of metal, about its own origin. Immutable. */
public final class Shape {
  private final Figure figure;

  Shape(Figure figure) {
    this.figure = figure;
  }

  /** A rectangle with these sides. */
  public static Shape rectangle(double wx, double wy) {
    return new Shape(new Rectangle(length("wx", wx), length("wy", wy)));
  }

  /** A ring between two radii. */
  public static Shape ring(double inner, double outer) {
    smaller("inner", length("inner", inner), "outer", length("outer", outer));
    return new Shape(new Ring(inner, outer));
  }

  /** A disc. */
  public static Shape disc(double radius) {
    return new Shape(new Ring(0, length("radius", radius)));
  }

  /** An endless strip or slit along x. */
  public static Shape strip(double width) {
    return new Shape(new Strip(length("width", width)));
  }

  /** Two bars along x and y, each {@code span} from tip to tip. */
  public static Shape cross(double span, double width) {
    smaller("width", length("width", width), "span", length("span", span));
    return union(rectangle(span, width), rectangle(width, span));
  }

  /** A square loop with this outer side. */
  public static Shape loop(double side, double width) {
    smaller("width", length("width", width), "half of side", length("side", side) / 2);
    return difference(rectangle(side, side), rectangle(side - 2 * width, side - 2 * width));
  }

  /** A cross with a bar of length {@code cap} across each tip, inside its span. */
  public static Shape jerusalem(double span, double width, double cap) {
    Shape arm = dogbone(span, width, cap);
    return union(arm, arm.rotated(Math.PI / 2));
  }

  /** A bar along x with a bar of length {@code cap} across each end, inside its span. */
  public static Shape dogbone(double span, double width, double cap) {
    smaller("width", length("width", width), "half of span", length("span", span) / 2);
    Shape end = rectangle(width, length("cap", cap));
    double offset = (span - width) / 2;
    return union(rectangle(span, width), end.shifted(offset, 0), end.shifted(-offset, 0));
  }

  /** A bowtie along x, {@code waist} wide at its centre and {@code flare} wide at both ends. */
  public static Shape bowtie(double length, double flare, double waist) {
    double x = length("length", length) / 2;
    double end = length("flare", flare) / 2;
    double middle = length("waist", waist) / 2;
    return polygon(
        new double[][] {{x, -end}, {x, end}, {0, middle}, {-x, end}, {-x, -end}, {0, -middle}});
  }

  /** Three arms, each {@code arm} from the centre to its tip. One points along +y. */
  public static Shape tripole(double arm, double width) {
    smaller("half of width", length("width", width) / 2, "arm", length("arm", arm));
    Shape up = rectangle(width, arm).shifted(0, arm / 2);
    return union(up, up.rotated(2 * Math.PI / 3), up.rotated(-2 * Math.PI / 3));
  }

  /** A ring with a parallel-sided gap on +x. */
  public static Shape splitRing(double inner, double outer, double gap) {
    Shape ring = ring(inner, outer);
    smaller("gap", length("gap", gap), "the outer diameter", 2 * outer);
    return difference(ring, rectangle(2 * outer, gap).shifted(outer, 0));
  }

  /** A hexagonal loop with this outer side, with corners on the y axis. */
  public static Shape hexagonalLoop(double side, double width) {
    double apothem = length("side", side) * Math.sqrt(0.75);
    smaller("width", length("width", width), "the distance from the centre to a side", apothem);
    return difference(hexagon(side), hexagon(side * (1 - width / apothem)));
  }

  private static Shape hexagon(double side) {
    double x = side * Math.sqrt(0.75);
    double y = side / 2;
    return polygon(new double[][] {{0, side}, {-x, y}, {-x, -y}, {0, -side}, {x, -y}, {x, y}});
  }

  /**
   * An endless square wave along x, with the lattice's period, high in the middle of the cell.
   *
   * @param height overall
   * @param width of the runs along x
   * @param riser the width of the runs along y
   */
  public static Shape meander(double height, double width, double riser) {
    smaller("width", length("width", width), "height", length("height", height));
    return new Shape(Figures.meander(height, width, length("riser", riser)));
  }

  /** A polygon with these (x, y) corners, in either sense. It must not cross itself. */
  public static Shape polygon(double[][] corners) {
    List<Vector2> points = new ArrayList<>();
    for (double[] corner : corners) {
      require(corner.length == 2, "A corner has " + corner.length + " coordinates. Give x and y.");
      points.add(new Vector2(corner[0], corner[1]));
    }
    return new Shape(Figures.polygon(points));
  }

  /**
   * The square pixels of this size that are set, centred on the origin. The first row has the
   * largest y.
   */
  public static Shape pixels(double size, boolean[][] rows) {
    return new Shape(PixelGrid.of(length("size", size), rows));
  }

  /** All that any of the shapes covers. */
  public static Shape union(Shape... shapes) {
    return new Shape(Figures.union(Arrays.stream(shapes).map(Shape::figure).toList()));
  }

  /** The first shape less the others. */
  public static Shape difference(Shape... shapes) {
    return new Shape(Figures.difference(Arrays.stream(shapes).map(Shape::figure).toList()));
  }

  /**
   * This shape turned from +x toward +y, as a member of another or as a support. Turn a whole
   * screen with {@link Profiles#rotated}, which keeps its profiles.
   */
  public Shape rotated(double radians) {
    return new Shape(Figures.moved(figure, Placement.IDENTITY.rotated(radians)));
  }

  /** This shape scaled about the origin. A negative factor mirrors it. */
  public Shape scaled(double x, double y) {
    return new Shape(Figures.moved(figure, Placement.IDENTITY.scaled(x, y)));
  }

  /** This shape shifted. */
  public Shape shifted(double x, double y) {
    return new Shape(Figures.moved(figure, Placement.IDENTITY.shifted(x, y)));
  }

  private static void smaller(String name, double value, String limitName, double limit) {
    require(
        value < limit,
        name
            + " is "
            + Words.exactMm(value)
            + ", and "
            + limitName
            + " is "
            + Words.exactMm(limit)
            + ". Make "
            + name
            + " the smaller.");
  }

  Figure figure() {
    return figure;
  }
}
