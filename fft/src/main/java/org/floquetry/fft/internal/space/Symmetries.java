package org.floquetry.fft.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The mirrors and turns that map each of two meshes onto itself. The triangles of a mesh are runs
 * of equal length, which are images of the first, so a symmetry only exchanges the runs.
 */
final class Symmetries {
  /** Maps that move every corner alike, to this share of the meshes' size, are the same. */
  private static final double ROUNDING = 1e-10;

  /** The length of a run in each mesh. */
  final int firstRun;

  final int secondRun;

  /** The identity comes first. */
  private final List<Exchange> exchanges = new ArrayList<>();

  /** The run that a symmetry takes each run to, in both meshes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Exchange(int[] first, int[] second) {}

  /**
   * A mesh in the frame of the work.
   *
   * @param images the map from its first run to each
   */
  record Folded(List<Triangle> triangles, List<Placement> images) {
    static Folded of(MeshCurrents currents, Placement map) {
      return new Folded(
          currents.triangles().stream().map(triangle -> triangle.moved(map)).toList(),
          currents.images().stream().map(image -> map.inverse().then(image).then(map)).toList());
    }

    /** The same with no symmetry in use. */
    Folded unfolded() {
      return new Folded(triangles, List.of(Placement.IDENTITY));
    }
  }

  Symmetries(Folded first, Folded second) {
    firstRun = first.triangles.size() / first.images.size();
    secondRun = second.triangles.size() / second.images.size();
    Vector2 origin = first.triangles.get(0).a();
    double size =
        first.triangles.stream()
            .mapToDouble(triangle -> triangle.b().minus(origin).length())
            .max()
            .orElseThrow();
    for (Placement map : first.images) {
      // Under an unequal scale, the image of a mirror may be a shear.
      boolean rigid = Math.abs(map.largestScale() - 1) < Math.sqrt(ROUNDING);
      Exchange exchange =
          new Exchange(exchanged(first.images, map, size), exchanged(second.images, map, size));
      if (exchanges.isEmpty()) {
        exchanges.add(
            new Exchange(
                IntStream.range(0, first.images.size()).toArray(),
                IntStream.range(0, second.images.size()).toArray()));
      } else if (rigid
          && IntStream.concat(Arrays.stream(exchange.first), Arrays.stream(exchange.second))
              .allMatch(run -> run >= 0)) {
        exchanges.add(exchange);
      }
    }
  }

  /** For each run, the one that a map takes it to, or −1. */
  private static int[] exchanged(List<Placement> images, Placement map, double size) {
    int[] runs = new int[images.size()];
    for (int run = 0; run < runs.length; run++) {
      Placement moved = images.get(run).then(map);
      runs[run] = runs.length - 1;
      while (runs[run] >= 0 && !isSame(images.get(runs[run]), moved, size)) {
        runs[run]--;
      }
    }
    return runs;
  }

  private static boolean isSame(Placement one, Placement other, double size) {
    return Math.abs(one.xx() - other.xx())
            + Math.abs(one.xy() - other.xy())
            + Math.abs(one.yx() - other.yx())
            + Math.abs(one.yy() - other.yy())
            + one.shift().minus(other.shift()).length() / size
        < ROUNDING;
  }

  /** The symmetry that takes a run of the first mesh to the lowest that it can. */
  Exchange lowering(int run) {
    Exchange best = exchanges.get(0);
    for (Exchange exchange : exchanges) {
      best = exchange.first[run] < best.first[run] ? exchange : best;
    }
    return best;
  }

  /** Whether a run of the first mesh stands for its images. */
  boolean isLowest(int run) {
    return lowering(run).first[run] == run;
  }
}
