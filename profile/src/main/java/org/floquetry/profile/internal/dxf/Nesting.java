package org.floquetry.profile.internal.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Makes one area of outlines. One inside another is a hole, and one inside a hole an island. Those
 * of the same depth are joined where they overlap, so overlapping holes make one hole.
 */
final class Nesting {
  private static final int MOST_OUTLINES = 2000;

  /** An outline, how many lie around it, and those that lie directly inside it. */
  private record Node(Geometry area, int depth, List<Node> children) {}

  private final double tolerance;
  private final IdentityHashMap<Node, Geometry> solids = new IdentityHashMap<>();

  private Nesting(double tolerance) {
    this.tolerance = tolerance;
  }

  static Geometry of(List<Geometry> outlines, double tolerance, Remarks remarks) {
    Checks.require(
        outlines.size() <= MOST_OUTLINES,
        "It has "
            + outlines.size()
            + " outlines, and the limit is "
            + MOST_OUTLINES
            + ". Save one cell alone.");
    Nesting nesting = new Nesting(tolerance);
    List<Node> nodes = new ArrayList<>();
    for (Geometry area :
        outlines.stream().sorted(Comparator.comparingDouble(a -> -a.getArea())).toList()) {
      nesting.add(area, nodes, remarks);
    }
    // From the smallest up, so that the holes of each are known when its turn comes.
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      nesting.solids.put(
          node,
          node.children.isEmpty()
              ? node.area
              : Outlines.difference(node.area, nesting.union(node.children)));
    }
    return nesting.union(nodes.stream().filter(node -> node.depth == 0).toList());
  }

  private Geometry union(List<Node> nodes) {
    return Outlines.union(
        nodes.stream().map(node -> solids.getOrDefault(node, node.area)).toList());
  }

  private void add(Geometry area, List<Node> larger, Remarks remarks) {
    List<Node> near =
        larger.stream()
            .filter(node -> node.area.getEnvelopeInternal().intersects(area.getEnvelopeInternal()))
            .toList();
    List<Node> around = near.stream().filter(node -> covers(node.area, area, tolerance)).toList();
    if (around.stream().anyMatch(node -> covers(area, node.area, tolerance))) {
      remarks.skip("a doubled outline");
      return;
    }
    if (around.isEmpty()) {
      // A hole may lie across the joint of two outlines, clear of the edge of their union.
      List<Node> outer = near.stream().filter(node -> node.depth == 0).toList();
      if (outer.size() > 1 && covers(union(outer), area.buffer(2 * tolerance), tolerance / 10)) {
        around = outer;
      }
    }
    int depth = around.stream().mapToInt(node -> node.depth + 1).max().orElse(0);
    Node added = new Node(area, depth, new ArrayList<>());
    around.stream()
        .filter(node -> node.depth == depth - 1)
        .forEach(node -> node.children.add(added));
    larger.add(added);
  }

  /** Whether one area holds another, but for slivers that are thinner than the tolerance. */
  static boolean covers(Geometry outer, Geometry inner, double tolerance) {
    Envelope box = outer.getEnvelopeInternal().copy();
    box.expandBy(tolerance);
    if (!box.covers(inner.getEnvelopeInternal())) {
      return false;
    }
    return Outlines.pieces(Outlines.difference(inner, outer)).stream()
        .allMatch(rest -> rest.getArea() < tolerance * rest.getLength() / 2);
  }
}
