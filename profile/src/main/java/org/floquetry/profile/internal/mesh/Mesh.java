package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Mirror;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Segment;

/**
 * Triangles joined by their shared edges. A current on it is the flow through each such edge, and
 * is linear on each triangle (Rao, Wilton and Glisson, IEEE Trans. Antennas Propag. 30(3), 1982).
 * Nothing flows across the rim.
 */
public final class Mesh {
  public final List<Triangle> triangles;
  public final double[] areas;

  /**
   * The triangles are 1, 2, 4 or 8 runs of equal length, and these maps take the first to each.
   * Each bit of a run's index stands for one mirror, and the highest two are at right angles.
   */
  public final List<Placement> images;

  /** For each edge, the triangle that a positive flow leaves and the one that it enters. */
  public final int[] ends;

  /**
   * For each end of an edge, the corner of its triangle where it starts, as 3 × triangle + index.
   */
  public final int[] corners;

  /** For each end of an edge, the x and y integrals over its triangle of a unit flow. */
  private final double[] arms;

  private record Side(Segment segment, int corner) {}

  /** The integrals of one current over the few triangles where it flows. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Moments(int[] triangles, double[] x, double[] y) {
    /** Those along x (0) or along y. */
    public double[] along(int axis) {
      return axis == 0 ? x : y;
    }
  }

  /** The mesh of a region, from the triangles of one sector between its mirrors. */
  static Mesh unfolded(List<Triangle> sector, List<Mirror> mirrors, Region region) {
    List<Triangle> all = withImages(sector, mirrors);
    return new Mesh(all, mirrors, joints(all, region.seams(), region.touch()));
  }

  private static List<Triangle> withImages(List<Triangle> sector, List<Mirror> mirrors) {
    List<Triangle> all = sector;
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      all = mirrors.get(m).unfolded(all);
    }
    return all;
  }

  /** The same joints between triangles that have moved with their outline, if they still meet. */
  Optional<Mesh> warped(Warp warp, List<Mirror> mirrors, List<Mirror> movedMirrors, Region region) {
    List<Triangle> sector =
        warp.moved(triangles.subList(0, size() / images.size()), mirrors, movedMirrors);
    Mesh moved = new Mesh(withImages(sector, movedMirrors), movedMirrors, corners);
    return Optional.of(moved)
        .filter(any -> IntStream.range(0, edges()).allMatch(edge -> moved.meets(edge, region)));
  }

  private boolean meets(int edge, Region region) {
    Segment one = side(corners[2 * edge]);
    Segment other = side(corners[2 * edge + 1]);
    Vector2 apart = other.to().minus(one.from());
    double tolerance = 4 * region.touch();
    return one.span().plus(other.span()).length() < tolerance
        && (apart.length() < tolerance
            || region.seams().stream().anyMatch(seam -> seam.minus(apart).length() < tolerance));
  }

  private Mesh(List<Triangle> triangles, List<Mirror> mirrors, int[] corners) {
    this.triangles = List.copyOf(triangles);
    this.corners = corners;
    List<Placement> maps = new ArrayList<>(List.of(Placement.IDENTITY));
    for (int m = mirrors.size() - 1; m >= 0; m--) {
      Placement mirror = mirrors.get(m).placement();
      maps.addAll(maps.stream().map(image -> image.then(mirror)).toList());
    }
    images = List.copyOf(maps);
    areas = triangles.stream().mapToDouble(Triangle::area).toArray();
    ends = Arrays.stream(corners).map(corner -> corner / 3).toArray();
    arms = new double[2 * ends.length];
    for (int end = 0; end < ends.length; end++) {
      Triangle own = triangles.get(ends[end]);
      Vector2 arm =
          own.centroid().minus(own.corner(corners[end] + 2)).times(end % 2 == 0 ? 0.5 : -0.5);
      arms[2 * end] = arm.x();
      arms[2 * end + 1] = arm.y();
    }
  }

  /**
   * The {@link #corners} that join some triangles, also across the seams to the copies at some
   * lattice vectors.
   */
  private static int[] joints(List<Triangle> triangles, List<Vector2> seams, double touch) {
    List<Side> pairs = new ArrayList<>();
    Map<Segment, Side> open = new LinkedHashMap<>();
    for (int corner = 0; corner < 3 * triangles.size(); corner++) {
      Triangle own = triangles.get(corner / 3);
      Side side = new Side(new Segment(own.corner(corner), own.corner(corner + 1)), corner);
      Side other = open.remove(new Segment(side.segment.to(), side.segment.from()));
      if (other == null) {
        open.put(side.segment, side);
      } else {
        pairs.addAll(List.of(other, side));
      }
    }
    List<Side> unmatched = new ArrayList<>(open.values());
    pairNearby(unmatched, Vector2.ZERO, touch, pairs);
    seams.forEach(seam -> pairNearby(unmatched, seam, 4 * touch, pairs));
    return pairs.stream().mapToInt(Side::corner).toArray();
  }

  /** Pairs the sides that meet but for rounding, once one of them is shifted. */
  private static void pairNearby(
      List<Side> sides, Vector2 shift, double tolerance, List<Side> pairs) {
    for (int i = 0; i < sides.size(); i++) {
      Segment moved = sides.get(i).segment.shifted(shift);
      int best = -1;
      double least =
          Math.min(2 * tolerance, shift.length() == 0 ? moved.length() / 2 : 2 * tolerance);
      for (int j = 0; j < sides.size(); j++) {
        Segment other = sides.get(j).segment;
        if (j != i && Math.abs(other.to().x() - moved.from().x()) < least) {
          double miss =
              other.to().minus(moved.from()).length() + other.from().minus(moved.to()).length();
          if (miss < least && other.span().dot(moved.span()) < 0) {
            least = miss;
            best = j;
          }
        }
      }
      if (best >= 0) {
        pairs.addAll(List.of(sides.get(i), sides.get(best)));
        sides.remove(Math.max(i, best));
        sides.remove(Math.min(i, best));
        i -= best < i ? 2 : 1;
      }
    }
  }

  public int size() {
    return areas.length;
  }

  public int edges() {
    return ends.length / 2;
  }

  /** The sides that no current crosses. */
  List<Segment> openSides() {
    Set<Integer> shared = Arrays.stream(corners).boxed().collect(Collectors.toSet());
    return IntStream.range(0, 3 * size())
        .filter(corner -> !shared.contains(corner))
        .mapToObj(this::side)
        .toList();
  }

  private Segment side(int corner) {
    Triangle own = triangles.get(corner / 3);
    return new Segment(own.corner(corner), own.corner(corner + 1));
  }

  /** The triangles of an inlay. */
  public int[] within(Inlay inlay) {
    return IntStream.range(0, size())
        .filter(t -> inlay.outside(triangles.get(t).centroid()) < 0)
        .toArray();
  }

  /** The sides of those triangles through which current flows to the rest of the mesh. */
  public List<Segment> contacts(Inlay inlay) {
    List<Segment> sides = new ArrayList<>();
    for (int end = 0; end < ends.length; end++) {
      Triangle own = triangles.get(ends[end]);
      if (inlay.outside(own.centroid()) < 0
          && inlay.outside(triangles.get(ends[end ^ 1]).centroid()) >= 0) {
        sides.add(side(corners[end]));
      }
    }
    return sides;
  }

  /** The integral of a unit flow over the triangle at one end of its edge. */
  public Vector2 arm(int end) {
    return new Vector2(arms[2 * end], arms[2 * end + 1]);
  }

  /** The net flow out of each triangle, for flows with a row for each edge. */
  public double[][] charges(double[][] flows) {
    double[][] charges = new double[size()][ColumnSets.count(flows)];
    for (int end = 0; end < ends.length; end++) {
      Products.addScaled(charges[ends[end]], end % 2 == 0 ? 1 : -1, flows[end / 2]);
    }
    return charges;
  }

  /** The currents of some flows. Their charges are given, so that a loop's are exactly zero. */
  public PerTriangle currents(double[][] flows, double[][] charges) {
    double[][] x = new double[size()][ColumnSets.count(flows)];
    double[][] y = new double[size()][ColumnSets.count(flows)];
    for (int end = 0; end < ends.length; end++) {
      Products.addScaled(x[ends[end]], arms[2 * end], flows[end / 2]);
      Products.addScaled(y[ends[end]], arms[2 * end + 1], flows[end / 2]);
    }
    return new PerTriangle(charges, x, y);
  }

  public Moments moments(LoopTree.Loop loop) {
    Map<Integer, Vector2> sums = new TreeMap<>();
    for (int n = 0; n < loop.edges().length; n++) {
      for (int end = 2 * loop.edges()[n]; end < 2 * loop.edges()[n] + 2; end++) {
        sums.merge(ends[end], arm(end).times(loop.flows()[n]), Vector2::plus);
      }
    }
    return new Moments(
        sums.keySet().stream().mapToInt(t -> t).toArray(),
        sums.values().stream().mapToDouble(Vector2::x).toArray(),
        sums.values().stream().mapToDouble(Vector2::y).toArray());
  }

  /** The reaction of each unit flow with some fields: the adjoint of {@link #currents}. */
  public double[][] reactions(PerTriangle fields) {
    double[][] reactions = new double[edges()][fields.cases()];
    for (int end = 0; end < ends.length; end++) {
      Products.addScaled(reactions[end / 2], arms[2 * end], fields.x()[ends[end]]);
      Products.addScaled(reactions[end / 2], arms[2 * end + 1], fields.y()[ends[end]]);
      Products.addScaled(reactions[end / 2], end % 2 == 0 ? 1 : -1, fields.scalar()[ends[end]]);
    }
    return reactions;
  }
}
