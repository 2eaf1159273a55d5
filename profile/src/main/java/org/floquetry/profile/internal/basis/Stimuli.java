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

  private static final double ROOT_HALF = Math.sqrt(0.5);

  private final List<Vector2> centroids;
  private final List<Vector2> waves = new ArrayList<>();

  /** For each triangle, the cosine and the sine of each wave. */
  private final double[][] phases;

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
    phases = new double[centroids.size()][2 * waves.size()];
    for (int t = 0; t < phases.length; t++) {
      for (int w = 0; w < waves.size(); w++) {
        double phase = waves.get(w).dot(centroids.get(t));
        phases[t][2 * w] = Math.cos(phase);
        phases[t][2 * w + 1] = Math.sin(phase);
      }
    }
  }

  /** The cosine and the sine of each wave, over its |k| and times a function of its k. */
  private double[][] standing(ToDoubleFunction<Vector2> factor) {
    double[] amplitudes = new double[2 * waves.size()];
    int[] partners = new int[amplitudes.length];
    for (int at = 0; at < amplitudes.length; at++) {
      Vector2 wave = waves.get(at / 2);
      double k = wave.length();
      amplitudes[at] =
          factor.applyAsDouble(wave) * Math.exp(-k * distance / 2) / (k * (1 + k * size / 4));
      partners[at] = 2 * mirrored(at / 2) + at % 2;
    }
    double[][] values = new double[centroids.size()][amplitudes.length];
    for (int t = 0; t < values.length; t++) {
      for (int at = 0; at < amplitudes.length; at++) {
        double own = amplitudes[at] * phases[t][at];
        double other = amplitudes[partners[at]] * phases[t][partners[at]];
        values[t][at] =
            partners[at] == at ? own : ROOT_HALF * (partners[at] > at ? own + other : other - own);
      }
    }
    return values;
  }

  /**
   * The image of a wave in the axes, or the wave itself. The sum and the difference of the two are
   * even or odd, and so is the response of a symmetric piece to them.
   */
  private int mirrored(int wave) {
    Vector2 image = new Vector2(waves.get(wave).x(), -waves.get(wave).y());
    for (int other = 0; other < waves.size(); other++) {
      if (Math.min(waves.get(other).minus(image).length(), waves.get(other).plus(image).length())
          < 1e-9 / size) {
        return other;
      }
    }
    return wave;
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
