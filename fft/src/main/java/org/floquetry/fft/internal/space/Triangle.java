package org.floquetry.fft.internal.space;

import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/** Three corners, counter-clockwise. */
public record Triangle(Vector2 a, Vector2 b, Vector2 c) {
  /** A corner by its index, counted on around the triangle. */
  public Vector2 corner(int index) {
    return index % 3 == 0 ? a : index % 3 == 1 ? b : c;
  }

  public double area() {
    return b.minus(a).cross(c.minus(a)) / 2;
  }

  public Vector2 centroid() {
    return new Vector2((a.x() + b.x() + c.x()) / 3, (a.y() + b.y() + c.y()) / 3);
  }

  /** The mean squared distance of its points from its centroid. */
  public double spread() {
    return (b.minus(a).dot(b.minus(a)) + c.minus(b).dot(c.minus(b)) + a.minus(c).dot(a.minus(c)))
        / 36;
  }

  /** The same triangle, with its shortest side opposite the first corner. */
  public Triangle fromSharpestCorner() {
    double ab = b.minus(a).length();
    double bc = c.minus(b).length();
    double ca = a.minus(c).length();
    if (bc <= ab && bc <= ca) {
      return this;
    }
    return ca <= ab ? new Triangle(b, c, a) : new Triangle(c, a, b);
  }

  /** Its image under an affine map, still counter-clockwise if the map mirrors. */
  public Triangle moved(Placement map) {
    return map.determinant() > 0
        ? new Triangle(map.point(a), map.point(b), map.point(c))
        : new Triangle(map.point(a), map.point(c), map.point(b));
  }
}
