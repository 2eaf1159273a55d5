package org.floquetry.profile.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.closed.Factors.Classic;
import org.floquetry.fft.internal.closed.Factors.Polynomials;
import org.floquetry.fft.internal.closed.SeparableSpectra;
import org.floquetry.fft.internal.closed.SeparableSpectra.Product;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Geometry;

/** A rectangle about the origin, with products of Chebyshev polynomials as its profiles. */
public record Rectangle(double wx, double wy) implements Figure {

  /** Periodic copies count as neighbours within this many times the longer side. */
  private static final double NEIGHBOURHOOD = 2.5;

  /**
   * Copies are joined if they share an edge of this many times the tolerance for touching. Less is
   * a corner.
   */
  private static final double SHORTEST_CONTACT = 20;

  /** Lets in the pairs of degrees that lie just outside the ellipse. */
  private static final double ELLIPSE_MARGIN = 1.05;

  /**
   * Pinned profiles get a warning from this share of the estimated next resonance, which acts
   * before it is reached.
   */
  private static final double BELOW_RESONANCE = 0.9;

  /** The distances to the nearest copies that face its ends and its sides. */
  private record Gaps(double x, double y, boolean joined) {}

  @Override
  public Geometry geometry(List<Vector2> periods) {
    return Outlines.parallelogram(Vector2.ZERO, new Vector2(wx, 0), new Vector2(0, wy));
  }

  private Gaps gaps(List<Vector2> periods) {
    Copies.requirePlane(periods);
    double size = Math.max(wx, wy);
    double touch = Copies.TOUCH * size;
    double gapX = Double.POSITIVE_INFINITY;
    double gapY = Double.POSITIVE_INFINITY;
    boolean joined = false;
    for (Vector2 copy : Copies.within(periods, NEIGHBOURHOOD * size)) {
      double x = Math.abs(copy.x()) - wx;
      double y = Math.abs(copy.y()) - wy;
      if (x < -touch && y < -touch) {
        throw Copies.overlap(size, copy);
      }
      joined |= Math.max(x, y) < touch && Math.min(x, y) < -SHORTEST_CONTACT * touch;
      double distance = Math.hypot(Math.max(x, 0), Math.max(y, 0));
      // A copy that is offset along a side disturbs the field along that side too.
      gapX = x >= y || Math.abs(copy.x()) > touch ? Math.min(gapX, distance) : gapX;
      gapY = y >= x || Math.abs(copy.y()) > touch ? Math.min(gapY, distance) : gapY;
    }
    return new Gaps(gapX, gapY, joined);
  }

  @Override
  public boolean hasClosedForms() {
    return true;
  }

  @Override
  public Basis basis(Surroundings around) {
    Gaps gaps = gaps(around.periods());
    double size = Math.max(wx, wy);
    double gap = Math.min(gaps.x, gaps.y);
    boolean hairline = gap >= Copies.TOUCH * size && gap < Degrees.NARROWEST_GAP * size;
    if (gaps.joined || hairline || Degrees.isResistive(around, Math.min(wx, wy))) {
      return meshed(around, Basis.Limits.NONE);
    }
    // The ends of a long rectangle disturb its current over about its width.
    double degreeX = Degrees.across(wx, Math.min(gaps.x, 2 * wy), around);
    double degreeY = Degrees.across(wy, Math.min(gaps.y, 2 * wx), around);
    double afforded = 1;
    while (products(afforded * degreeX, afforded * degreeY).size() > Degrees.most(around)) {
      afforded *= Degrees.SHRINK;
    }
    if (Degrees.needsMesh(this, afforded, around)) {
      return meshed(around, Degrees.limits(size, gap));
    }
    double lowerX = Degrees.lower(afforded * degreeX);
    double lowerY = Degrees.lower(afforded * degreeY);
    List<Product> products = products(afforded * degreeX, afforded * degreeY);
    Polynomials inX = new Polynomials(wx, (int) (afforded * degreeX), true);
    Polynomials inY = new Polynomials(wy, (int) (afforded * degreeY), true);
    Spectra spectra = new SeparableSpectra(inX, inY, products);
    return new Basis(
        this + " " + products.hashCode() + " " + inX + inY,
        reach -> spectra,
        Math.max(
            Degrees.forCorners(size, around),
            Math.max(
                Degrees.radius(wx, inX.degree(), gaps.x, around),
                Degrees.radius(wy, inY.degree(), gaps.y, around))),
        narrowest(gaps),
        List.of(),
        room(gaps),
        Degrees.limits(size, gap),
        Adaptation.Nested.of(
            products,
            p -> within(inX.degreeOf(p.memberX()), lowerX, inY.degreeOf(p.memberY()), lowerY)));
  }

  /**
   * Whether the degrees (m, n) lie within the ellipse with these half-axes. The two dipole
   * currents, with m + n = 1, always do.
   */
  private static boolean within(int m, double degreeX, int n, double degreeY) {
    return m + n <= 1
        || Math.hypot(m / Math.max(1, degreeX), n / Math.max(1, degreeY)) <= ELLIPSE_MARGIN;
  }

  private double narrowest(Gaps gaps) {
    return Degrees.narrowest(Math.min(wx, wy), Math.min(gaps.x, gaps.y));
  }

  private Basis.Room room(Gaps gaps) {
    return new Basis.Room(wx, wy, Math.min(gaps.x, gaps.y));
  }

  /**
   * For each charge pattern Tₘ(x) Tₙ(y) within the ellipse of degrees, the current along x and the
   * current along y that carry it. A combination of the two is a loop with no charge.
   */
  private List<Product> products(double degreeX, double degreeY) {
    Polynomials inX = new Polynomials(wx, (int) degreeX, true);
    Polynomials inY = new Polynomials(wy, (int) degreeY, true);
    List<Product> products = new ArrayList<>();
    for (int m = 0; m <= inX.degree(); m++) {
      for (int n = 0; n <= inY.degree() && within(m, degreeX, n, degreeY); n++) {
        if (m > 0) {
          products.add(new Product(true, inX.toward(m), inY.along(n)));
        }
        if (n > 0) {
          products.add(new Product(false, inX.along(m), inY.toward(n)));
        }
      }
    }
    return products;
  }

  @Override
  public Source pinned(List<String> names, int order) {
    List<Product> products =
        names.stream().map(name -> new Product(true, member(name), Classic.CONSTANT)).toList();
    Spectra spectra = new SeparableSpectra(new Classic(wx), new Classic(wy), products);
    double halfWaves = names.contains("odd") && names.size() > 1 ? 3 : 2;
    return new Pinned(
        this,
        around -> {
          Gaps gaps = gaps(around.periods());
          double narrowest =
              Math.max(
                  Math.min(wx, wy) / 4, Math.min(Math.min(wx, wy), 4 * Math.min(gaps.x, gaps.y)));
          return new Basis(
              this + " " + names,
              reach -> spectra,
              Pinned.radius(around, narrowest),
              narrowest(gaps),
              List.of(),
              room(gaps),
              Pinned.upTo(BELOW_RESONANCE * Math.PI * Math.min(halfWaves / wx, 1 / wy)),
              new Adaptation.Fixed());
        });
  }

  private static int member(String name) {
    return switch (name) {
      case "classic" -> Classic.EDGED_COSINE;
      case "cosine" -> Classic.COSINE;
      case "odd" -> Classic.EDGED_SINE;
      default -> throw Pinned.unknown(name, "a rectangle has classic, cosine and odd");
    };
  }
}
