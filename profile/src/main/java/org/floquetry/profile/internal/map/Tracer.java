package org.floquetry.profile.internal.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.profile.internal.mesh.Outlines;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws the outline of a mask. The edge runs midway between samples, or through the outermost ones
 * if they lie on it. Each stair step then becomes a ramp of the same area, which puts a slanted or
 * curved edge between the samples and leaves true corners square.
 */
final class Tracer {
  /** The steps of the four headings, counter-clockwise from +x. */
  private static final int[] DI = {1, 0, -1, 0};

  private static final int[] DJ = {0, 1, 0, -1};

  /** The cell on the left of each heading, from the corner where a step starts. */
  private static final int[] LEFT_I = {0, -1, -1, 0};

  private static final int[] LEFT_J = {0, 0, -1, -1};

  private final Mask mask;
  private final boolean onSamples;
  private final double[] x;
  private final double[] y;

  /** A straight part of a staircase, in cells. */
  private record Run(int i, int j, int heading, int length) {
    Vector2 at(double distance) {
      return new Vector2(i + DI[heading] * distance, j + DJ[heading] * distance);
    }
  }

  Tracer(Samples samples, Mask mask, boolean onSamples) {
    this.mask = mask;
    this.onSamples = onSamples;
    x = lines(samples.x);
    y = lines(samples.y);
  }

  /** The cells' borders. The outermost lie a little over half a step out, to cover a whole cell. */
  private double[] lines(double[] samples) {
    int last = samples.length - 1;
    double[] lines = new double[samples.length + (onSamples ? 0 : 1)];
    Arrays.setAll(
        lines,
        i ->
            onSamples
                ? samples[i]
                : (samples[Math.max(0, i - 1)] + samples[Math.min(last, i)]) / 2);
    lines[0] = samples[0] - 0.52 * (samples[1] - samples[0]);
    lines[lines.length - 1] = samples[last] + 0.52 * (samples[last] - samples[last - 1]);
    return lines;
  }

  /** All that the map covers. */
  Envelope box() {
    return new Envelope(x[0], x[x.length - 1], y[0], y[y.length - 1]);
  }

  private boolean filled(int i, int j) {
    if (!onSamples) {
      return mask.at(i, j);
    }
    return i >= 0 && j >= 0 && i < x.length - 1 && j < y.length - 1 && mask.holdsSquare(i, j);
  }

  private boolean isEdge(int i, int j, int heading) {
    int right = (heading + 3) % 4;
    return filled(i + LEFT_I[heading], j + LEFT_J[heading])
        && !filled(i + LEFT_I[right], j + LEFT_J[right]);
  }

  /** The outline, or an empty one if it has more separate rings than a limit. */
  Geometry outline(int mostRings) {
    BitSet seen = new BitSet();
    List<List<Vector2>> rings = new ArrayList<>();
    for (int j = 0; j < y.length; j++) {
      for (int i = 0; i < x.length; i++) {
        if (!seen.get(j * x.length + i) && isEdge(i, j, 0) && !isEdge(i - 1, j, 0)) {
          rings.add(ramped(follow(i, j, seen)).stream().map(this::place).toList());
        }
      }
    }
    return Outlines.evenOdd(rings.size() > mostRings ? List.of() : rings);
  }

  /** Walks once around, turning left where two cells meet at a corner only. */
  private List<Run> follow(int startI, int startJ, BitSet seen) {
    List<Run> runs = new ArrayList<>();
    int i = startI;
    int j = startJ;
    int heading = 0;
    do {
      if (heading == 0) {
        seen.set(j * x.length + i);
      }
      int length = 0;
      while (isEdge(i + length * DI[heading], j + length * DJ[heading], heading)) {
        length++;
      }
      runs.add(new Run(i, j, heading, length));
      i += length * DI[heading];
      j += length * DJ[heading];
      heading = (heading + (isEdge(i, j, (heading + 1) % 4) ? 1 : 3)) % 4;
    } while (i != startI || j != startJ || heading != 0);
    return runs;
  }

  private static List<Vector2> ramped(List<Run> runs) {
    List<Vector2> points = new ArrayList<>();
    for (int r = 0; r < runs.size(); r++) {
      Run run = runs.get(r);
      if (isStep(runs, r)) {
        points.add(run.at(0.5));
        continue;
      }
      double start = isStep(runs, r - 1) ? Math.min(run.length, get(runs, r - 2).length) / 2.0 : 0;
      double end = run.length - Math.min(run.length, get(runs, r + 2).length) / 2.0;
      points.add(run.at(start));
      if (isStep(runs, r + 1) && end > start) {
        points.add(run.at(end));
      }
    }
    return points;
  }

  private static Run get(List<Run> runs, int index) {
    return runs.get(Math.floorMod(index, runs.size()));
  }

  private static boolean isStep(List<Run> runs, int index) {
    return get(runs, index).length == 1
        && get(runs, index - 1).heading == get(runs, index + 1).heading;
  }

  private Vector2 place(Vector2 cells) {
    return new Vector2(between(x, cells.x()), between(y, cells.y()));
  }

  private static double between(double[] lines, double position) {
    int below = Math.min((int) position, lines.length - 2);
    return lines[below] + (position - below) * (lines[below + 1] - lines[below]);
  }
}
