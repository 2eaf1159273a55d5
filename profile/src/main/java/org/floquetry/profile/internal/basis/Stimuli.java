package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.mesh.Mesh;

/**
 * The smooth fields with which the rest of a stack may excite a piece: standing waves in all
 * directions, each weighted by how strongly it can arrive from a source at a given distance.
 */
final class Stimuli {
  /** The largest |k| of a wave times the size of the piece. It gives about 120 waves. */
  private static final double FINEST = 26;

  /**
   * The same over the root of the number of responses that are kept. Finer waves would not change
   * so few principal components.
   */
  private static final double FINEST_BY_RESPONSES = 4.6;

  /** The period of the waves over the size of the piece, in a direction where it is free. */
  private static final double SPAN = 1.5;

  private final List<Vector2> centroids;
  private final List<Vector2> waves = new ArrayList<>();
  private final double size;
  private final double distance;

  Stimuli(Mesh mesh, Region region, double distance, int responses) {
    this.distance = distance;
    size = region.size();
    Vector2 centre = Outlines.centre(region.geometry());
    centroids = mesh.triangles.stream().map(Triangle::centroid).map(c -> c.minus(centre)).toList();
    // The waves must share the periods of a piece that runs on from cell to cell.
    List<Vector2> runs = region.runs();
    Vector2 a = runs.isEmpty() ? new Vector2(SPAN * size, 0) : runs.get(0);
    Vector2 b =
        runs.size() == 2 ? runs.get(1) : new Vector2(-a.y(), a.x()).times(SPAN * size / a.length());
    double scale = 2 * Math.PI / a.cross(b);
    List<Vector2> reciprocal =
        List.of(new Vector2(b.y(), -b.x()).times(scale), new Vector2(-a.y(), a.x()).times(scale));
    double finest = Math.min(FINEST, FINEST_BY_RESPONSES * Math.sqrt(responses + 4.0));
    for (Vector2 wave : Copies.within(reciprocal, finest / size)) {
      // One of each pair ±k. The line that parts them is tilted so that no wave lies on it.
      if (wave.dot(new Vector2(1, 1e-3 * Math.PI)) > 0) {
        waves.add(wave);
      }
    }
  }

  /** The cosine and the sine of each wave, over its |k| and times a function of its k. */
  private double[][] standing(ToDoubleFunction<Vector2> factor) {
    double[][] values = new double[centroids.size()][2 * waves.size()];
    for (int w = 0; w < waves.size(); w++) {
      Vector2 wave = waves.get(w);
      double k = wave.length();
      double amplitude =
          factor.applyAsDouble(wave) * Math.exp(-k * distance / 2) / (k * (1 + k * size / 4));
      for (int t = 0; t < values.length; t++) {
        double phase = wave.dot(centroids.get(t));
        values[t][2 * w] = amplitude * Math.cos(phase);
        values[t][2 * w + 1] = amplitude * Math.sin(phase);
      }
    }
    return values;
  }

  /** The potentials of the waves with no curl. */
  double[][] potentials() {
    return standing(k -> 1);
  }

  /** The waves with no divergence. */
  PerTriangle swirls() {
    return new PerTriangle(
        new double[centroids.size()][2 * waves.size()],
        standing(k -> -k.y()),
        standing(Vector2::x));
  }

  /** Uniform fields along x and along y. */
  PerTriangle uniform() {
    PerTriangle fields = PerTriangle.zeros(centroids.size(), 2);
    for (int t = 0; t < centroids.size(); t++) {
      fields.x()[t][0] = 1;
      fields.y()[t][1] = 1;
    }
    return fields;
  }
}
