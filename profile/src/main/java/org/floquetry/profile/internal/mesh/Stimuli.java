package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.TriangleSpectra.Triangle;
import org.floquetry.fft.internal.Vector2;

/**
 * The fields that the rest of a stack may lay on an element: standing waves of all directions, each
 * weighted by how strongly it can arrive from a source at a given distance.
 */
final class Stimuli {
  private static final double FINEST = 22;

  private final Mesh mesh;
  private final List<Vector2> centroids;
  private final List<Vector2> waves = new ArrayList<>();
  private final double size;
  private final double distance;

  Stimuli(Mesh mesh, Region region, double distance) {
    this.mesh = mesh;
    this.distance = distance;
    size = region.size();
    Vector2 centre = Outlines.centre(region.geometry());
    centroids = mesh.triangles.stream().map(Triangle::centroid).map(c -> c.minus(centre)).toList();
    // The waves must share the periods of an element that runs on. Other periods are free.
    List<Vector2> runs = region.runs();
    Vector2 a = runs.isEmpty() ? new Vector2(1.5 * size, 0) : runs.get(0);
    Vector2 b =
        runs.size() == 2 ? runs.get(1) : new Vector2(-a.y(), a.x()).times(1.5 * size / a.length());
    double scale = 2 * Math.PI / a.cross(b);
    List<Vector2> reciprocal =
        List.of(new Vector2(b.y(), -b.x()).times(scale), new Vector2(-a.y(), a.x()).times(scale));
    double finest = Math.min(FINEST / size + 2 / distance, 40 / size);
    for (Vector2 wave : Copies.within(reciprocal, finest)) {
      if (wave.dot(new Vector2(1, 1e-3 * Math.PI)) > 0) {
        waves.add(wave);
      }
    }
  }

  private double weight(Vector2 wave) {
    double k = wave.length();
    return Math.exp(-k * distance / 2) / (1 + k * size / 4);
  }

  private List<double[]> standing(Vector2 wave, double amplitude) {
    return List.of(
        centroids.stream().mapToDouble(c -> amplitude * Math.cos(wave.dot(c))).toArray(),
        centroids.stream().mapToDouble(c -> amplitude * Math.sin(wave.dot(c))).toArray());
  }

  /** The potentials of the waves with no curl. */
  List<double[]> potentials() {
    return waves.stream().flatMap(k -> standing(k, weight(k) / k.length()).stream()).toList();
  }

  /** The reactions of the waves with no divergence. */
  List<double[]> swirls() {
    List<double[]> reactions = new ArrayList<>();
    for (Vector2 k : waves) {
      for (double[] wave : standing(k, weight(k) / k.length())) {
        reactions.add(mesh.reactions(Vectors.times(wave, -k.y()), Vectors.times(wave, k.x())));
      }
    }
    return reactions;
  }

  /** The reactions of uniform fields along x and y. */
  List<double[]> uniform() {
    double[] none = new double[mesh.size()];
    double[] all = new double[mesh.size()];
    Arrays.fill(all, 1);
    return List.of(mesh.reactions(all, none), mesh.reactions(none, all));
  }

  /** A current times its distance along a direction, from −½ to ½ over the element. */
  double[] tilted(double[] flows, Vector2 direction, Vector2 centre) {
    return IntStream.range(0, flows.length)
        .mapToDouble(
            e ->
                flows[e]
                    * mesh.middle(e).minus(centre).dot(direction)
                    / (size * direction.length()))
        .toArray();
  }
}
