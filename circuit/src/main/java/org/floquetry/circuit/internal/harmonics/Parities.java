package org.floquetry.circuit.internal.harmonics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The symmetries of a pair of screens that shorten their sums. Closed forms with a common centre
 * are even or odd about it, so the ratios of each are real or imaginary, and a moment is a real sum
 * with a power of j on each entry. Where the wave and the lattice share a mirror with the profiles,
 * half of the harmonics stand for all, and even profiles do not couple to odd ones.
 *
 * @param layouts one for each set of profiles that couple
 * @param mirror the unit normal of that mirror, or zero
 * @param phased whether the ratios of each profile are real or imaginary
 */
record Parities(List<MomentLayout> layouts, Vector2 mirror, boolean phased) {
  /** A direction of no symmetry, in which a spectrum vanishes only if it does in all. */
  private static final Vector2 ASKEW = new Vector2(Math.cos(1), Math.sin(1));

  /** A departure from a symmetry by this share is rounding. */
  static final double ROUNDING = 1e-11;

  /** Those of a pair, as its ratios show them. */
  static Parities of(Moments.Pair pair, FarHarmonics.Range range) {
    List<TurnRatios> ratios = pair.ratios(range);
    Vector2 harmonic = ASKEW.times(range.start());
    List<boolean[]> imaginary =
        ofBoth(ratios, own -> imaginary(own.at(harmonic.x(), harmonic.y())));
    Vector2 mirror = Vector2.ZERO;
    List<boolean[]> odd = List.of();
    for (Vector2 normal : List.of(new Vector2(0, 1), new Vector2(1, 0))) {
      if (odd.isEmpty() && isMirror(normal, range)) {
        odd = ofBoth(ratios, own -> odd(own, harmonic, normal));
        mirror = odd.isEmpty() ? mirror : normal;
      }
    }
    List<boolean[]> none =
        List.of(new boolean[pair.first().size()], new boolean[pair.second().size()]);
    boolean phased = !imaginary.isEmpty();
    List<MomentLayout> layouts = new ArrayList<>();
    for (int set = 0; set < 4; set++) {
      List<MomentLayout.Side> sides = new ArrayList<>();
      for (int side = 0; side < 2; side++) {
        // At normal incidence, the terms of ±G cancel between real and imaginary ratios.
        int[] profiles =
            members(
                set,
                (odd.isEmpty() ? none : odd).get(side),
                (phased && range.isPaired() ? imaginary : none).get(side));
        sides.add(new MomentLayout.Side(profiles, (phased ? imaginary : none).get(side)));
      }
      layouts.add(
          new MomentLayout(sides.get(0), sides.get(1), pair.isAlike(), phased || range.isPaired()));
    }
    return new Parities(
        layouts.stream().filter(layout -> layout.length() > 0).toList(), mirror, phased);
  }

  /** The numbers that a moment takes in all layouts together. */
  int length() {
    return layouts.stream().mapToInt(MomentLayout::length).sum();
  }

  /** Whether another holds a moment's numbers in the same places. */
  boolean isLike(Parities other) {
    return layouts.size() == other.layouts.size()
        && IntStream.range(0, layouts.size())
            .allMatch(n -> layouts.get(n).isLike(other.layouts.get(n)));
  }

  /** As {@link MomentLayout#addTo}, for all layouts. */
  void addTo(
      FarLink.Blocks blocks, int index, MomentLayout.Weighed even, MomentLayout.Weighed odd) {
    int offset = 0;
    for (MomentLayout layout : layouts) {
      layout.addTo(blocks, index, even, odd, offset);
      offset += layout.length();
    }
  }

  private static int[] members(int set, boolean[] odd, boolean[] imaginary) {
    return IntStream.range(0, odd.length)
        .filter(p -> (odd[p] ? 1 : 0) + (imaginary[p] ? 2 : 0) == set)
        .toArray();
  }

  /** The flags of both screens, or nothing if one has none. */
  private static List<boolean[]> ofBoth(
      List<TurnRatios> ratios, Function<TurnRatios, Optional<boolean[]>> flags) {
    List<boolean[]> both = ratios.stream().map(flags).flatMap(Optional::stream).toList();
    return both.size() == 2 ? both : List.of();
  }

  private static Optional<boolean[]> imaginary(double[] runs) {
    int count = runs.length / 4;
    boolean[] imaginary = new boolean[count];
    for (int p = 0; p < count; p++) {
      boolean real = runs[p] != 0 || runs[p + 2 * count] != 0;
      imaginary[p] = runs[p + count] != 0 || runs[p + 3 * count] != 0;
      if (real == imaginary[p]) {
        return Optional.empty();
      }
    }
    return Optional.of(imaginary);
  }

  private static Vector2 image(Vector2 vector, Vector2 normal) {
    return vector.minus(normal.times(2 * vector.dot(normal)));
  }

  /** Whether a mirror leaves the wave and a 2-D lattice as they are. */
  private static boolean isMirror(Vector2 normal, FarHarmonics.Range range) {
    for (Vector2 harmonic : range.cell().reciprocal()) {
      for (Vector2 period : range.cell().periods()) {
        if (Math.abs(Math.IEEEremainder(image(harmonic, normal).dot(period), 2 * Math.PI))
            > ROUNDING) {
          return false;
        }
      }
    }
    return !range.cell().isGrating()
        && Math.abs(range.transverse().dot(normal)) <= ROUNDING * range.transverse().length();
  }

  /** Which profiles are odd in a mirror, if all are even or odd. It reverses the TE direction. */
  private static Optional<boolean[]> odd(TurnRatios ratios, Vector2 harmonic, Vector2 normal) {
    double[] own = ratios.at(harmonic.x(), harmonic.y()).clone();
    double[] mirrored = ratios.at(image(harmonic, normal).x(), image(harmonic, normal).y());
    boolean[] odd = new boolean[own.length / 4];
    for (int p = 0; p < odd.length; p++) {
      double evenPart = 0;
      double oddPart = 0;
      for (int at = p; at < own.length; at += odd.length) {
        double image = 2 * at < own.length ? -mirrored[at] : mirrored[at];
        evenPart += Math.abs(own[at] + image);
        oddPart += Math.abs(own[at] - image);
      }
      if (!(Math.min(evenPart, oddPart) < ROUNDING * Math.max(evenPart, oddPart))) {
        return Optional.empty();
      }
      odd[p] = oddPart > evenPart;
    }
    return Optional.of(odd);
  }
}
