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

  /** Sides so short that the rim would hold more than this many share their samples. */
  private static final int MOST_SAMPLES = 4000;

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
  private final SegmentIndex wallIndex;
  private final SegmentIndex ownIndex;
  private final SegmentIndex seamIndex;
  private final double widest;
  private final Sample narrowest;

  private record Sample(Vector2 point, double feature, double length) {}

  public Rim(Site site) {
    region = site.region();
    mirrors = Mirror.of(site);
    List<List<Vector2>> rings = Outlines.rings(region.geometry());
    SegmentIndex all =
        new SegmentIndex(region.seams().isEmpty() ? List.of() : Outlines.sides(region.geometry()));
    for (Wall wall :
        Wall.along(rings.stream().map(ring -> segments(withCopiedCorners(ring, all))).toList())) {
      if (touchesCopy(wall.segment(), all)) {
        seams.add(wall.segment());
      } else {
        own.add(wall);
      }
    }
    walls.addAll(own);
    for (Vector2 tie : region.ties()) {
      own.forEach(wall -> walls.add(Wall.foreign(wall.segment().shifted(tie))));
    }
    // Only one sector is meshed, so it must suit what every sector faces.
    List<Segment> others = new ArrayList<>(site.walls());
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      List.copyOf(others).stream().map(mirrors.get(m)::image).forEach(others::add);
    }
    others.forEach(side -> walls.add(Wall.foreign(side)));
    wallIndex = new SegmentIndex(walls.stream().map(Wall::segment).toList());
    ownIndex = new SegmentIndex(own.stream().map(Wall::segment).toList());
    seamIndex = new SegmentIndex(seams);
    double length = own.stream().mapToDouble(wall -> wall.segment().length()).sum();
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
  public List<Vector2> withCopiedCorners(List<Vector2> ring, SegmentIndex corners) {
    double touch = region.touch();
    List<Vector2> points = new ArrayList<>();
    for (Segment side : segments(ring)) {
      List<Vector2> found = new ArrayList<>();
      for (Vector2 seam : region.seams()) {
        for (Segment other : corners.beside(side.shifted(seam.times(-1)), touch)) {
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

  private boolean touchesCopy(Segment piece, SegmentIndex all) {
    double touch = region.touch();
    for (Vector2 seam : region.seams()) {
      for (Segment other : all.near(piece.from().minus(seam), 2 * touch)) {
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
    return 400L * walls.size();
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
    walls.forEach(wall -> ending.put(wall.segment().to(), wall));
    for (Wall wall : walls) {
      Vector2 point = wall.segment().from();
      Wall before = ending.get(point);
      if (before != null && wall.segment().inward().dot(before.segment().inward()) < SHARP) {
        double size =
            wall.isForeign()
                ? GAP_ALLOWANCE * ownDistance(point)
                : Math.min(nearEnd(wall, true), nearEnd(before, false));
        if (size < widest || !wall.isForeign()) {
          corners.merge(point, Math.max(size, finest()), Math::min);
        }
      }
    }
    return corners;
  }

  private double ownDistance(Vector2 point) {
    return own.isEmpty() ? widest : ownIndex.distance(point);
  }

  /** The size of the features beside a wall, just short of its start or its end. */
  private double nearEnd(Wall wall, boolean start) {
    double share = Math.min(0.5, narrowest() / (2 * wall.segment().length()));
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
    return wallIndex.touches(point, region.touch());
  }

  public boolean isOnSeam(Vector2 point) {
    return seamIndex.touches(point, region.touch());
  }

  public double distance(Vector2 point) {
    return wallIndex.distance(point);
  }

  /** The width of the narrowest feature, leaving out the tips of sharp corners. */
  public double narrowest() {
    return narrowest.feature;
  }

  /** Its width and place, for a message. */
  public String describeNarrowest() {
    return Words.mm(narrowest()) + " near " + Outlines.describe(narrowest.point);
  }

  /** The local size of the region's features, at the point of the rim nearest to a given one. */
  public double feature(Vector2 point) {
    if (own.isEmpty()) {
      return widest;
    }
    Wall wall = own.get(ownIndex.nearest(point));
    return Math.max(finest(), feature(wall, wall.segment().nearest(point)));
  }

  /** Searches ever further, as a feature within the radius hides all beyond it. */
  private double feature(Wall wall, double share) {
    Vector2 point = wall.segment().at(share);
    double[] feature = {widest};
    for (double searched = 0; searched < feature[0]; ) {
      searched = Math.min(feature[0], Math.max(widest / 27, 3 * searched));
      wallIndex.forEachNear(
          point, searched, i -> feature[0] = across(wall, share, point, walls.get(i), feature[0]));
    }
    return feature[0];
  }

  /**
   * The size of the strip or gap between a point of a wall and another wall, if they face and it is
   * under a known one. Else it is the known one.
   */
  private double across(Wall wall, double share, Vector2 point, Wall other, double known) {
    double distance = other.segment().distance(point);
    if (distance >= known
        || distance < region.touch()
        || wall.way(share, other, point) <= DETOUR * distance) {
      return known;
    }
    Vector2 there = other.segment().at(other.segment().nearest(point));
    double facing = there.minus(point).dot(wall.segment().inward()) / distance;
    return Math.abs(facing) <= 0.6
        ? known
        : Math.min(known, facing > 0 ? distance : GAP_ALLOWANCE * distance);
  }

  private Sample percentile(double length) {
    List<Sample> samples = new ArrayList<>();
    double unsampled = 0;
    for (Wall wall : own) {
      unsampled += wall.segment().length();
      if (unsampled < length / MOST_SAMPLES) {
        continue;
      }
      int count = (int) Math.ceil(SAMPLES * wall.segment().length() / length - 1e-6);
      for (int i = 0; i < count; i++) {
        double share = (i + 0.5) / count;
        samples.add(new Sample(wall.segment().at(share), feature(wall, share), unsampled / count));
      }
      unsampled = 0;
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
