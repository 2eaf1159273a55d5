package org.floquetry.profile.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.closed.Factors;
import org.floquetry.fft.internal.closed.Factors.Harmonics;
import org.floquetry.fft.internal.closed.Factors.Polynomials;
import org.floquetry.fft.internal.closed.SeparableSpectra;
import org.floquetry.fft.internal.closed.SeparableSpectra.Product;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.floquetry.profile.internal.geometry.Copies;
import org.locationtech.jts.geom.Geometry;

/**
 * An endless strip or slit along x. Its pinned profiles are those of Molero et al. 2016, eq. (7).
 */
public record Strip(double width) implements Figure {
  private static final Vector2 ALONG = new Vector2(1, 0);

  /**
   * A lattice vector along the strip is sought up to this many times the lattice's longer vector.
   */
  private static final double LONGEST_PERIOD = 8;

  /**
   * By level of accuracy, a harmonic along the strip is kept unless it decays by more nepers than
   * this on the way to the next screen.
   */
  private static final double[] COUPLED_DECAY = {2, 3.5, 5, 6};

  /**
   * The factor on the degree in a 1-D grating, where profiles and harmonics are cheap. This and the
   * factors below are empirical: larger ones cost time and lower the error.
   */
  private static final double GRATING_DEGREE = 1.5;

  /** The factor on the length of the harmonic sum in a 1-D grating. */
  private static final double GRATING_RADIUS = 8;

  /**
   * The factor on the degree for a resistive edge or one at a wall, in a 1-D grating and on a 2-D
   * lattice.
   */
  private static final double BLUNT_DEGREE_1D = 4;

  private static final double BLUNT_DEGREE_2D = 1.5;

  /** The factor on the most profiles that a strip may have. */
  private static final double MORE_PROFILES = 1.5;

  /**
   * The factor on the length of the sum for pinned profiles, in a 1-D grating and on a 2-D lattice.
   */
  private static final double PINNED_RADIUS_1D = 4;

  private static final double PINNED_RADIUS_2D = 0.4;

  /**
   * Gratings that cross at a smaller sine than this keep their closed forms. Each strip is then
   * over three periods long, which makes its mesh slow, and its current varies gently along it.
   */
  private static final double LEAST_MESHED_SLANT = 0.3;

  /** The period along the strip, and the distance from one strip to the next. */
  private record Grating(double period, double pitch) {}

  private Grating grating(List<Vector2> periods) {
    Vector2 first = periods.get(0);
    Grating grating = null;
    if (periods.size() == 1 && Math.abs(first.x()) < 1e-9 * first.length()) {
      grating = new Grating(first.length(), first.length());
    } else if (periods.size() == 2) {
      double longest = LONGEST_PERIOD * Math.max(first.length(), periods.get(1).length());
      for (Vector2 vector : Copies.within(periods, longest)) {
        if (grating == null && Math.abs(vector.y()) < Copies.TOUCH * vector.length()) {
          grating =
              new Grating(vector.length(), Math.abs(first.cross(periods.get(1))) / vector.length());
        }
      }
    }
    if (grating == null) {
      throw new DesignException(
          "The strip does not run along the lattice, so it cannot repeat from cell to cell. In a"
              + " 1-D grating leave it along x; otherwise turn it onto a lattice vector.");
    }
    if (width > grating.pitch * (1 + Copies.TOUCH)) {
      throw Copies.overlap(width, new Vector2(0, grating.pitch));
    }
    return grating;
  }

  /** The shortest period of a lattice along x. */
  static double periodAlong(List<Vector2> periods) {
    return new Strip(0).grating(periods).period;
  }

  @Override
  public Geometry geometry(List<Vector2> periods) {
    return new Rectangle(grating(periods).period, width).geometry(periods);
  }

  @Override
  public boolean isEndless() {
    return true;
  }

  @Override
  public boolean hasClosedForms() {
    return true;
  }

  @Override
  public Basis basis(Surroundings around) {
    Grating grating = grating(around.periods());
    return beside(grating.pitch - width, around);
  }

  /** Its profiles, where the nearest other strip lies at a given distance. */
  Basis beside(double gap, Surroundings around) {
    Grating grating = grating(around.periods());
    boolean oneD = around.periods().size() == 1;
    // Only another screen can make the current vary along the strip.
    double coupled = around.byLevel(COUPLED_DECAY) / around.screenGap();
    double fastest =
        oneD || coupled == 0 ? 0 : around.slant() * (coupled + 2 * around.wavenumber());
    double degree =
        (oneD ? GRATING_DEGREE : 1)
            * Degrees.across(width, gap < Copies.TOUCH * width ? width : gap, around);
    boolean resistive = Degrees.isResistive(around, width);
    // The polynomials have the singularity of a knife edge, and need more terms for any other.
    degree *= resistive || around.walled() ? (oneD ? BLUNT_DEGREE_1D : BLUNT_DEGREE_2D) : 1;
    double afforded = 1;
    double order = Degrees.boost(around) * fastest * grating.period / (2 * Math.PI);
    while ((2 * (int) (afforded * order) + 1) * (2 * (int) (afforded * degree) + 1)
        > MORE_PROFILES * Degrees.most(around)) {
      afforded *= Degrees.SHRINK;
    }
    Harmonics inX = new Harmonics(grating.period, (int) (afforded * order));
    int across = Math.max(2, (int) (afforded * degree));
    if (gap < Copies.TOUCH * width && !around.walled()) {
      return wholeSheet(
          inX, new Harmonics(grating.pitch, oneD ? 4 * across : Math.max(1, inX.order())));
    }
    if (!oneD && around.slant() > LEAST_MESHED_SLANT && Degrees.needsMesh(this, afforded, around)) {
      return meshed(around, Basis.Limits.NONE);
    }
    Polynomials inY = new Polynomials(width, across, !resistive || around.aperture());
    List<Product> products = new ArrayList<>();
    for (int m = 0; m < inX.count(); m++) {
      for (int n = 0; n <= across; n++) {
        products.add(new Product(true, m, inY.along(n)));
        if (n > 0) {
          products.add(new Product(false, m, inY.toward(n)));
        }
      }
    }
    double clear = around.walled() ? width : gap;
    double radius = (oneD ? GRATING_RADIUS : 1) * Degrees.radius(width, across, clear, around);
    Adaptation lower =
        Adaptation.Nested.of(
            products,
            p ->
                (p.memberX() + 1) / 2 <= (int) (Degrees.CHECKED_SHARE * inX.order())
                    && inY.degreeOf(p.memberY()) <= Math.max(1, Degrees.lower(across)));
    return basis(inX, inY, products, radius, gap, Degrees.limits(width, clear), lower);
  }

  /** Strips that touch leave no edge, so their profiles are the harmonics themselves. */
  private static Basis wholeSheet(Harmonics inX, Harmonics inY) {
    List<Product> products = new ArrayList<>();
    for (int m = 0; m < inX.count(); m++) {
      for (int n = 0; n < inY.count(); n++) {
        products.addAll(List.of(new Product(true, m, n), new Product(false, m, n)));
      }
    }
    Spectra spectra = new SeparableSpectra(inX, inY, products);
    double fastest =
        2 * Math.PI * Math.hypot(inX.order() / inX.period(), inY.order() / inY.period());
    return new Basis(
        inX + " " + inY,
        reach -> spectra,
        4 * fastest,
        inY.period(),
        List.of(ALONG, new Vector2(0, 1)),
        Basis.Room.NONE,
        Basis.Limits.NONE,
        new Adaptation.Fixed());
  }

  private Basis basis(
      Factors inX,
      Factors inY,
      List<Product> products,
      double radius,
      double gap,
      Basis.Limits limits,
      Adaptation adaptation) {
    Spectra spectra = new SeparableSpectra(inX, inY, products);
    return new Basis(
        inX + " " + inY + " " + products.hashCode(),
        reach -> spectra,
        radius,
        Degrees.narrowest(width, gap),
        List.of(ALONG),
        Basis.Room.NONE,
        limits,
        adaptation);
  }

  @Override
  public Source pinned(List<String> names, int order) {
    for (String name : names) {
      if (!List.of("te", "tm", "classic").contains(name)) {
        throw Pinned.unknown(name, "a strip has te, tm and classic");
      }
    }
    Polynomials inY = new Polynomials(width, 1, true);
    return new Pinned(
        this,
        around -> {
          Grating grating = grating(around.periods());
          List<Product> products = new ArrayList<>();
          if (names.contains("classic") || names.contains(around.aperture() ? "tm" : "te")) {
            products.add(new Product(true, 0, inY.along(0)));
          }
          if (names.contains("classic") || names.contains(around.aperture() ? "te" : "tm")) {
            products.add(new Product(false, 0, inY.toward(1)));
          }
          double narrowest = Math.max(width / 4, Math.min(width, 4 * (grating.pitch - width)));
          double radius =
              (around.periods().size() == 1 ? PINNED_RADIUS_1D : PINNED_RADIUS_2D)
                  * Pinned.radius(around, narrowest);
          return basis(
              new Harmonics(grating.period, 0),
              inY,
              products,
              radius,
              grating.pitch - width,
              Pinned.upTo(Math.PI / width),
              new Adaptation.Fixed());
        });
  }
}
