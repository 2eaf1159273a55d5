package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.internal.tracing.Tracer.Crossing;

/**
 * Fits a traced outline with the polygon of fewest sides that passes between the same pairs of
 * samples. Straight edges come out straight and corners sharp, wherever the samples fall. The sides
 * are chosen by dynamic programming, and each is then fitted by least squares.
 */
final class LineFit {
  /** The directions that are tried. The axes are among them. */
  private static final int DIRECTIONS = 720;

  private static final double[] COS =
      IntStream.range(0, DIRECTIONS).mapToDouble(d -> normal(d).x()).toArray();
  private static final double[] SIN =
      IntStream.range(0, DIRECTIONS).mapToDouble(d -> normal(d).y()).toArray();

  /** The cost of a slanted side, where one along an axis costs 1. */
  private static final double SLANTED = 1.4;

  /** The cost for each factor of e by which a side has less play than its crossings allow. */
  private static final double TIGHT = 0.35;

  /**
   * A side may miss a crossing by this share of a step, as one through samples does by rounding.
   */
  private static final double GRAZING = 0.02;

  /** Two sides may meet this many steps from their crossings. Otherwise they are joined there. */
  private static final double FURTHEST_CORNER = 1.3;

  private final List<Crossing> ring;
  private final List<Side> sides = new ArrayList<>();

  /**
   * The line n·r = offset through some crossings in turn.
   *
   * @param play how far it may lie from the true edge
   */
  private record Side(List<Crossing> crossings, Vector2 normal, double offset, double play) {
    boolean isBorder() {
      return crossings.stream().allMatch(Crossing::border);
    }

    Vector2 nearest(Vector2 point, double moved) {
      return point.plus(normal.times(offset + (isBorder() ? 0 : moved) - normal.dot(point)));
    }
  }

  /** The cheapest line through a run of crossings: its cost, direction, and range of offsets. */
  private record Choice(double cost, int direction, double low, double high) {}

  LineFit(List<Crossing> ring) {
    this.ring = ring;
    List<List<Choice>> choices = IntStream.range(0, ring.size()).mapToObj(this::choices).toList();
    // A ring has no ends, so a first division finds a corner to start the second from.
    List<Integer> first = divide(choices, 0);
    List<Integer> breaks = divide(choices, first.get(first.size() / 2) % ring.size());
    for (int b = 1; b < breaks.size(); b++) {
      int from = breaks.get(b - 1);
      sides.add(
          side(
              IntStream.range(from, breaks.get(b)).mapToObj(this::crossing).toList(),
              choices.get(from % ring.size()).get(breaks.get(b) - from - 1)));
    }
    for (int s = sides.size() - 1; s >= 0 && sides.size() > 3; s--) {
      List<Crossing> own = sides.get(s).crossings;
      if (own.size() <= 2
          && corner(side(s - 1), side(s + 1), own.get(0), own.get(own.size() - 1), 0).isPresent()) {
        sides.remove(s);
      }
    }
  }

  private static Vector2 normal(int direction) {
    double angle = 2 * Math.PI * direction / DIRECTIONS;
    return isAxis(direction)
        ? new Vector2(Math.rint(Math.cos(angle)), Math.rint(Math.sin(angle)))
        : new Vector2(Math.cos(angle), Math.sin(angle));
  }

  private static boolean isAxis(int direction) {
    return direction % (DIRECTIONS / 4) == 0;
  }

  private Crossing crossing(int index) {
    return ring.get(index % ring.size());
  }

  private Side side(int index) {
    return sides.get(Math.floorMod(index, sides.size()));
  }

  /**
   * The best line through one, two and more crossings from a start, for as long as there is one.
   */
  private List<Choice> choices(int start) {
    int[] live = IntStream.range(0, DIRECTIONS).toArray();
    double[] low = new double[DIRECTIONS];
    double[] high = new double[DIRECTIONS];
    Arrays.fill(low, Double.NEGATIVE_INFINITY);
    Arrays.fill(high, Double.POSITIVE_INFINITY);
    List<Choice> choices = new ArrayList<>();
    double shortest = Double.POSITIVE_INFINITY;
    int count = DIRECTIONS;
    while (count > 0 && 2 * choices.size() < ring.size()) {
      Crossing next = crossing(start + choices.size());
      shortest = Math.min(shortest, next.outer().minus(next.inner()).length());
      int kept = 0;
      int widest = -1;
      int axis = -1;
      for (int n = 0; n < count; n++) {
        int d = live[n];
        low[d] = Math.max(low[d], COS[d] * next.inner().x() + SIN[d] * next.inner().y());
        high[d] = Math.min(high[d], COS[d] * next.outer().x() + SIN[d] * next.outer().y());
        if (high[d] - low[d] > -GRAZING * next.step()) {
          live[kept++] = d;
          widest = widest < 0 || high[d] - low[d] > high[widest] - low[widest] ? d : widest;
          axis = isAxis(d) && (axis < 0 || high[d] - low[d] > high[axis] - low[axis]) ? d : axis;
        }
      }
      count = next.border() == crossing(start).border() ? kept : 0;
      if (count > 0) {
        Choice any = choice(widest, low[widest], high[widest], shortest);
        Choice aligned = axis < 0 ? any : choice(axis, low[axis], high[axis], shortest);
        choices.add(aligned.cost <= any.cost ? aligned : any);
      }
    }
    return choices;
  }

  private static Choice choice(int direction, double low, double high, double shortest) {
    double tightness = -Math.log(Math.max(0, high - low) / shortest + GRAZING);
    return new Choice((isAxis(direction) ? 1 : SLANTED) + TIGHT * tightness, direction, low, high);
  }

  /** The first crossing of each side of the cheapest division from a start, and the end. */
  private List<Integer> divide(List<List<Choice>> choices, int start) {
    int size = ring.size();
    double[] costs = new double[size + 1];
    int[] before = new int[size + 1];
    Arrays.fill(costs, 1, size + 1, Double.POSITIVE_INFINITY);
    for (int from = 0; from < size; from++) {
      List<Choice> own = choices.get((start + from) % size);
      for (int to = from + 1; to <= Math.min(size, from + own.size()); to++) {
        double cost = costs[from] + own.get(to - from - 1).cost;
        if (cost < costs[to] - 1e-9) {
          costs[to] = cost;
          before[to] = from;
        }
      }
    }
    List<Integer> breaks = new ArrayList<>(List.of(start + size));
    for (int at = size; at > 0; at = before[at]) {
      breaks.add(start + before[at]);
    }
    Collections.reverse(breaks);
    return breaks;
  }

  private static Side side(List<Crossing> crossings, Choice choice) {
    Vector2 mean =
        crossings.stream()
            .map(Crossing::middle)
            .reduce(Vector2::plus)
            .orElseThrow()
            .times(1.0 / crossings.size());
    Vector2 normal = normal(choice.direction);
    double play = Math.max(0, choice.high - choice.low) / 2;
    if (isAxis(choice.direction)) {
      double offset =
          Math.max(Math.min(choice.low, choice.high), Math.min(choice.high, normal.dot(mean)));
      return new Side(crossings, normal, offset, play);
    }
    Vector2 along = new Vector2(-normal.y(), normal.x());
    double moment = 0;
    double spread = Math.pow(crossings.get(0).step(), 2);
    for (Crossing crossing : crossings) {
      Vector2 offset = crossing.middle().minus(mean);
      moment += offset.dot(along) * offset.dot(normal);
      spread += Math.pow(offset.dot(along), 2);
    }
    Vector2 tilted = normal.minus(along.times(moment / spread));
    tilted = tilted.times(1 / tilted.length());
    return new Side(crossings, tilted, tilted.dot(mean), play);
  }

  /** Where two sides meet, if that is near the crossings between them. */
  private static Optional<Vector2> corner(
      Side first, Side second, Crossing last, Crossing next, double moved) {
    Vector2 between = last.middle().plus(next.middle()).times(0.5);
    double sine = first.normal.cross(second.normal);
    double a = first.normal.dot(first.nearest(between, moved).minus(between));
    double b = second.normal.dot(second.nearest(between, moved).minus(between));
    Vector2 step =
        new Vector2(
                a * second.normal.y() - b * first.normal.y(),
                b * first.normal.x() - a * second.normal.x())
            .times(1 / sine);
    boolean near =
        step.length() < FURTHEST_CORNER * Math.max(last.step(), next.step()) + 2 * Math.abs(moved);
    return near ? Optional.of(between.plus(step)) : Optional.empty();
  }

  /** The corners, with every side but the map's border moved outward by some distance. */
  List<Vector2> corners(double moved) {
    List<Vector2> corners = new ArrayList<>();
    for (int s = 0; s < sides.size(); s++) {
      Side first = side(s);
      Side second = side(s + 1);
      Crossing last = first.crossings.get(first.crossings.size() - 1);
      Crossing next = second.crossings.get(0);
      Vector2 between = last.middle().plus(next.middle()).times(0.5);
      Vector2 end = first.nearest(between, moved);
      Vector2 start = second.nearest(between, moved);
      Optional<Vector2> corner = corner(first, second, last, next, moved);
      if (corner.isPresent() || end.minus(start).length() < last.step() / 2) {
        corners.add(corner.orElse(end.plus(start).times(0.5)));
      } else {
        corners.addAll(List.of(end, start));
      }
    }
    return corners.size() < 3 ? ring.stream().map(Crossing::middle).toList() : corners;
  }

  /** For each crossing of a true edge, how far its side may lie from that edge. */
  DoubleStream plays() {
    return sides.stream()
        .filter(side -> !side.isBorder())
        .flatMapToDouble(side -> side.crossings.stream().mapToDouble(crossing -> side.play));
  }
}
