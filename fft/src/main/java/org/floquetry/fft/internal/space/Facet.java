package org.floquetry.fft.internal.space;

import static org.floquetry.fft.internal.space.ShortRangeKernel.P0;
import static org.floquetry.fft.internal.space.ShortRangeKernel.P1;
import static org.floquetry.fft.internal.space.ShortRangeKernel.P2;
import static org.floquetry.fft.internal.space.ShortRangeKernel.P3;
import static org.floquetry.fft.internal.space.ShortRangeKernel.P4;

import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A triangle made ready for the mean of a {@link ShortRangeKernel} between it and another.
 *
 * <p>Triangles that are close take quadrature points on one and the exact potential of the other
 * (Wilton et al., IEEE Trans. Antennas Propag. 32(3), 1984), both ways round. A triangle uses the
 * same points against all its neighbours, so their errors cancel wherever the total potential is
 * smooth, as it is on metal. Triangles further apart take points on both.
 */
public final class Facet {
  /** A triangle whose shortest side is under this share of both others is a sliver. */
  private static final double SLIVER = 0.437;

  /**
   * The distances between centroids, over the sum of the radii, from which six and from which three
   * points on each triangle give 1/R to about 0.1 %. They were found on random pairs of slivers.
   */
  private static final double APART = 1.27;

  private static final double FAR_APART = 2.57;

  /** The sum of the radii, over the range, up to which three points follow the polynomial. */
  private static final double SMALL = 0.37;

  /**
   * The symmetric rules of degree 4 and 2 (Dunavant, 1985): a barycentric coordinate and a weight.
   */
  private static final double[][] SIX_POINTS = {
    {0.445948490915965, 0.223381589678011}, {0.091576213509771, 0.109951743655322}
  };

  private static final double[][] THREE_POINTS = {{1.0 / 6, 1.0 / 3}};

  /** Gauss's rule of three points for the weight 2 s on [0, 1]: a node and its weight. */
  private static final double[][] ALONG_SLIVER = {
    {0.212340538239153, 0.139653959802908},
    {0.590533135559265, 0.458482212719173},
    {0.911412040487296, 0.401863827477919}
  };

  public final double x;
  public final double y;

  /** The distance from the centroid (x, y) to the furthest corner. */
  public final double radius;

  private final double area;

  /** For each side: its start, its unit direction and its length. */
  private final double[] sides = new double[15];

  /** For each quadrature point: its x, its y and its weight. */
  private final double[] fine;

  private final double[] coarse;

  public Facet(Triangle given) {
    Triangle triangle = given.fromSharpestCorner();
    Vector2 centroid = triangle.centroid();
    x = centroid.x();
    y = centroid.y();
    area = triangle.area();
    Vector2[] corners = {triangle.a(), triangle.b(), triangle.c()};
    double furthest = 0;
    for (int i = 0; i < 3; i++) {
      Vector2 span = corners[(i + 1) % 3].minus(corners[i]);
      double length = span.length();
      double[] side = {
        corners[i].x(), corners[i].y(), span.x() / length, span.y() / length, length
      };
      System.arraycopy(side, 0, sides, 5 * i, 5);
      furthest = Math.max(furthest, corners[i].minus(centroid).length());
    }
    radius = furthest;
    boolean sliver = sides[9] < SLIVER * Math.min(sides[4], sides[14]);
    fine = sliver ? alongSliver(triangle) : symmetric(corners, SIX_POINTS);
    coarse = symmetric(corners, THREE_POINTS);
  }

  private static double[] symmetric(Vector2[] corners, double[][] rule) {
    double[] points = new double[9 * rule.length];
    Vector2 sum = corners[0].plus(corners[1]).plus(corners[2]);
    for (int p = 0; p < 3 * rule.length; p++) {
      double share = rule[p / 3][0];
      Vector2 point = sum.times(share).plus(corners[p % 3].times(1 - 3 * share));
      points[3 * p] = point.x();
      points[3 * p + 1] = point.y();
      points[3 * p + 2] = rule[p / 3][1];
    }
    return points;
  }

  private static double[] alongSliver(Triangle triangle) {
    double[] points = new double[18];
    Vector2 base = triangle.c().minus(triangle.b());
    for (int p = 0; p < 6; p++) {
      Vector2 end = triangle.b().plus(base.times(GaussRule.of(2).node(p % 2)));
      Vector2 point = triangle.a().plus(end.minus(triangle.a()).times(ALONG_SLIVER[p / 2][0]));
      points[3 * p] = point.x();
      points[3 * p + 1] = point.y();
      points[3 * p + 2] = ALONG_SLIVER[p / 2][1] / 2;
    }
    return points;
  }

  /**
   * The mean of the kernel between this triangle and another that is shifted by (dx, dy).
   *
   * @param range that of the kernel, or infinity for the plain 1/R
   */
  public double mean(Facet other, double dx, double dy, double range) {
    double gapX = other.x + dx - x;
    double gapY = other.y + dy - y;
    double square = gapX * gapX + gapY * gapY;
    double radii = radius + other.radius;
    if (square >= (range + radii) * (range + radii)) {
      return 0;
    }
    if (square > FAR_APART * FAR_APART * radii * radii && radii < SMALL * range) {
      return betweenPoints(coarse, other.coarse, dx, dy, 1 / range);
    }
    if (square > APART * APART * radii * radii) {
      return betweenPoints(fine, other.fine, dx, dy, 1 / range);
    }
    return (other.meanPotential(fine, -dx, -dy, range) + meanPotential(other.fine, dx, dy, range))
        / 2;
  }

  /**
   * Writes the mean potential on this triangle of the divergence of a uniform field on another, for
   * fields along x and along y whose integral is one. That divergence lies on the other's sides.
   */
  void ofDivergence(Facet other, double range, double[] out) {
    out[0] = 0;
    out[1] = 0;
    GaussRule rule = GaussRule.of(3);
    double[] point = {0, 0, 1};
    for (int at = 0; at < other.sides.length; at += 5) {
      double spanX = other.sides[at + 2] * other.sides[at + 4];
      double spanY = other.sides[at + 3] * other.sides[at + 4];
      double mean = 0;
      for (int n = 0; n < rule.size(); n++) {
        point[0] = other.sides[at] + rule.node(n) * spanX;
        point[1] = other.sides[at + 1] + rule.node(n) * spanY;
        // The choice depends on the point alone, so both triangles beside a side get one value.
        double square = (point[0] - x) * (point[0] - x) + (point[1] - y) * (point[1] - y);
        boolean apart = square > FAR_APART * FAR_APART * radius * radius;
        mean +=
            rule.weight(n)
                * (apart
                    ? betweenPoints(fine, point, 0, 0, 1 / range)
                    : meanPotential(point, 0, 0, range));
      }
      out[0] -= spanY * mean / other.area;
      out[1] += spanX * mean / other.area;
    }
  }

  /** Whether any point of another triangle may lie within a range of this one. */
  boolean reaches(Facet other, double range) {
    double most = range + radius + other.radius;
    return (other.x - x) * (other.x - x) + (other.y - y) * (other.y - y) < most * most;
  }

  private static double betweenPoints(
      double[] first, double[] second, double dx, double dy, double inverseRange) {
    double sum = 0;
    for (int i = 0; i < first.length; i += 3) {
      double row = 0;
      for (int j = 0; j < second.length; j += 3) {
        double gapX = second[j] + dx - first[i];
        double gapY = second[j + 1] + dy - first[i + 1];
        row += second[j + 2] * ShortRangeKernel.at(gapX * gapX + gapY * gapY, inverseRange);
      }
      sum += first[i + 2] * row;
    }
    return sum;
  }

  private double meanPotential(double[] points, double dx, double dy, double range) {
    double sum = 0;
    for (int i = 0; i < points.length; i += 3) {
      sum += points[i + 2] * potential(points[i] + dx, points[i + 1] + dy, range);
    }
    return sum / area;
  }

  /**
   * The integral of the kernel over this triangle, seen from a point. Each side spans a wedge from
   * the point. Within the range the wedge has a closed form, and beyond it only its angle counts.
   */
  private double potential(double px, double py, double range) {
    double sum = 0;
    // The angles beyond the range are added up as the phase of a product of complex numbers.
    double re = 1;
    double im = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < sides.length; at += 5) {
      double toX = sides[at] - px;
      double toY = sides[at + 1] - py;
      double height = toX * sides[at + 3] - toY * sides[at + 2];
      if (height <= -range) {
        return 0;
      }
      nearest = height < nearest ? height : nearest;
      double start = toX * sides[at + 2] + toY * sides[at + 3];
      double end = start + sides[at + 4];
      double chord = height < range ? Math.sqrt(range * range - height * height) : 0;
      double from = clamped(-chord, start, end);
      double to = clamped(chord, start, end);
      if (to > from) {
        sum += height * withinRange(height * height, from, to, 1 / range);
      }
      if (from > start) {
        double cos = height * height + start * from;
        double sin = height * (from - start);
        double next = re * cos - im * sin;
        im = re * sin + im * cos;
        re = next;
      }
      if (end > to) {
        double cos = height * height + to * end;
        double sin = height * (end - to);
        double next = re * cos - im * sin;
        im = re * sin + im * cos;
        re = next;
      }
    }
    if (im == 0 && re > 0 && nearest < range / 2) {
      return sum;
    }
    // The phase is the arc of the range's circle that lies in the triangle. Near a whole turn or
    // none, rounding may give it either sign, and the distance from the sides tells which it is.
    double arc = phase(re, im);
    boolean wrapped = Math.abs(arc) < 1e-3 ? nearest > range / 2 : arc < 0;
    return sum + ShortRangeKernel.TOTAL * range * (wrapped ? arc + 2 * Math.PI : arc);
  }

  /** It is quicker than {@link Math#min} and {@link Math#max}, which must heed NaN and −0. */
  private static double clamped(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }

  /**
   * The phase of a complex number to 1e-10. In Java 17, {@link Math#atan2} takes five times as
   * long.
   */
  static double phase(double re, double im) {
    boolean steep = Math.abs(im) > Math.abs(re);
    double larger = Math.abs(steep ? im : re);
    double smaller = Math.abs(steep ? re : im);
    boolean diagonal = smaller > 0.4142 * larger;
    double t =
        diagonal ? (smaller - larger) / (smaller + larger) : smaller / (larger + Double.MIN_NORMAL);
    double s = t * t;
    double ss = s * s;
    double even =
        1 + ss * (1.0 / 5 + ss * (1.0 / 9 + ss * (1.0 / 13 + ss * (1.0 / 17 + ss * (1.0 / 21)))));
    double odd = 1.0 / 3 + ss * (1.0 / 7 + ss * (1.0 / 11 + ss * (1.0 / 15 + ss * (1.0 / 19))));
    double angle = t * (even - s * odd) + (diagonal ? Math.PI / 4 : 0);
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(re < 0 ? Math.PI - angle : angle, im);
  }

  /** The integral along a side of F(R)/R², where F is the integral of the kernel times R dR. */
  private static double withinRange(
      double heightSquared, double from, double to, double inverseRange) {
    double first = Math.sqrt(heightSquared + from * from);
    double last = Math.sqrt(heightSquared + to * to);
    double both = first + last;
    double length = to - from;
    double singular = both > length ? Math.log((both + length) / (both - length)) : 0;
    if (inverseRange == 0) {
      return singular;
    }
    return singular
        - polynomial(
            heightSquared * inverseRange * inverseRange, from * inverseRange, to * inverseRange);
  }

  /**
   * The polynomial's share of that integral, in units of the range. With u = h + s², it integrates
   * Σ Pₙ uⁿ / (2n + 2) over s, by Taylor's series about u = h.
   */
  private static double polynomial(double h, double from, double to) {
    double a0 = P0 / 2 + h * (P1 / 4 + h * (P2 / 6 + h * (P3 / 8 + h * (P4 / 10))));
    double a1 = P1 / 12 + h * (P2 / 9 + h * (P3 / 8 + h * (2 * P4 / 15)));
    double a2 = P2 / 30 + h * (3 * P3 / 40 + h * (3 * P4 / 25));
    double a3 = P3 / 56 + h * (2 * P4 / 35);
    double s = to * to;
    double t = from * from;
    return to * (a0 + s * (a1 + s * (a2 + s * (a3 + s * (P4 / 90)))))
        - from * (a0 + t * (a1 + t * (a2 + t * (a3 + t * (P4 / 90)))));
  }
}
