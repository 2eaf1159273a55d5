package org.floquetry.benchmarks.reference;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.harmonics.FarKernel;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.network.Amplitudes;
import org.floquetry.circuit.internal.network.Network;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.circuit.internal.solve.ProfileCheck;
import org.floquetry.circuit.internal.solve.Residual;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.space.MeshCurrents;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The check of the profiles, against a direct solve with every function of the mesh. */
class WholeMeshTest {
  private static final double[] BAND = Sweep.linear(ghz(4), ghz(16), 25).frequencies();
  private static final Profiles CROSS = Profiles.of(Shape.cross(mm(8), mm(2.5)));

  private static Stack stack(String kind) {
    Stack.Builder stack = Stack.on(Lattice.square(mm(10)));
    Profiles turned = CROSS.rotated(0.4).shifted(mm(2), mm(1));
    return switch (kind) {
      case "stretched and lossy" ->
          stack
              .patch(CROSS.scaled(1.1, 0.8), SheetImpedance.metal(1e5, 1e-5))
              .layer(mm(1), 4)
              .build();
      case "grid" -> stack.patch(Profiles.of(Shape.cross(mm(10), mm(3)))).layer(mm(1), 4).build();
      case "over a ground" -> stack.patch(turned).layer(mm(0.3), 3).ground().build();
      case "lossy aperture" ->
          stack.aperture(CROSS, SheetImpedance.of(30, 0)).layer(mm(1), 4).build();
      case "through a lossy aperture" ->
          stack
              .patch(CROSS)
              .layer(mm(1), 3)
              .aperture(turned, SheetImpedance.of(30, 0))
              .layer(mm(0.3), 2)
              .patch(CROSS)
              .build();
      case "apertures" -> stack.aperture(CROSS).layer(mm(1), 3).aperture(turned).build();
      case "patches on a film" -> stack.patch(CROSS).layer(mm(0.3), 3).patch(turned).build();
      default -> stack.patch(CROSS).layer(mm(0.3), 3).aperture(turned).build();
    };
  }

  private static CheckedSweep checked(String kind) {
    return CheckedSweep.of(
        CheckedSweep.Job.of(stack(kind).internal(), BAND, new Incidence(0.6, 0.3), 0), done -> {});
  }

  /** Adds the responses to random fields until they span the mesh. */
  private static Basis whole(Basis first) {
    Basis basis = first;
    Random random = new Random(1);
    while (true) {
      Adaptation.Meshed mesh = (Adaptation.Meshed) basis.adaptation();
      MeshCurrents currents = mesh.pieces().get(0).currents();
      if (currents.count() - 2 * Adaptation.Meshed.PROBES >= mesh.charges() + mesh.loops()) {
        return basis;
      }
      PerTriangle fields = PerTriangle.zeros(currents.triangles().size(), 24);
      fields.parts().stream()
          .flatMap(Arrays::stream)
          .forEach(row -> Arrays.setAll(row, at -> random.nextGaussian()));
      Adaptation.Meshed.Residuals residuals =
          new Adaptation.Meshed.Residuals(fields, ones(), ones());
      Basis richer = mesh.enriched(List.of(residuals));
      assertNotEquals(basis.key(), richer.key());
      basis = richer;
    }
  }

  private static double[] ones() {
    double[] values = new double[24];
    Arrays.fill(values, 1);
    return values;
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "over a ground", "lossy aperture"})
  void checkedSweepIsWithinItsToleranceOfTheWholeMesh(String kind) {
    CheckedSweep sweep = checked(kind);
    CheckedSweep.Job job = sweep.job;
    List<Screen> screens =
        sweep.chooser.prepare(
            sweep.screens.stream().map(screen -> whole(screen.basis())).toList(),
            job.near().farStart());
    assertTrue(screens.get(0).size() > 2 * sweep.screens.get(0).size());
    for (int i = 0; i < BAND.length; i += 12) {
      Network direct =
          Network.of(
              job.layout(),
              Chain.of(job.layout(), screens, job.wave(), true),
              job.near(),
              job.wave(),
              new double[] {BAND[i]});
      Point point = sweep.points.get(i);
      double slope =
          point.distance(new PointSolver(sweep.network()).solve(BAND[i] * (1 + 1e-6))) / 1e-6;
      assertEquals(
          0,
          new PointSolver(direct).solve(BAND[i]).distance(point),
          job.tolerance().allowed(slope));
    }
  }

  /**
   * The probes are rows of the network's own matrix, and the residual field is found apart from it.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "stretched and lossy",
        "grid",
        "apertures",
        "through a lossy aperture",
        "patches on a film",
        "patch over an aperture"
      })
  void residualFieldTestedByTheProbesEqualsTheirRowsOfTheMatrix(String kind) {
    CheckedSweep sweep = checked(kind);
    Network full = sweep.full;
    PointSolver solver = new PointSolver(full);
    BlockMatrix matrix = solver.assembler().fill(BAND[17]);
    Amplitudes solution =
        Amplitudes.of(new PointSolver(sweep.network()), BAND[17]).get(1).unreduced(sweep.network());
    FarKernel kernel = FarKernel.hybrid(full.chain, full.near.farRange(full.cell, Vector2.ZERO));
    for (int row = 0; row < full.rows(); row++) {
      double[] sides = ProfileCheck.drive(solver.sides(false)[row], solver, false);
      Adaptation.Meshed.Piece piece = sweep.screens.get(row).mesh().pieces().get(0);
      PerTriangle field = Residual.of(full, kernel, solution, row).get(0);
      double difference = 0;
      double size = 0;
      for (int probe = full.unknowns(row); probe < full.size(row); probe++) {
        double[] expected = ProfileCheck.residual(full, matrix, solution, row, probe, sides);
        for (int at = 0; at < expected.length; at++) {
          double tested =
              piece.numbering().weights()[probe]
                  * reaction(piece.currents().values(), probe, field, at);
          difference += Math.pow(tested - expected[at], 2);
          size += Math.pow(expected[at], 2);
        }
      }
      assertEquals(0, Math.sqrt(difference / size), 0.05);
    }
  }

  private static double reaction(PerTriangle currents, int current, PerTriangle fields, int field) {
    double sum = 0;
    for (int part = 0; part < 3; part++) {
      for (int t = 0; t < currents.x().length; t++) {
        sum += currents.parts().get(part)[t][current] * fields.parts().get(part)[t][field];
      }
    }
    return sum;
  }
}
