package org.floquetry.profile.internal.geometry;

import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Envelope;

/** A directed piece of an outline, with the inside on its left. */
public record Segment(Vector2 from, Vector2 to) {
  public Vector2 span() {
    return to.minus(from);
  }

  public double length() {
    return span().length();
  }

  public Vector2 at(double share) {
    return from.plus(span().times(share));
  }

  /** The unit normal toward the inside. */
  public Vector2 inward() {
    Vector2 span = span();
    return new Vector2(-span.y(), span.x()).times(1 / span.length());
  }

  /** How far along the segment its nearest point to another lies, from 0 to 1. */
  double nearest(Vector2 point) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (point.x() - from.x()) * dx + (point.y() - from.y()) * dy;
    double share = along / (dx * dx + dy * dy);
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }

  public double distance(Vector2 point) {
    double share = nearest(point);
    double dx = from.x() + share * (to.x() - from.x()) - point.x();
    double dy = from.y() + share * (to.y() - from.y()) - point.y();
    return Math.sqrt(dx * dx + dy * dy);
  }

  public Segment shifted(Vector2 shift) {
    return new Segment(from.plus(shift), to.plus(shift));
  }

  Segment moved(Placement map) {
    return new Segment(map.point(from), map.point(to));
  }

  public Envelope envelope() {
    return new Envelope(from.x(), to.x(), from.y(), to.y());
  }
}
