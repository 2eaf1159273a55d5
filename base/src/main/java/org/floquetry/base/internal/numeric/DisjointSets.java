package org.floquetry.base.internal.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The numbers from 0 up to a count, in sets that can be joined (union–find). */
public final class DisjointSets {
  private final int[] parents;
  private int count;

  /** Each number in a set of its own. */
  public DisjointSets(int count) {
    this.count = count;
    parents = IntStream.range(0, count).toArray();
  }

  /** The member that stands for a number's set. */
  public int find(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Joins the sets of two numbers, and returns whether they were apart. */
  public boolean join(int first, int second) {
    int one = find(first);
    int other = find(second);
    parents[Math.max(one, other)] = Math.min(one, other);
    count -= one == other ? 0 : 1;
    return one != other;
  }

  /** Joins a number to those of a run from another on, whose sizes are not within a limit. */
  public void joinAbove(int member, int first, double[] sizes, int length, double limit) {
    for (int n = 0; n < length; n++) {
      if (!(sizes[n] <= limit) && parents[first + n] != parents[member]) {
        join(member, first + n);
      }
    }
  }

  /** The number of sets. */
  public int count() {
    return count;
  }

  /** The members of each set, rising. */
  public List<int[]> sets() {
    int[] roots = IntStream.range(0, parents.length).map(this::find).toArray();
    return Arrays.stream(roots)
        .distinct()
        .mapToObj(root -> IntStream.range(0, roots.length).filter(m -> roots[m] == root).toArray())
        .toList();
  }
}
