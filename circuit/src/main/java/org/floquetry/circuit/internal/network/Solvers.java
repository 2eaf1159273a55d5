package org.floquetry.circuit.internal.network;

import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.internal.linalg.BlockSolver;
import org.floquetry.circuit.internal.linalg.Uncoupled;

/**
 * Solvers of one network over a sweep, for any number of threads.
 *
 * <p>A symmetry that keeps sets of unknowns {@link Uncoupled} holds at every frequency, so those
 * sets are found once. That is done near the top of the band, where evanescent harmonics couple
 * most. Dispersive layers and loads may couple more elsewhere, so their matrices are searched each.
 */
public final class Solvers {
  /** A little below the top, as a round frequency may put a screen in a null of the field. */
  private static final double BELOW_TOP = 1 - 1e-4 / Math.PI;

  /** Fewer unknowns in each row are solved together as quickly as apart. */
  private static final int FEWEST_TO_PART = 16;

  private Solvers() {}

  private static boolean topShowsAll(Network network) {
    return network.summed().isContinuous()
        && !network.chain.isDispersive()
        && network.parts.isEmpty();
  }

  /** Frequencies at which every coupling shows that some rising ones have. */
  public static double[] showingAllCouplings(Network network, double[] frequencies) {
    return topShowsAll(network)
        ? new double[] {BELOW_TOP * frequencies[frequencies.length - 1]}
        : frequencies;
  }

  /** Those for frequencies up to a highest. */
  public static Pool<PointSolver> of(Network network, double highest) {
    return of(network, network.solved(), highest);
  }

  /** The same for some of the profiles of each row. */
  public static Pool<PointSolver> of(Network network, int[][] solved, double highest) {
    if (!topShowsAll(network)
        || Arrays.stream(solved).allMatch(own -> own.length < FEWEST_TO_PART)) {
      return new Pool<>(() -> new PointSolver(network, solved));
    }
    Assembler first = new Assembler(network);
    List<int[][]> sets = Uncoupled.sets(first.fill(BELOW_TOP * highest), solved);
    return new Pool<>(
            () -> new PointSolver(network, new BlockSolver(solved, sets), new Assembler(network)))
        .with(new PointSolver(network, new BlockSolver(solved, sets), first));
  }
}
