package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The edge between metal and air: a region's outline less the seams that it shares with its copies.
 * It measures how narrow the region and the gaps beside it are.
 */
public final class Rim {
  /** Two walls face each other if the way along the rim is this much longer than across. */
  private static final double DETOUR = 6;

  /** A gap needs finer cells than a strip of its width only when it is this much narrower. */
  private static final double GAP_ALLOWANCE = 2;

  private static final double NARROW_SHARE = 0.04;
  private static final int SAMPLES = 400;

  /** The cosine of the smallest turn, 25°, that makes a corner. A curve's sides turn by less. */
  private static final double SHARP = 0.9;

  /**
   * How much finer than {@link #narrowest} a short gap or neck may be and still get its own cells.
   */
  private static final double FINEST_OVER_NARROWEST = 8;

  private final Region region;
  private final List<Mirror> mirrors;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Wall> own = new ArrayList<>();
  private final List<Segment> seams = new ArrayList<>();
  private final double widest;
  private final Sample narrowest;

  /** A segment, where it starts along its ring, and the ring's length. Copies have no ring. */
  private record Wall(Segment segment, int ring, double start, double perimeter) {}

  private record Sample(Vector2 point, double feature, double length) {}

  public Rim(Site site) {
    region = site.region();
    mirrors = Mirror.of(site);
    List<List<Vector2>> rings = Outlines.rings(region.geometry());
    List<Segment> all = new ArrayList<>();
    rings.forEach(ring -> all.addAll(segments(ring)));
    for (int r = 0; r < rings.size(); r++) {
      List<Segment> pieces = segments(withCopiedCorners(rings.get(r), all));
      double perimeter = pieces.stream().mapToDouble(Segment::length).sum();
      double start = 0;
      for (Segment piece : pieces) {
        if (touchesCopy(piece, all)) {
          seams.add(piece);
        } else {
          own.add(new Wall(piece, r, start, perimeter));
        }
        start += piece.length();
      }
    }
    walls.addAll(own);
    for (Vector2 tie : region.ties()) {
      own.forEach(wall -> walls.add(new Wall(wall.segment.shifted(tie), -1, 0, 0)));
    }
    // Only one sector is meshed, so it must suit what every sector faces.
    List<Segment> others = new ArrayList<>(site.walls());
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      List.copyOf(others).stream().map(mirrors.get(m)::image).forEach(others::add);
    }
    others.forEach(side -> walls.add(new Wall(side, -1, 0, 0)));
    double length = own.stream().mapToDouble(wall -> wall.segment.length()).sum();
    widest = Math.min(region.size(), 3 * region.geometry().getArea() / length);
    narrowest = percentile(length);
  }

  public static List<Segment> segments(List<Vector2> ring) {
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Segment segment = new Segment(ring.get(i), ring.get((i + 1) % ring.size()));
      if (segment.length() > 0) {
        segments.add(segment);
      }
    }
    return segments;
  }

  /** A ring with a point wherever a segment of a touching copy starts or ends on it. */
  public List<Vector2> withCopiedCorners(List<Vector2> ring, List<Segment> corners) {
    double touch = region.touch();
    List<Vector2> points = new ArrayList<>();
    for (Segment side : segments(ring)) {
      List<Vector2> found = new ArrayList<>();
      for (Vector2 seam : region.seams()) {
        for (Segment other : corners) {
          for (Vector2 corner : List.of(other.from().plus(seam), other.to().plus(seam))) {
            if (side.distance(corner) < touch) {
              found.add(side.at(side.nearest(corner)));
            }
          }
        }
      }
      found.sort(Comparator.comparingDouble(side::nearest));
      points.add(side.from());
      for (Vector2 point : found) {
        Vector2 last = points.get(points.size() - 1);
        if (Math.min(point.minus(last).length(), point.minus(side.to()).length()) > 2 * touch) {
          points.add(point);
        }
      }
    }
    return points;
  }

  private boolean touchesCopy(Segment piece, List<Segment> all) {
    double touch = region.touch();
    for (Vector2 seam : region.seams()) {
      for (Segment other : all) {
        Segment copy = other.shifted(seam);
        if (copy.span().dot(piece.span()) < 0
            && Math.max(copy.distance(piece.from()), copy.distance(piece.to())) < 2 * touch) {
          return true;
        }
      }
    }
    return false;
  }

  public long bytes() {
    return 160L * walls.size();
  }

  public List<Mirror> mirrors() {
    return mirrors;
  }

  /**
   * The sharp corners of the rim and of the walls that face it, each with the size of the features
   * there.
   */
  public Map<Vector2, Double> corners() {
    Map<Vector2, Double> corners = new LinkedHashMap<>();
    Map<Vector2, Wall> ending = new HashMap<>();
    walls.forEach(wall -> ending.put(wall.segment.to(), wall));
    for (Wall wall : walls) {
      Vector2 point = wall.segment.from();
      Wall before = ending.get(point);
      if (before != null && wall.segment.inward().dot(before.segment.inward()) < SHARP) {
        double size =
            wall.ring < 0
                ? GAP_ALLOWANCE * ownDistance(point)
                : Math.min(nearEnd(wall, true), nearEnd(before, false));
        if (size < widest || wall.ring >= 0) {
          corners.merge(point, Math.max(size, finest()), Math::min);
        }
      }
    }
    return corners;
  }

  private double ownDistance(Vector2 point) {
    return own.stream().mapToDouble(wall -> wall.segment.distance(point)).min().orElse(widest);
  }

  /** The size of the features beside a wall, just short of its start or its end. */
  private double nearEnd(Wall wall, boolean start) {
    double share = Math.min(0.5, narrowest() / (2 * wall.segment.length()));
    return feature(wall, start ? share : 1 - share);
  }

  /**
   * The smallest feature that cells follow. The tip of a wedge has no width, but needs no cells.
   */
  private double finest() {
    return narrowest() / FINEST_OVER_NARROWEST;
  }

  public List<Segment> seams() {
    return seams;
  }

  /** Whether a point lies on the rim of the region or, at the end of a seam, of a copy. */
  public boolean holds(Vector2 point) {
    return distance(point) < region.touch();
  }

  public double distance(Vector2 point) {
    double least = Double.POSITIVE_INFINITY;
    for (Wall wall : walls) {
      least = Math.min(least, wall.segment.distance(point));
    }
    return least;
  }

  /** The width of the narrowest feature, leaving out the tips of sharp corners. */
  public double narrowest() {
    return narrowest.feature;
  }

  /** Its width and place, for a message. */
  public String describeNarrowest() {
    Vector2 point = narrowest.point;
    return Words.mm(narrowest())
        + " near ("
        + Words.mm(point.x())
        + ", "
        + Words.mm(point.y())
        + ")";
  }

  /** The local size of the region's features, at the point of the rim nearest to a given one. */
  public double feature(Vector2 point) {
    return own.stream()
        .min(Comparator.comparingDouble(wall -> wall.segment.distance(point)))
        .map(wall -> Math.max(finest(), feature(wall, wall.segment.nearest(point))))
        .orElse(widest);
  }

  private double feature(Wall wall, double share) {
    Vector2 point = wall.segment.at(share);
    Vector2 inward = wall.segment.inward();
    double position = wall.start + share * wall.segment.length();
    double feature = widest;
    for (Wall other : walls) {
      double distance = other.segment.distance(point);
      if (distance >= feature || distance < region.touch()) {
        continue;
      }
      double along = other.segment.nearest(point);
      double way = Math.abs(other.start + along * other.segment.length() - position);
      double facing = other.segment.at(along).minus(point).dot(inward) / distance;
      boolean apart =
          other.ring != wall.ring || Math.min(way, wall.perimeter - way) > DETOUR * distance;
      if (apart && Math.abs(facing) > 0.6) {
        feature = Math.min(feature, facing > 0 ? distance : GAP_ALLOWANCE * distance);
      }
    }
    return feature;
  }

  private Sample percentile(double length) {
    List<Sample> samples = new ArrayList<>();
    for (Wall wall : own) {
      int count = (int) Math.ceil(SAMPLES * wall.segment.length() / length - 1e-6);
      for (int i = 0; i < count; i++) {
        double share = (i + 0.5) / count;
        samples.add(
            new Sample(
                wall.segment.at(share), feature(wall, share), wall.segment.length() / count));
      }
    }
    samples.sort(Comparator.comparingDouble(Sample::feature));
    double passed = 0;
    for (Sample sample : samples) {
      passed += sample.length;
      if (passed > NARROW_SHARE * length) {
        return sample;
      }
    }
    return new Sample(Vector2.ZERO, widest, 0);
  }
}
