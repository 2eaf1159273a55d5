package org.floquetry.profile.internal.shape;

import java.util.List;
import java.util.function.DoubleFunction;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.closed.RoundSpectra;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.floquetry.profile.internal.geometry.Arcs;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Geometry;

/** A ring about the origin, or a disc if its inner radius is zero. */
public record Ring(double inner, double outer) implements Figure {

  private static final int HIGHEST_ORDER = 40;

  /** Periodic copies count as neighbours within this many outer radii. */
  private static final double NEIGHBOURHOOD = 6;

  /**
   * The square of the least effective gap between circles, over that of their radius. An empirical
   * value.
   */
  private static final double CURVATURE_GAP = 0.01;

  private static final Memo<String, Spectra> TABLES = new Memo<>(0.03, s -> 30_000L * s.count());

  @Override
  public Geometry geometry(List<Vector2> periods) {
    return geometry(periods, Placement.IDENTITY);
  }

  @Override
  public Geometry geometry(List<Vector2> periods, Placement placement) {
    return Outlines.polygon(
        circle(outer, placement), inner == 0 ? List.of() : List.of(circle(inner, placement)));
  }

  private static List<Vector2> circle(double radius, Placement placement) {
    return Arcs.ellipse(new Placement(radius, 0, 0, radius, Vector2.ZERO).then(placement));
  }

  private double gap(List<Vector2> periods) {
    Copies.requirePlane(periods);
    double gap = Double.POSITIVE_INFINITY;
    for (Vector2 copy : Copies.within(periods, NEIGHBOURHOOD * outer)) {
      if (copy.length() < 2 * outer * (1 - Copies.TOUCH)) {
        throw Copies.overlap(2 * outer, copy);
      }
      gap = Math.min(gap, copy.length() - 2 * outer);
    }
    return gap;
  }

  @Override
  public boolean hasClosedForms() {
    return true;
  }

  @Override
  public Basis basis(Surroundings around) {
    double gap = gap(around.periods());
    double width = inner == 0 ? 2 * outer : outer - inner;
    if (Degrees.isResistive(around, width)) {
      return meshed(around, Basis.Limits.NONE);
    }
    double aroundIt = Degrees.across(2 * outer, gap, around);
    // Circles come near each other at one point only, so the gap is wider on the whole.
    double meanGap = Math.sqrt(gap * gap + CURVATURE_GAP * outer * outer);
    double acrossIt =
        inner == 0 ? aroundIt : Degrees.across(width, Math.min(meanGap, inner), around) - 2;
    double afforded = 1;
    while (count((int) (afforded * aroundIt), (int) (afforded * acrossIt)) > Degrees.most(around)) {
      afforded *= Degrees.SHRINK;
    }
    if (Degrees.needsMesh(this, afforded, around)) {
      return meshed(around, Degrees.limits(2 * outer, gap));
    }
    int order = Math.max(2, (int) (afforded * aroundIt));
    int degree = Math.max(1, (int) (afforded * acrossIt));
    String key = this + " " + order + " " + degree;
    return new Basis(
        key,
        inner == 0
            ? reach -> RoundSpectra.disc(outer, order, degree)
            : kept(key, reach -> RoundSpectra.ring(inner, outer, order, degree, reach)),
        Math.max(
            Degrees.radius(width, degree, inner == 0 ? meanGap : Math.min(meanGap, inner), around),
            Degrees.radius(inner + outer, order, outer, around)),
        Degrees.narrowest(width, meanGap),
        List.of(),
        new Basis.Room(2 * outer, 2 * outer, gap),
        Degrees.limits(2 * outer, gap),
        inner == 0
            ? RoundSpectra.lowerOfDisc(order, degree, Math.max(1, (int) Degrees.lower(degree)))
            // Even and odd terms mix across a ring, so dropping one degree is check enough.
            : RoundSpectra.lowerOfRing(
                order,
                degree,
                Math.max(1, (int) Degrees.lower(order)),
                (int) (Degrees.CHECKED_SHARE * degree)));
  }

  private int count(int order, int degree) {
    return inner == 0 ? degree * (degree + 1) : (2 * order + 1) * (2 * degree + 1);
  }

  private static DoubleFunction<Spectra> kept(String key, DoubleFunction<Spectra> table) {
    return reach -> TABLES.get(key + " " + reach, () -> table.apply(reach));
  }

  @Override
  public Source pinned(List<String> names, int order) {
    if (inner == 0) {
      return Figure.super.pinned(names, order);
    }
    for (String name : names) {
      if (!name.equals("classic")) {
        throw Pinned.unknown(name, "a ring has classic");
      }
    }
    Checks.require(
        order >= 0 && order <= HIGHEST_ORDER,
        "The order is " + order + ". Give one from 0 to " + HIGHEST_ORDER + ".");
    String key = this + " classic " + order;
    return new Pinned(
        this,
        around -> {
          double width = outer - inner;
          double narrowest = Math.max(width / 2, Math.min(width, 4 * gap(around.periods())));
          return new Basis(
              key,
              kept(key, reach -> RoundSpectra.classicRing(inner, outer, order, reach)),
              Pinned.radius(around, narrowest),
              width,
              List.of(),
              new Basis.Room(2 * outer, 2 * outer, gap(around.periods())),
              Pinned.upTo(2 * (order + 1) / (inner + outer)),
              new Adaptation.Fixed());
        });
  }
}
