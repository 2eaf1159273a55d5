package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.floquetry.fft.internal.affine.Vector2;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Segments in an R-tree, so that those near a point are found without a look at all. Immutable. */
public final class SegmentIndex {
  private final List<Segment> segments;
  private final STRtree tree = new STRtree();
  private final double shortest;

  public SegmentIndex(List<Segment> segments) {
    this.segments = List.copyOf(segments);
    for (int i = 0; i < segments.size(); i++) {
      tree.insert(segments.get(i).envelope(), i);
    }
    tree.build();
    shortest = segments.stream().mapToDouble(Segment::length).filter(l -> l > 0).min().orElse(1);
  }

  /** Visits the positions in the list of the segments that are nearer to a point than a radius. */
  void forEachNear(Vector2 point, double radius, IntConsumer visitor) {
    Envelope box = new Envelope(Outlines.coordinate(point));
    box.expandBy(radius);
    tree.query(
        box,
        item -> {
          if (segments.get((Integer) item).distance(point) < radius) {
            visitor.accept((Integer) item);
          }
        });
  }

  /** The segments that are nearer to a point than a radius. */
  public List<Segment> near(Vector2 point, double radius) {
    List<Segment> found = new ArrayList<>();
    forEachNear(point, radius, i -> found.add(segments.get(i)));
    return found;
  }

  /** The segments that may come within a distance of another: all that do, and some more. */
  public List<Segment> beside(Segment other, double distance) {
    Envelope box = other.envelope();
    box.expandBy(distance);
    List<Segment> found = new ArrayList<>();
    tree.query(box, item -> found.add(segments.get((Integer) item)));
    return found;
  }

  public boolean touches(Vector2 point, double radius) {
    return !near(point, radius).isEmpty();
  }

  /** The position of the first of the segments that are nearest to a point, or −1 if none is. */
  int nearest(Vector2 point) {
    List<Integer> found = new ArrayList<>();
    for (double radius = shortest; found.isEmpty() && Double.isFinite(radius); radius *= 3) {
      forEachNear(point, radius, found::add);
    }
    return found.stream()
        .sorted()
        .min(Comparator.comparingDouble(i -> segments.get(i).distance(point)))
        .orElse(-1);
  }

  /** The distance to the nearest segment, or infinity. */
  double distance(Vector2 point) {
    return segments.isEmpty()
        ? Double.POSITIVE_INFINITY
        : segments.get(nearest(point)).distance(point);
  }
}
