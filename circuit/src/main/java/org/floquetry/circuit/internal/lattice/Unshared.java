package org.floquetry.circuit.internal.lattice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The harmonics of one screen that a neighbour in another cell does not have. The network lets them
 * meet that neighbour as bare layers if it is a patch, and as whole metal if it is an aperture.
 * What its pattern would send back has crossed the gap twice, so the error goes as the square of
 * the decay.
 *
 * @param screen the index of the screen that makes them
 * @param other that of the neighbour
 * @param harmonics the shortest of them, one of each pair ±G
 */
record Unshared(int screen, int other, List<Vector2> harmonics, List<Slab> gap) {
  /** On each side, a screen is held against the nearest screens of this many other cells. */
  private static final int MOST_NEIGHBOURS = 3;

  /** Those of every screen, given the cell that each is solved in. */
  static List<Unshared> of(Layout layout, List<Cell> cells) {
    List<Unshared> all = new ArrayList<>();
    for (int screen = 0; screen < cells.size(); screen++) {
      for (int step : new int[] {-1, 1}) {
        Set<Cell> seen = new HashSet<>(Set.of(cells.get(screen)));
        for (int other = screen + step;
            other >= 0 && other < cells.size() && seen.size() <= MOST_NEIGHBOURS;
            other += step) {
          if (seen.add(cells.get(other))) {
            all.add(
                new Unshared(
                    screen,
                    other,
                    lacking(cells.get(screen), cells.get(other)),
                    layout
                        .gaps()
                        .subList(Math.min(screen, other) + 1, Math.max(screen, other) + 1)
                        .stream()
                        .flatMap(List::stream)
                        .toList()));
          }
          if (layout.sheets().get(other).isOpaque()) {
            break;
          }
        }
      }
    }
    all.removeIf(one -> one.harmonics.isEmpty());
    return all;
  }

  /** If a lattice lacks any harmonic of a cell, it lacks one of those that span the others. */
  private static List<Vector2> lacking(Cell own, Cell other) {
    List<Vector2> spanning = new Cell(own.shortestPeriods()).reciprocal();
    Vector2 first = spanning.get(0);
    Vector2 last = spanning.get(spanning.size() - 1);
    return (own.isGrating()
            ? Stream.of(first)
            : Stream.of(first, last, first.plus(last), first.minus(last)))
        .filter(harmonic -> !other.has(harmonic))
        .toList();
  }

  private double shortest() {
    return harmonics.stream().mapToDouble(Vector2::length).min().orElseThrow();
  }

  /** The share of the strongest that crosses the gap and returns, at a low frequency. */
  double staticReturn() {
    return Math.exp(-2 * shortest() * Slab.depthOf(gap));
  }

  /** The gap that would bring that share down to a limit. */
  double gapFor(double limit) {
    return Slab.thicknessOf(gap) * Math.log(limit) / (-2 * shortest() * Slab.depthOf(gap));
  }

  /** That share at a frequency, under the worst wave of up to a given slope. */
  double worstReturn(double frequency, double slope) {
    return returned(frequency, Math.max(0, shortest() - slope * Vacuum.wavenumber(frequency)));
  }

  /** That share at a frequency under one wave. */
  double returned(double frequency, Wave wave) {
    Vector2 transverse = wave.transverse(frequency);
    return returned(
        frequency,
        harmonics.stream()
            .mapToDouble(
                harmonic ->
                    Math.min(
                        harmonic.plus(transverse).length(), harmonic.minus(transverse).length()))
            .min()
            .orElseThrow());
  }

  private double returned(double frequency, double wavenumber) {
    return Math.pow(Slab.passed(gap, frequency, wavenumber), 2);
  }
}
