package org.floquetry.circuit.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/** The one or two vectors of a lattice, as the user gave them, and its reciprocal lattice. */
public record Cell(List<Vector2> periods) {

  /**
   * Periods that agree to this share are taken as equal, so 4.33 serves for 2.5 √3. It is half the
   * tolerance within which a shape touches its copies.
   */
  public static final double ROUNDING = 5e-5;

  /** Takes one reciprocal lattice vector. */
  @FunctionalInterface
  public interface Visitor {
    void visit(double gx, double gy);
  }

  public boolean isGrating() {
    return periods.size() == 1;
  }

  /** The area of the cell; for a 1-D grating, of a cell as long as it is wide. */
  public double area() {
    Vector2 first = periods.get(0);
    return isGrating() ? first.dot(first) : Math.abs(first.cross(periods.get(1)));
  }

  /** The shortest vectors that span the same lattice (Lagrange's reduction), shorter first. */
  public List<Vector2> shortestPeriods() {
    if (isGrating()) {
      return periods;
    }
    Vector2 shorter = periods.get(0);
    Vector2 longer = periods.get(1);
    while (true) {
      double along = longer.dot(shorter) / shorter.dot(shorter);
      longer = Math.abs(along) < 0.500001 ? longer : longer.minus(shorter.times(Math.rint(along)));
      if (longer.length() >= shorter.length() * (1 - 1e-9)) {
        return List.of(shorter, longer);
      }
      Vector2 swap = shorter;
      shorter = longer;
      longer = swap;
    }
  }

  /** The length of the shortest reciprocal lattice vector. */
  public double firstHarmonic() {
    return 2 * Math.PI * shortestPeriods().get(0).length() / area();
  }

  /** About how many harmonics lie within a radius. */
  public double harmonicsWithin(double radius) {
    double inOneRow = 2 * radius / firstHarmonic();
    return isGrating() ? inOneRow : Math.max(inOneRow, radius * radius * area() / (4 * Math.PI));
  }

  /** The first index of a harmonic, by the user's lattice vectors. */
  public int m(Vector2 harmonic) {
    return isGrating() ? 0 : (int) Math.round(harmonic.dot(periods.get(0)) / (2 * Math.PI));
  }

  /** Its second index. */
  public int n(Vector2 harmonic) {
    return (int) Math.round(harmonic.dot(periods.get(periods.size() - 1)) / (2 * Math.PI));
  }

  /** Every vector of a 2-D lattice, zero included, that lies within a distance of a point. */
  public List<Vector2> shiftsNear(Vector2 point, double distance) {
    Vector2 a = shortestPeriods().get(0);
    Vector2 b = shortestPeriods().get(1);
    double m = point.cross(b) / a.cross(b);
    double n = a.cross(point) / a.cross(b);
    double spreadM = distance * b.length() / area();
    double spreadN = distance * a.length() / area();
    List<Vector2> shifts = new ArrayList<>();
    for (int i = (int) Math.ceil(m - spreadM); i <= m + spreadM; i++) {
      for (int j = (int) Math.ceil(n - spreadN); j <= n + spreadN; j++) {
        Vector2 shift = i == 0 && j == 0 ? Vector2.ZERO : a.times(i).plus(b.times(j));
        if (shift.minus(point).length() <= distance) {
          shifts.add(shift);
        }
      }
    }
    return shifts;
  }

  /** Visits one of each pair ±G of reciprocal lattice vectors with 0 < |G| < radius. */
  public void forHalfOfHarmonics(double radius, Visitor visitor) {
    List<Vector2> basis = shortestPeriods();
    Vector2 a = basis.get(0);
    Vector2 b = isGrating() ? new Vector2(-a.y(), a.x()) : basis.get(1);
    double scale = 2 * Math.PI / a.cross(b);
    int mostM = (int) (radius * a.length() / (2 * Math.PI));
    int mostN = isGrating() ? 0 : (int) (radius * b.length() / (2 * Math.PI));
    for (int n = 0; n <= mostN; n++) {
      for (int m = n == 0 ? 1 : -mostM; m <= mostM; m++) {
        double gx = scale * (m * b.y() - n * a.y());
        double gy = scale * (n * a.x() - m * b.x());
        if (gx * gx + gy * gy < radius * radius) {
          visitor.visit(gx, gy);
        }
      }
    }
  }

  /** The longer of the two shortest periods. */
  public double longestPeriod() {
    return shortestPeriods().stream().mapToDouble(Vector2::length).max().orElse(0);
  }

  /** This lattice scaled and turned. A grating's vector stays at right angles to its strips. */
  public Cell moved(Placement map) {
    if (!isGrating()) {
      return new Cell(periods.stream().map(map::direction).toList());
    }
    Vector2 period = periods.get(0);
    Vector2 normal = map.inverse().transposed().direction(period.times(1 / period.dot(period)));
    return new Cell(List.of(normal.times(1 / normal.dot(normal))));
  }

  /** The lattice with one or two given reciprocal vectors. */
  public static Cell withHarmonics(List<Vector2> harmonics) {
    return new Cell(new Cell(harmonics).reciprocal());
  }

  /** The vectors of the reciprocal lattice that go with its periods. */
  public List<Vector2> reciprocal() {
    Vector2 a = periods.get(0);
    if (isGrating()) {
      return List.of(a.times(2 * Math.PI / a.dot(a)));
    }
    Vector2 b = periods.get(1);
    double scale = 2 * Math.PI / a.cross(b);
    return List.of(
        new Vector2(b.y(), -b.x()).times(scale), new Vector2(-a.y(), a.x()).times(scale));
  }

  /** Whether a wave repeats after a shift. */
  public static boolean repeats(Vector2 harmonic, Vector2 shift) {
    double turns = harmonic.dot(shift) / (2 * Math.PI);
    return 2 * Math.PI * Math.abs(turns - Math.rint(turns))
        <= ROUNDING * harmonic.length() * shift.length();
  }

  /** Whether a vector is one of its harmonics. */
  public boolean has(Vector2 harmonic) {
    Vector2 first = periods.get(0);
    return repeats(harmonic, first)
        && (isGrating()
            ? Math.abs(harmonic.cross(first)) <= ROUNDING * harmonic.length() * first.length()
            : repeats(harmonic, periods.get(1)));
  }

  /** Whether another lattice is this one, perhaps given by other vectors. */
  public boolean isSame(Cell other) {
    return other.reciprocal().stream().allMatch(this::has)
        && reciprocal().stream().allMatch(other::has);
  }

  /** The lattice of the harmonics that it shares with another, if any lies within a radius. */
  public Optional<Cell> shared(Cell other, double radius) {
    if (equals(other)) {
      return Optional.of(this);
    }
    List<Vector2> both = new ArrayList<>();
    forHalfOfHarmonics(
        radius,
        (gx, gy) -> {
          if (other.has(new Vector2(gx, gy))) {
            both.add(new Vector2(gx, gy));
          }
        });
    both.sort(Comparator.comparingDouble(Vector2::length));
    // The shortest, and the shortest that is not parallel to it, span all the others.
    return both.stream()
        .findFirst()
        .map(
            first ->
                withHarmonics(
                    Stream.concat(
                            Stream.of(first),
                            both.stream()
                                .filter(
                                    next ->
                                        Math.abs(next.cross(first))
                                            > ROUNDING * next.length() * first.length())
                                .limit(1))
                        .toList()));
  }
}
