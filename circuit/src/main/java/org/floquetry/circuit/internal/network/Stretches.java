package org.floquetry.circuit.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Pool;

/**
 * A network at oblique incidence, made quicker for each short stretch of a sweep. The shorter a
 * stretch is, the more of its lines are {@link SmoothLines}. Immutable.
 */
public final class Stretches {
  private static final int NODES = 9;

  /**
   * About how many frequencies a stretch has. A shorter one has fewer singular lines, but more
   * nodes for each frequency.
   */
  private static final int LENGTH = 72;

  /** The last frequency of each stretch but the last, and the solvers of each. */
  private final double[] ends;

  private final List<Pool<PointSolver>> solvers;

  /** The network that the only stretch has as it is, if there is one. */
  private final Optional<Network> unchanged;

  private final double highest;

  /** Those of some rising frequencies. Where nothing is gained, they are the network itself. */
  public Stretches(Network whole, double[] frequencies) {
    boolean eligible = SmoothLines.serve(whole, frequencies.length, NODES);
    int count = eligible ? Math.max(1, (frequencies.length + LENGTH / 2) / LENGTH) : 1;
    double[] bounds =
        IntStream.rangeClosed(0, count)
            .mapToDouble(s -> frequencies[(int) ((frequencies.length - 1L) * s / count)])
            .toArray();
    ends = Arrays.copyOfRange(bounds, 1, count);
    unchanged = Optional.of(whole).filter(any -> !eligible);
    highest = bounds[count];
    solvers =
        Parallel.map(
            count,
            s ->
                Solvers.of(
                    eligible ? SmoothLines.over(whole, bounds[s], bounds[s + 1], NODES) : whole,
                    bounds[s + 1]));
  }

  /**
   * Solvers of a network over the same sweep. They are its own, with their factors, if they can be.
   */
  public Pool<PointSolver> solversOf(Network network) {
    return unchanged.equals(Optional.of(network)) ? solvers.get(0) : Solvers.of(network, highest);
  }

  /**
   * Does some work with a solver for a frequency within the sweep, and for those just beside it.
   */
  public <R> R near(double frequency, Function<PointSolver, R> work) {
    int found = Arrays.binarySearch(ends, frequency);
    return solvers.get(found < 0 ? -found - 1 : found).use(work);
  }
}
