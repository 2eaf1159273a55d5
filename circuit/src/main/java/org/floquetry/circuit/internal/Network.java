package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.fft.internal.compute.Products.Rows;

/**
 * A stack made ready for one incident wave over one band. Immutable. Its rows are the planes
 * between the two faces, and rows of one kind have the same turn ratios.
 */
final class Network {
  /** Beyond this many, keeping a block for each shell of near harmonics takes too much memory. */
  private static final int MOST_SHELLS = 40;

  final Cell cell;
  final Chain chain;
  final Wave wave;
  final NearHarmonics near;
  final FarBlocks far;

  /** The kind of each row, and a plane of each kind. */
  final int[] kinds;

  final List<Chain.Plane> examples = new ArrayList<>();

  /** For each kind, the combinations of its profiles that are in use. Empty if all are. */
  final List<Rows> bases;

  /** At normal incidence, where the turn ratios do not change with frequency. */
  final Optional<Shells> shells;

  private record Kind(Optional<Screen.Key> screen, Vector2 shift) {}

  static Network of(
      Layout layout, List<Screen> screens, NearHarmonics near, Wave wave, double[] frequencies) {
    Chain chain = Chain.of(layout, screens, wave);
    FarBlocks far = FarBlocks.of(chain, layout.cell(), near, wave, frequencies);
    return new Network(layout.cell(), chain, wave, near, far, List.of());
  }

  Network(Cell cell, Chain chain, Wave wave, NearHarmonics near, FarBlocks far, List<Rows> bases) {
    this.cell = cell;
    this.chain = chain;
    this.wave = wave;
    this.near = near;
    this.far = far;
    this.bases = bases;
    kinds = new int[chain.last() - 1];
    Map<Kind, Integer> known = new HashMap<>();
    for (int row = 0; row < kinds.length; row++) {
      Chain.Plane plane = chain.planes().get(row + 1);
      Optional<Screen> screen = Optional.ofNullable(plane.screen());
      Kind kind = new Kind(screen.map(Screen::key), screen.map(Screen::shift).orElse(Vector2.ZERO));
      kinds[row] = known.computeIfAbsent(kind, first -> examples.size());
      if (kinds[row] == examples.size()) {
        examples.add(plane);
      }
    }
    shells =
        wave.isNormal() && near.shells().length <= MOST_SHELLS
            ? Optional.of(new Shells(near, new NearRatios(examples, bases, near, wave).at(1)))
            : Optional.empty();
  }

  /** The same network on fewer profiles, with one basis for each kind. */
  Network reduced(List<Rows> newBases) {
    List<Rows> byRow = new ArrayList<>();
    for (int kind : kinds) {
      byRow.add(newBases.get(kind));
    }
    return new Network(cell, chain, wave, near, far.projected(byRow), newBases);
  }

  int rows() {
    return kinds.length;
  }

  /** The number of unknowns of a row. */
  int size(int row) {
    return bases.isEmpty()
        ? NearRatios.size(examples.get(kinds[row]), near)
        : bases.get(kinds[row]).count();
  }

  /** The last row that near harmonics join to a row. */
  int lastNear(int row) {
    return Math.min(chain.furthest(row + 1, true), rows()) - 1;
  }

  /** A zero matrix with room for this network. */
  BlockMatrix newMatrix() {
    int[] sizes = new int[rows()];
    int[] lastColumns = new int[rows()];
    for (Link link : far.links()) {
      lastColumns[link.first() - 1] = Math.max(lastColumns[link.first() - 1], link.second() - 1);
    }
    for (int row = 0; row < rows(); row++) {
      sizes[row] = size(row);
      int before = row == 0 ? 0 : lastColumns[row - 1];
      lastColumns[row] = Math.max(lastColumns[row], Math.max(before, lastNear(row)));
    }
    return new BlockMatrix(sizes, lastColumns);
  }
}
