package org.floquetry.circuit.internal.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.internal.harmonics.FarBlocks;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.harmonics.FarLink;
import org.floquetry.circuit.internal.harmonics.FarPart;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.harmonics.SummedPart;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.GrooveModes;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.near.NearSpectra;
import org.floquetry.circuit.internal.near.Shells;
import org.floquetry.circuit.internal.parts.PartTerms;
import org.floquetry.circuit.internal.parts.ViaSums;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * A stack made ready for one incident wave over one band. Immutable. Each plane between the two
 * faces is one block row of the matrix. Rows of the same <em>kind</em> have the same turn ratios,
 * which are computed once.
 */
public final class Network {
  /**
   * The most numbers that the blocks of all shells of near harmonics may take: 128 MB. A supercell
   * has many shells, so only its reduced network keeps them.
   */
  private static final double MOST_IN_SHELLS = 16e6;

  public final Cell cell;
  public final Chain chain;
  public final Wave wave;
  public final NearHarmonics near;
  final FarPart far;
  final Optional<GrooveModes> groove;

  /** The kind of each row, and a plane of each kind. */
  public final int[] kinds;

  public final List<Chain.Plane> examples;

  /** For each kind, the combinations of its profiles that are in use. Empty if all are. */
  public final List<Rows> bases;

  /** The turn ratios at normal incidence, where they do not change with frequency. */
  final Optional<List<Rows>> constantRatios;

  final Optional<Shells> shells;

  /** At oblique incidence, for the profiles in use. */
  final Optional<NearSpectra> table;

  public final PartTerms parts;

  /** Whether the last profiles of each meshed screen are its probes. */
  private final boolean probed;

  private record Kind(Optional<Screen.Key> screen, Optional<Cell> cell, Vector2 shift) {}

  public static Network of(
      Layout layout, Chain chain, NearHarmonics near, Wave wave, double[] frequencies) {
    return KeptNetworks.of(
        layout,
        chain,
        near,
        wave,
        frequencies,
        () -> fresh(layout, chain, near, wave, frequencies));
  }

  private static Network fresh(
      Layout layout, Chain chain, NearHarmonics near, Wave wave, double[] frequencies) {
    Optional<GrooveModes> groove = Optional.empty();
    if (layout.back() instanceof Back.Grooved back) {
      Screen slit = Objects.requireNonNull(chain.planes().get(chain.last() - 1).screen());
      groove = Optional.of(GrooveModes.of(layout, back, slit, wave));
    }
    FarKernel kernel = FarKernel.hybrid(chain, near.farRange(layout.cell(), Vector2.ZERO));
    FarBlocks far = FarBlocks.of(kernel, layout.cell(), near, wave, frequencies);
    List<Chain.Plane> kinds = examples(chain);
    return new Network(
        layout.cell(),
        chain,
        wave,
        near,
        far,
        groove,
        List.of(),
        NearSpectra.of(kinds, layout.cell(), near, wave, frequencies),
        PartTerms.of(layout, chain, near, wave, far, frequencies));
  }

  /** This network for a stack that differs in the values of its loads, and in names. */
  Network withLoads(Layout layout, Chain other) {
    return new Network(this, other, parts.withValues(layout.parts().loads()), probed);
  }

  private Network(Network same, Chain chain, PartTerms parts, boolean probed) {
    this.probed = probed;
    this.chain = chain;
    this.parts = parts;
    cell = same.cell;
    wave = same.wave;
    near = same.near;
    far = same.far;
    groove = same.groove;
    kinds = same.kinds;
    examples = examples(chain);
    bases = same.bases;
    constantRatios = same.constantRatios;
    shells = same.shells;
    table = same.table;
  }

  /** This network, whose bases end in the probes of their screens. */
  Network endingInProbes() {
    return new Network(this, chain, parts.endingInProbes(), true);
  }

  private static Kind kind(Chain.Plane plane) {
    Optional<Screen> screen = Optional.ofNullable(plane.screen());
    return new Kind(screen.map(Screen::key), screen.map(one -> one.sheet().cell()), plane.shift());
  }

  /** The first plane of each kind. */
  private static List<Chain.Plane> examples(Chain chain) {
    Set<Kind> seen = new HashSet<>();
    return chain.planes().subList(1, chain.last()).stream()
        .filter(plane -> seen.add(kind(plane)))
        .toList();
  }

  /** A network with no loads and no vias. */
  public Network(
      Cell cell,
      Chain chain,
      Wave wave,
      NearHarmonics near,
      FarPart far,
      Optional<GrooveModes> groove,
      List<Rows> bases,
      Optional<NearSpectra> table) {
    this(cell, chain, wave, near, far, groove, bases, table, PartTerms.NONE);
  }

  Network(
      Cell cell,
      Chain chain,
      Wave wave,
      NearHarmonics near,
      FarPart far,
      Optional<GrooveModes> groove,
      List<Rows> bases,
      Optional<NearSpectra> table,
      PartTerms parts) {
    this.parts = parts;
    this.table = table;
    this.groove = groove;
    this.cell = cell;
    this.chain = chain;
    this.wave = wave;
    this.near = near;
    this.far = far;
    this.bases = bases;
    probed = bases.isEmpty();
    examples = examples(chain);
    Map<Kind, Integer> known = new HashMap<>();
    examples.forEach(plane -> known.put(kind(plane), known.size()));
    kinds =
        chain.planes().subList(1, chain.last()).stream()
            .mapToInt(plane -> known.getOrDefault(kind(plane), 0))
            .toArray();
    constantRatios = wave.isNormal() ? Optional.of(ratios().at(1)) : Optional.empty();
    Set<List<Integer>> pairs = new HashSet<>();
    double entries = 0;
    for (int row = 0; row < rows(); row++) {
      for (int column = row; column <= lastNear(row); column++) {
        entries +=
            pairs.add(List.of(kinds[row], kinds[column])) ? (double) size(row) * size(column) : 0;
      }
    }
    boolean affordable = 2 * entries * near.shells().length <= MOST_IN_SHELLS;
    shells = constantRatios.filter(any -> affordable).map(ratios -> new Shells(near, ratios));
  }

  /** Its turn ratios for the near harmonics, for one thread. */
  public NearRatios ratios() {
    return new NearRatios(examples, bases, table, near, wave);
  }

  /** What is interpolated, in a network that has not frozen it into constant elements. */
  public SummedPart summed() {
    return (SummedPart) far;
  }

  /** The far harmonics, in a network that holds them apart from all near ones. */
  public FarBlocks sums() {
    return (FarBlocks) far;
  }

  public int rows() {
    return kinds.length;
  }

  /** The number of unknowns of a row. */
  public int size(int row) {
    return bases.isEmpty()
        ? NearRatios.size(examples.get(kinds[row]), near)
        : bases.get(kinds[row]).count();
  }

  /** The number of a row's profiles that are solved for: all but its probes. */
  public int unknowns(int row) {
    Screen screen = examples.get(kinds[row]).screen();
    return size(row) - (probed && screen != null ? screen.probes() : 0);
  }

  /** For each row, the indices of the profiles that are solved for. */
  public int[][] solved() {
    return IntStream.range(0, rows())
        .mapToObj(row -> IntStream.range(0, unknowns(row)).toArray())
        .toArray(int[][]::new);
  }

  /** The same network with some of its far links alone. Its other rows are then incomplete. */
  public Network withLinks(Predicate<FarLink> wanted) {
    return new Network(cell, chain, wave, near, sums().only(wanted), groove, bases, table, parts);
  }

  /** The last row that near harmonics join to a row. */
  int lastNear(int row) {
    return Math.min(chain.furthest(row + 1, true), rows()) - 1;
  }

  /** Zero right-hand sides: a block for each row, and a last one for any vias. */
  ZMatrixRMaj[] newColumns(int cases) {
    return IntStream.concat(
            IntStream.range(0, rows()).map(this::size),
            parts.vias().stream().mapToInt(ViaSums::count))
        .mapToObj(size -> new ZMatrixRMaj(size, cases))
        .toArray(ZMatrixRMaj[]::new);
  }

  /** A zero matrix with room for this network. */
  public BlockMatrix newMatrix() {
    int[] sizes = new int[rows()];
    int[] lastColumns = new int[rows()];
    far.widen(lastColumns);
    for (int row = 0; row < rows(); row++) {
      sizes[row] = size(row);
      int before = row == 0 ? 0 : lastColumns[row - 1];
      lastColumns[row] = Math.max(lastColumns[row], Math.max(before, lastNear(row)));
    }
    return new BlockMatrix(sizes, lastColumns);
  }
}
