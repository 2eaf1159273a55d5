package org.floquetry.benchmarks.reference;

import java.util.Arrays;
import java.util.List;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.circuit.internal.solve.SweepSolver;
import org.floquetry.circuit.internal.solve.Tolerance;

/**
 * Holds a default run to the solution of a finer mesh.
 *
 * <p>The reference has the finer mesh of the next accuracy. Its equations, one for every function
 * of that mesh, are iterated until their residual leaves under 0.001 in S, at every resonance and
 * at 21 frequencies across the band. That is the unreduced solve, at a cost that allows hundreds of
 * designs. {@code WholeMeshTest} shows that such a solve equals a direct one.
 */
public final class FineSolve {
  /** The share of its frequency by which a curve may be moved toward the other. */
  private static final double SHIFT = 0.01;

  /** A curve is followed until its points lie this close together, or to this many halvings. */
  private static final double CHORD = 0.01;

  /** Smaller errors are stated as this. */
  private static final double NEGLIGIBLE = 0.001;

  private static final int MOST_HALVINGS = 14;
  private static final int STEPS = 16;
  private static final List<Port> PORTS = List.of(Port.values());
  private static final int EVEN_CHECKS = 21;

  private FineSolve() {}

  /**
   * How far a default run lies from the reference.
   *
   * @param error the largest |ΔS| that no shift of frequency by 1 % removes
   * @param doubts the reasons, if any, why the reference is not converged either
   */
  public record Distance(
      SweepSolver.Result run, double error, double frequency, List<String> doubts) {}

  /** Compares the two at each frequency, both ways round, so that a false resonance counts too. */
  public static Distance of(Layout layout, double[] frequencies, Incidence incidence) {
    CheckedSweep.Job job =
        CheckedSweep.Job.of(layout, frequencies, incidence, SweepSolver.level(Accuracy.NORMAL));
    CheckedSweep plain = CheckedSweep.of(job, done -> {});
    int finer = job.level() + 1;
    CheckedSweep reference =
        CheckedSweep.of(
            new CheckedSweep.Job(
                layout,
                job.wave(),
                job.near(),
                frequencies,
                finer,
                Tolerance.of(finer),
                EVEN_CHECKS),
            done -> {});
    double error = NEGLIGIBLE;
    double where = 0;
    for (int i = 0; i < frequencies.length; i++) {
      if (frequencies[i] * (1 - SHIFT) >= frequencies[0]
          && frequencies[i] * (1 + SHIFT) <= frequencies[frequencies.length - 1]
          && plain.points.get(i).distance(reference.points.get(i)) > error) {
        double own =
            Math.max(
                distance(plain.points.get(i), reference.network(), error),
                distance(reference.points.get(i), plain.network(), error));
        where = own > error ? frequencies[i] : where;
        error = Math.max(error, own);
      }
    }
    return new Distance(SweepSolver.result(plain), error, where, reference.doubts());
  }

  /**
   * The furthest that an entry of a point lies from the curve of a network within the shift, or any
   * value under a floor if it is nearer than that.
   */
  private static double distance(Point point, Network network, double floor) {
    PointSolver solver = new PointSolver(network);
    Point middle = solver.solve(point.frequency());
    Point[] ends = {middle, middle};
    double[] nearest = new double[16];
    Arrays.fill(nearest, point.distance(middle));
    for (int n = 2; n < 2 * STEPS + 2 && Arrays.stream(nearest).anyMatch(d -> d > floor); n++) {
      int step = n / 2 * (n % 2 == 0 ? 1 : -1);
      Point next = solver.solve(point.frequency() * (1 + SHIFT * step / STEPS));
      follow(point, ends[n % 2], next, solver, MOST_HALVINGS, nearest);
      ends[n % 2] = next;
    }
    return Arrays.stream(nearest).max().orElseThrow();
  }

  private static void follow(
      Point point, Point from, Point to, PointSolver solver, int halvings, double[] nearest) {
    if (halvings > 0 && from.distance(to) > CHORD) {
      Point middle = solver.solve((from.frequency() + to.frequency()) / 2);
      follow(point, from, middle, solver, halvings - 1, nearest);
      follow(point, middle, to, solver, halvings - 1, nearest);
      return;
    }
    for (int entry = 0; entry < nearest.length; entry++) {
      Port out = PORTS.get(entry / 4);
      Port in = PORTS.get(entry % 4);
      Phasor chord = to.s(out, in).minus(from.s(out, in));
      Phasor offset = point.s(out, in).minus(from.s(out, in));
      double along = chord.abs() == 0 ? 0 : Math.max(0, Math.min(1, offset.over(chord).re()));
      nearest[entry] = Math.min(nearest[entry], offset.minus(chord.times(along)).abs());
    }
  }
}
