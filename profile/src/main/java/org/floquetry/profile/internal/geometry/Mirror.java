package org.floquetry.profile.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.Triangle;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * A line of symmetry. Meshing one sector and unfolding it keeps a symmetric shape free of false
 * cross-polarisation, and of the false sharp resonances of modes that no wave should excite.
 *
 * @param normal the unit normal toward the side that is meshed
 */
public record Mirror(Vector2 point, Vector2 normal) {

  /**
   * Those of the axes and of one diagonal that a piece, its near copies and its crossings share.
   */
  static List<Mirror> of(Site site) {
    Region region = site.region();
    Vector2 centre = Outlines.centre(region.geometry());
    List<Segment> sides = Outlines.sides(region.geometry());
    List<Mirror> mirrors = new ArrayList<>();
    double half = Math.sqrt(0.5);
    for (Vector2 normal : List.of(new Vector2(1, 0), new Vector2(0, 1), new Vector2(half, -half))) {
      Mirror mirror = new Mirror(centre, normal);
      // With just one axis, the diagonal would not map the sector's other half onto itself.
      if ((mirrors.size() != 1 || normal.x() == 0)
          && mirror.preserves(region, sides)
          && mirror.preserves(region, site.crossings())
          && mirror.preserves(
              region, site.inlays().stream().flatMap(own -> own.sides().stream()).toList())) {
        mirrors.add(mirror);
      }
    }
    return mirrors;
  }

  private boolean preserves(Region region, List<Segment> sides) {
    double tolerance = Math.max(region.touch() / 10, region.slack() / 100);
    SegmentIndex index = new SegmentIndex(sides);
    for (Segment side : sides) {
      for (Vector2 image : List.of(image(side.from()), image(side.at(0.5)))) {
        if (!index.touches(image, tolerance)) {
          return false;
        }
      }
    }
    for (Vector2 tie : region.ties()) {
      Vector2 image = image(point.plus(tie)).minus(point);
      if (region.ties().stream().noneMatch(other -> other.minus(image).length() < tolerance)) {
        return false;
      }
    }
    return true;
  }

  public double height(Vector2 other) {
    return other.minus(point).dot(normal);
  }

  Vector2 image(Vector2 other) {
    return other.minus(normal.times(2 * height(other)));
  }

  /** The reflection as an affine map. */
  public Placement placement() {
    double across = -2 * normal.x() * normal.y();
    return new Placement(
        1 - 2 * normal.x() * normal.x(),
        across,
        across,
        1 - 2 * normal.y() * normal.y(),
        image(Vector2.ZERO));
  }

  /** The image of a side, with its inside still on its left. */
  public Segment image(Segment side) {
    return new Segment(image(side.to()), image(side.from()));
  }

  /** The part of a geometry on the side that is meshed. */
  public Geometry half(Geometry geometry, double size) {
    Vector2 along = new Vector2(-normal.y(), normal.x()).times(4 * size);
    Vector2 across = normal.times(2 * size);
    // A corner that misses the line by a hair would leave a sliver between itself and its image.
    Geometry aligned = geometry.copy();
    aligned.apply(
        (CoordinateFilter)
            corner -> {
              double height = height(Outlines.point(corner));
              if (Math.abs(height) < Copies.TOUCH * size / 4) {
                corner.setCoordinate(
                    Outlines.coordinate(Outlines.point(corner).minus(normal.times(height))));
              }
            });
    aligned.geometryChanged();
    return Outlines.intersection(
        aligned.isValid() ? aligned : geometry,
        Outlines.parallelogram(point.plus(across.times(0.5)), across, along));
  }

  /** The triangles and their images. */
  public List<Triangle> unfolded(List<Triangle> half) {
    List<Triangle> whole = new ArrayList<>(half);
    half.forEach(t -> whole.add(new Triangle(image(t.a()), image(t.c()), image(t.b()))));
    return whole;
  }
}
