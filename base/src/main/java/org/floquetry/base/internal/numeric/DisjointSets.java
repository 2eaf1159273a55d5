package org.floquetry.base.internal.numeric;

import java.util.stream.IntStream;

/** The numbers from 0 up to a count, in sets that can be joined (union–find). */
public final class DisjointSets {
  private final int[] parents;

  /** Each number in a set of its own. */
  public DisjointSets(int count) {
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
    return one != other;
  }
}
