package org.floquetry.profile.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.tracing.MapSamples;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** Whether a stated support is the shape that a map shows. */
final class Agreement {
  /** Off the plane and in curl H the field spills past the edge, but less than this share of it. */
  private static final double MOST_OUTSIDE = 0.1;

  /** A field may have nulls, but not over this share of its support. */
  private static final double MOST_EMPTY = 0.1;

  private static final double NOTHING = 1e-6;
  private static final double CLEAR = 1e-3;

  private Agreement() {}

  /** Whether a sample lies on a shape. */
  static IntPredicate within(Geometry outline, MapSamples samples) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(outline);
    return point -> {
      Vector2 position = samples.position(point);
      return locator.locate(new Coordinate(position.x(), position.y())) != Location.EXTERIOR;
    };
  }

  /**
   * A warning, if the two disagree.
   *
   * @param shifts the lattice vectors to the copies of the support that the map may show
   */
  static Optional<String> doubt(MapSamples samples, Geometry support, List<Vector2> shifts) {
    IntPredicate inside = within(support.buffer(-samples.cell() / 2), samples);
    Geometry grown = support.buffer(2 * samples.cell());
    IntPredicate near = within(grown, samples);
    for (Vector2 shift : shifts) {
      near = near.or(within(Outlines.shifted(grown, shift), samples));
    }
    // A map that is zero on most of its cell shows its support, however weak its field is in parts.
    boolean clean =
        2 * Arrays.stream(samples.magnitude).filter(m -> m <= NOTHING).count()
            > samples.magnitude.length;
    double energy = 0;
    double outside = 0;
    double area = 0;
    double empty = 0;
    for (int point = 0; point < samples.magnitude.length; point++) {
      double cell =
          step(samples.x, point % samples.x.length) * step(samples.y, point / samples.x.length);
      double magnitude = samples.magnitude[point];
      double weight = cell * (!clean ? magnitude * magnitude : magnitude > CLEAR ? 1 : 0);
      energy += weight;
      outside += weight > 0 && !near.test(point) ? weight : 0;
      if (inside.test(point)) {
        area += cell;
        empty += magnitude > NOTHING ? 0 : cell;
      }
    }
    String remedy = ". Check the support's size, turn and unit, and 'origin'.";
    if (outside > MOST_OUTSIDE * energy) {
      return Optional.of(
          Math.round(100 * outside / energy)
              + " % of the field in "
              + samples.map.name()
              + " lies outside the stated support"
              + remedy);
    }
    return empty > MOST_EMPTY * area
        ? Optional.of(
            Math.round(100 * empty / area)
                + " % of the stated support holds no field in "
                + samples.map.name()
                + remedy)
        : Optional.empty();
  }

  private static double step(double[] lines, int index) {
    return lines[Math.min(index + 1, lines.length - 1)] - lines[Math.max(index - 1, 0)];
  }
}
