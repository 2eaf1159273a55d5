package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which points of a grid lie on a support. Points count with x varying fastest.
 *
 * @param onEdge those that lie on the edge itself, and so might have fallen to either side
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Pixels(double[] x, double[] y, boolean[] inside, boolean[] onEdge) {
  /** The steps in x and y to the four neighbours of a point. */
  static final List<int[]> SIDES =
      List.of(new int[] {1, 0}, new int[] {0, 1}, new int[] {-1, 0}, new int[] {0, -1});

  static Pixels of(double[] x, double[] y, IntPredicate inside) {
    Pixels pixels =
        new Pixels(x, y, new boolean[x.length * y.length], new boolean[x.length * y.length]);
    for (int point = 0; point < pixels.size(); point++) {
      pixels.inside[point] = inside.test(point);
    }
    return pixels;
  }

  int size() {
    return inside.length;
  }

  /** The point some steps from another, or −1 beyond the border. */
  int beside(int point, int di, int dj) {
    int i = point % x.length + di;
    int j = point / x.length + dj;
    return i >= 0 && j >= 0 && i < x.length && j < y.length ? j * x.length + i : -1;
  }

  boolean at(int i, int j) {
    return i >= 0 && j >= 0 && i < x.length && j < y.length && inside[j * x.length + i];
  }

  boolean at(int point) {
    return point >= 0 && inside[point];
  }

  /** Whether a point and its four neighbours are inside. */
  boolean isInterior(int point) {
    return inside[point]
        && at(beside(point, 1, 0))
        && at(beside(point, -1, 0))
        && at(beside(point, 0, 1))
        && at(beside(point, 0, -1));
  }

  /** The points of each connected part of the inside, and of the outside. */
  List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[size()];
    int[] queue = new int[size()];
    for (int seed = 0; seed < seen.length; seed++) {
      if (!seen[seed]) {
        seen[seed] = true;
        queue[0] = seed;
        int count = 1;
        for (int next = 0; next < count; next++) {
          for (int[] side : SIDES) {
            int other = beside(queue[next], side[0], side[1]);
            if (other >= 0 && !seen[other] && inside[other] == inside[seed]) {
              seen[other] = true;
              queue[count++] = other;
            }
          }
        }
        components.add(Arrays.copyOf(queue, count));
      }
    }
    return components;
  }

  /** Whether at least a quarter of the inside lies clear of its edges. */
  boolean hasInterior() {
    return 4 * IntStream.range(0, size()).filter(this::isInterior).count()
        > IntStream.range(0, size()).filter(this::at).count();
  }
}
