package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The lines of mirror symmetry through the origin that a map's support obeys to within one sample.
 * A sample on an edge falls to either side at random, so a symmetric shape comes out ragged and
 * lopsided, and would couple to modes that the true shape does not excite. Comparing it with its
 * mirror images tells which samples those are.
 */
final class MirrorImages {
  /** In x, in y, and in the diagonal, each given by the normal toward the side that is kept. */
  private static final List<Vector2> NORMALS =
      List.of(new Vector2(1, 0), new Vector2(0, 1), new Vector2(1, -1));

  /** Where strays are allowed, a piece or hole of fewer samples than this may be one of them. */
  private static final int SPECK = 30;

  private final Pixels pixels;
  private final List<Vector2> normals = new ArrayList<>();

  /** For each symmetry, the identity included, where it takes each point. */
  private final List<int[]> images = new ArrayList<>();

  /**
   * Finds them.
   *
   * @param strays the share of the support that may lie further than one sample from its image
   */
  MirrorImages(Pixels pixels, double strays) {
    this.pixels = pixels;
    images.add(IntStream.range(0, pixels.size()).toArray());
    long parts = parts(pixels, strays);
    for (int m = 0; m < NORMALS.size() && (m < 2 || normals.size() == 2); m++) {
      Optional<int[]> found = image(m).filter(image -> matches(image, strays));
      if (found.isPresent()) {
        int known = images.size();
        for (int[] before : List.copyOf(images)) {
          images.add(Arrays.stream(before).map(point -> found.get()[point]).toArray());
        }
        // A narrow gap on one side only is no accident of sampling, and must not be closed.
        if (parts(voted(), strays) != parts) {
          images.subList(known, images.size()).clear();
        } else {
          normals.add(NORMALS.get(m));
        }
      }
    }
  }

  private static long parts(Pixels pixels, double strays) {
    return pixels.components().stream().filter(part -> strays == 0 || part.length >= SPECK).count();
  }

  /** Where a mirror takes each point, unless the grid itself lacks that symmetry. */
  private Optional<int[]> image(int mirror) {
    int[] columns = places(pixels.x(), mirror == 0 ? -1 : 1, mirror == 2 ? pixels.y() : pixels.x());
    int[] rows = places(pixels.y(), mirror == 1 ? -1 : 1, mirror == 2 ? pixels.x() : pixels.y());
    int[] image = new int[pixels.size()];
    for (int point = 0; point < image.length; point++) {
      int first = columns[point % columns.length];
      int second = rows[point / columns.length];
      if (Math.min(first, second) < 0 && pixels.at(point)) {
        return Optional.empty();
      }
      image[point] =
          Math.min(first, second) < 0
              ? point
              : mirror == 2 ? first * columns.length + second : second * columns.length + first;
    }
    return Optional.of(image);
  }

  /** For each line, the index among some others of its image, or −1. */
  private static int[] places(double[] lines, int sign, double[] among) {
    double tolerance = 0.02 * (among[1] - among[0]);
    return Arrays.stream(lines)
        .mapToInt(
            line -> {
              int next = Math.abs(Arrays.binarySearch(among, sign * line - tolerance) + 1);
              return next < among.length && among[next] < sign * line + tolerance ? next : -1;
            })
        .toArray();
  }

  private boolean matches(int[] image, double strays) {
    int inside = 0;
    int astray = 0;
    for (int point = 0; point < image.length; point++) {
      boolean near = !pixels.at(point);
      for (int at = 0; at < 9 && !near; at++) {
        near = pixels.at(pixels.beside(image[point], at % 3 - 1, at / 3 - 1));
      }
      inside += pixels.at(point) ? 1 : 0;
      astray += near ? 0 : 1;
    }
    return astray <= strays * inside;
  }

  boolean isEmpty() {
    return normals.isEmpty();
  }

  /** The mean of some values over the images of each point. */
  double[] mean(double[] values) {
    double[] mean = new double[values.length];
    for (int[] image : images) {
      Arrays.setAll(mean, point -> mean[point] + values[image[point]] / images.size());
    }
    return mean;
  }

  private double[] share(boolean[] flags) {
    return mean(
        IntStream.range(0, flags.length).mapToDouble(point -> flags[point] ? 1 : 0).toArray());
  }

  /** The pixels by a vote of their images. One on which they disagree lies on the edge. */
  Pixels voted() {
    double[] votes = share(pixels.inside());
    double[] marked = share(pixels.onEdge());
    Pixels voted = Pixels.of(pixels.x(), pixels.y(), point -> votes[point] >= 0.5);
    for (int point = 0; point < votes.length; point++) {
      voted.onEdge()[point] = marked[point] >= 0.5 || (votes[point] > 0 && votes[point] < 1);
    }
    return voted;
  }

  /** An outline made exactly symmetric, by unfolding one sector of it. */
  Geometry unfolded(Geometry outline) {
    Geometry sector = outline;
    double size = 4 * (Outlines.size(outline) + Outlines.centre(outline).length());
    for (Vector2 normal : normals) {
      Vector2 across = normal.times(size);
      sector =
          Outlines.intersection(
              sector,
              Outlines.parallelogram(
                  across.times(0.5), across, new Vector2(-across.y(), across.x())));
    }
    for (int m = normals.size() - 1; m >= 0; m--) {
      Vector2 n = normals.get(m);
      double factor = 2 / n.dot(n);
      Placement mirror =
          new Placement(
              1 - factor * n.x() * n.x(),
              -factor * n.x() * n.y(),
              -factor * n.x() * n.y(),
              1 - factor * n.y() * n.y(),
              Vector2.ZERO);
      // Clipping leaves points a rounding error off the mirror, which would part the two halves.
      sector = sector.copy();
      sector.apply((CoordinateFilter) point -> snap(point, mirror, 1e-7 * size));
      sector.geometryChanged();
      sector = Outlines.union(sector, Outlines.moved(sector, mirror));
    }
    return DouglasPeuckerSimplifier.simplify(sector, 1e-9 * size);
  }

  private static void snap(Coordinate point, Placement mirror, double tolerance) {
    Vector2 image = mirror.point(Outlines.point(point));
    if (image.minus(Outlines.point(point)).length() < tolerance) {
      point.setCoordinate(new Coordinate((point.x + image.x()) / 2, (point.y + image.y()) / 2));
    }
  }
}
