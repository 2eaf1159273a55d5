package org.floquetry.circuit.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.ZMatrixRMaj;
import org.floquetry.base.internal.runtime.Pool;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.network.Solvers;
import org.floquetry.circuit.internal.network.Stretches;
import org.floquetry.circuit.internal.parts.ViaBlocks;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.internal.contract.Adaptation;

/**
 * Estimates the error that a stack's profiles leave in S at one frequency.
 *
 * <p>S is variational, so its error is the energy of what the profiles leave out. On a meshed
 * screen that is the energy of the residual field under the inverse of the static kernel, which the
 * probes of {@link Adaptation.Meshed} sample. Closed forms are solved again without their highest
 * degrees.
 */
public final class ProfileCheck {
  /** The relative step of frequency over which the slope of S is taken. */
  private static final double STEP = 1e-6;

  final double frequency;

  /** See {@link Detuning}. It is zero for closed forms, which have no error of a mesh. */
  final double detuning;

  /** The errors that the meshed screens leave. */
  final List<MeshError> meshErrors = new ArrayList<>();

  /** The largest error of all closed forms together, over what is allowed. */
  final double ofClosedForms;

  /** The largest error of all screens together, over what is allowed. */
  final double excess;

  /** The largest error of all screens together, less what the allowed shift accounts for. */
  final double error;

  /**
   * What one solution leaves on one meshed screen.
   *
   * @param excess for each port, the error in S over what is allowed
   * @param chargeStiffness for each real case, as {@link Adaptation.Meshed.Residuals} has it
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record MeshError(
      Amplitudes solution,
      int row,
      double[] excess,
      double[] chargeStiffness,
      double[] loopStiffness) {
    double worst() {
      return Arrays.stream(excess).max().orElseThrow();
    }
  }

  /**
   * The forms of one network that a check needs.
   *
   * @param reduced the one that gave the points
   * @param probed the same with the probes of the full one
   * @param softening for each row, how much less stiff its smoothest errors are than its probes
   * @param solvers those of the probed one, if it has probes
   * @param lower those of the full one without the highest degrees, if it has closed forms
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Networks(
      Network full,
      Stretches reduced,
      Network probed,
      double[] softening,
      Detuning detuning,
      Optional<Pool<PointSolver>> solvers,
      Optional<Pool<PointSolver>> lower) {}

  /** Checks one point of a sweep. */
  static ProfileCheck of(Networks networks, Point point, Tolerance wanted) {
    return networks.solvers.isEmpty()
        ? new ProfileCheck(networks, Optional.empty(), point, wanted)
        : networks
            .solvers
            .get()
            .use(own -> new ProfileCheck(networks, Optional.of(own), point, wanted));
  }

  private ProfileCheck(
      Networks networks, Optional<PointSolver> ofProbed, Point point, Tolerance wanted) {
    frequency = point.frequency();
    Network probed = networks.probed;
    Point beside =
        probed.summed().isContinuous()
            ? networks.reduced.near(frequency, own -> own.solve(frequency * (1 + STEP)))
            : point;
    double closed = 0;
    Optional<Point> lower = networks.lower.map(pool -> pool.use(own -> own.solve(frequency)));
    List<Amplitudes> solutions =
        ofProbed.map(own -> Amplitudes.of(own, frequency)).orElse(List.of());
    detuning = solutions.isEmpty() ? 0 : networks.detuning.of(solutions);
    Tolerance tolerance = wanted.under(detuning);
    double worst = 0;
    double unexplained = 0;
    for (boolean reversed : new boolean[] {false, true}) {
      double[] allowed = new double[4];
      double[] total = new double[4];
      for (int port = 0; port < 4; port++) {
        allowed[port] = tolerance.allowed(point.distance(beside, port, reversed) / STEP);
        total[port] = lower.isEmpty() ? 0 : point.distance(lower.get(), port, reversed);
        closed = Math.max(closed, total[port] / allowed[port]);
      }
      for (Amplitudes solution : solutions) {
        if (solution.reversed() == reversed) {
          addMeshErrors(networks, ofProbed.orElseThrow(), solution, allowed, total);
        }
      }
      for (int port = 0; port < 4; port++) {
        worst = Math.max(worst, total[port] / allowed[port]);
        unexplained = Math.max(unexplained, total[port] - allowed[port] + tolerance.error());
      }
    }
    ofClosedForms = closed;
    excess = worst;
    // No two passive networks differ by more than 2.
    error = Math.min(2, Math.max(unexplained, Math.min(1, worst) * tolerance.error()));
  }

  /** Probes one solution on each meshed screen, and adds its errors to the total of each port. */
  private void addMeshErrors(
      Networks networks,
      PointSolver solver,
      Amplitudes solution,
      double[] allowed,
      double[] total) {
    Network probed = networks.probed;
    ZMatrixRMaj[] sides = solver.sides(solution.reversed());
    for (int row = 0; row < probed.rows(); row++) {
      if (probed.unknowns(row) < probed.size(row)) {
        MeshError own =
            probe(
                probed,
                solver.assembler().matrix(),
                solution,
                row,
                lessVias(drive(sides[row], solver, solution.reversed()), solver, solution, row),
                allowed,
                networks.softening[row]);
        meshErrors.add(own);
        Arrays.setAll(total, port -> total[port] + own.excess[port] * allowed[port]);
      }
    }
  }

  /** Solvers that leave out the highest degrees, if any screen has closed forms. */
  static Optional<Pool<PointSolver>> ofLowerDegrees(Network full, double highest) {
    int[][] some = full.solved();
    boolean any = false;
    for (int row = 0; row < some.length; row++) {
      Screen screen = full.chain.planes().get(row + 1).screen();
      if (screen != null && screen.basis().adaptation() instanceof Adaptation.Nested nested) {
        some[row] = nested.lower().stream().mapToInt(p -> p).toArray();
        any = true;
      }
    }
    return any ? Optional.of(Solvers.of(full, some, highest)) : Optional.empty();
  }

  /** The right-hand sides of one row, for unit power and conjugated as a {@link Amplitudes} is. */
  public static double[] drive(ZMatrixRMaj sides, PointSolver solver, boolean reversed) {
    double[] drives = solver.drives();
    double[] scaled = sides.data.clone();
    Arrays.setAll(
        scaled, at -> scaled[at] * drives[at % 8 / 2] * (reversed && at % 2 == 1 ? -1 : 1));
    return scaled;
  }

  /** Those sides, less the field of any vias. The loads are in the matrix itself. */
  private static double[] lessVias(
      double[] sides, PointSolver solver, Amplitudes solution, int row) {
    if (solver.assembler().border().isPresent()) {
      ViaBlocks blocks = solver.assembler().border().get().blocks();
      double[][] fields = (solution.reversed() ? blocks.rows() : blocks.columns())[row];
      for (int p = 0; 8 * p < sides.length; p++) {
        int at = 2 * p;
        double[] own = Arrays.copyOfRange(sides, 8 * p, 8 * p + 8);
        solution.subtractVias(own, v -> solution.line(fields[v], at));
        System.arraycopy(own, 0, sides, 8 * p, 8);
      }
    }
    return sides;
  }

  private static MeshError probe(
      Network network,
      BlockMatrix matrix,
      Amplitudes solution,
      int row,
      double[] sides,
      double[] allowed,
      double softening) {
    Adaptation.Meshed mesh =
        Objects.requireNonNull(network.chain.planes().get(row + 1).screen()).mesh();
    int probes = Adaptation.Meshed.PROBES;
    double[] excess = new double[4];
    double[][] stiffness = new double[2][8];
    for (int kind = 0; kind < 2; kind++) {
      double diagonal = 0;
      double[] squares = new double[4];
      for (int p = network.unknowns(row) + kind * probes, end = p + probes; p < end; p++) {
        diagonal += solution.line(matrix.block(row, row), 2 * p * (network.size(row) + 1)).abs();
        double[] residual = residual(network, matrix, solution, row, p, sides);
        for (int at = 0; at < residual.length; at++) {
          squares[at / 2] += residual[at] * residual[at];
        }
      }
      // A probe has unit energy in each of the mesh's states, and S has a factor of two.
      double perState =
          softening * diagonal / (2.0 * probes * (kind == 0 ? mesh.charges() : mesh.loops()));
      for (int at = 0; at < 8; at++) {
        stiffness[kind][at] = perState * allowed[at / 2];
        excess[at / 2] += at % 2 == 0 ? squares[at / 2] / (probes * stiffness[kind][at]) : 0;
      }
    }
    return new MeshError(solution, row, excess, stiffness[0], stiffness[1]);
  }

  /** What is left of one equation, for each port. */
  public static double[] residual(
      Network network,
      BlockMatrix matrix,
      Amplitudes solution,
      int row,
      int profile,
      double[] sides) {
    double[] residual = Arrays.copyOfRange(sides, 8 * profile, 8 * profile + 8);
    double sign = solution.reversed() ? 1 : -1;
    for (int other = 0; other < network.rows(); other++) {
      if (matrix.has(row, other)) {
        double[] block = solution.reversed() ? matrix.block(other, row) : matrix.block(row, other);
        double[][] amplitudes = solution.amplitudes().get(other);
        int first = solution.reversed() ? profile : profile * network.size(other);
        int step = solution.reversed() ? network.size(row) : 1;
        for (int q = 0, end = network.unknowns(other); q < end; q++) {
          int entry = first + q * step;
          Complexes.addScaled(
              residual, -block[2 * entry], sign * block[2 * entry + 1], amplitudes[q]);
        }
      }
    }
    return residual;
  }
}
