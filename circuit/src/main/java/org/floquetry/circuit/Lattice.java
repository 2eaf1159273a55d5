package org.floquetry.circuit;

import java.util.List;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;

/** The periods of a stack, or of one of its screens. Immutable. */
public final class Lattice {
  private final Cell cell;

  private Lattice(Vector2... periods) {
    cell = new Cell(List.of(periods));
  }

  /** The same period along x and y. */
  public static Lattice square(double period) {
    return rectangular(period, period);
  }

  /** Periods along x and y. */
  public static Lattice rectangular(double px, double py) {
    return skew(Checks.length("px", px), 0, 0, Checks.length("py", py));
  }

  /** Equilateral triangles with one side along x. */
  public static Lattice hexagonal(double spacing) {
    return skew(Checks.length("The spacing", spacing), 0, spacing / 2, spacing * Math.sqrt(0.75));
  }

  /** Any two lattice vectors that are not parallel. */
  public static Lattice skew(double a1x, double a1y, double a2x, double a2y) {
    Vector2 first = new Vector2(a1x, a1y);
    Vector2 second = new Vector2(a2x, a2y);
    double lengths = Checks.length("|a1|", first.length()) * Checks.length("|a2|", second.length());
    Checks.require(
        Math.abs(first.cross(second)) > 1e-4 * lengths,
        "The lattice vectors a1 and a2 are parallel. Give two that span the plane, or py alone"
            + " for a 1-D grating.");
    return new Lattice(first, second);
  }

  /** A 1-D grating, uniform along x. */
  public static Lattice grating(double py) {
    return new Lattice(new Vector2(0, Checks.length("py", py)));
  }

  /** The (x, y) of each lattice vector. A 1-D grating has one. */
  public double[][] vectors() {
    return cell.periods().stream().map(v -> new double[] {v.x(), v.y()}).toArray(double[][]::new);
  }

  Cell cell() {
    return cell;
  }
}
