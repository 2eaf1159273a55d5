package org.floquetry.profile.internal.basis;

import java.util.Arrays;
import java.util.List;
import org.floquetry.base.internal.numeric.Cholesky;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.mesh.ColumnSets;
import org.floquetry.profile.internal.mesh.LoopTree;
import org.floquetry.profile.internal.mesh.Mesh;

/**
 * The electrostatics and magnetostatics of one mesh, alone in free space.
 *
 * <p>A current is held as two <em>states</em>, one for its charge and one for its loops. A state is
 * a vector whose squared length is the energy that it stores, so principal components and
 * orthogonality of states are those of the energy. Sets of states are the columns of a matrix.
 * Keeping the two apart is what keeps profiles sound at low frequency, where the energy of any
 * charge outweighs that of a loop without bound.
 */
final class Statics {
  private final Mesh mesh;
  private final LoopTree tree;
  private final MirroredKernel kernel;
  private final Cholesky inductance;

  /** The sheet's impedance, as an inductance that acts on each triangle alone. */
  private final double local;

  /** The charge states that would put a net charge on a part, orthonormal. */
  private final double[][] charged;

  /** The skin is |Zs| / (ωμ0). In the spectrum, 1/R is 2π/k, and Zs adds 4π × skin to it. */
  Statics(Mesh mesh, Region region, double skin) {
    this.mesh = mesh;
    tree = new LoopTree(mesh);
    local = 4 * Math.PI * skin;
    Potentials potentials = new Potentials(mesh, region);
    List<double[][]> means = potentials.lowerHalves();
    inductance =
        new Inductances(
                mesh, tree, means, Arrays.stream(mesh.areas).map(area -> local / area).toArray())
            .factored();
    kernel = new MirroredKernel(means, potentials::lowerHalves);
    charged = ColumnSets.principal(kernel.whiten(tree.parts()), 0, Integer.MAX_VALUE);
  }

  /** About how much memory the statics of a mesh take. Half as many loops add a quarter. */
  static long bytes(int triangles) {
    return 5L * triangles * triangles;
  }

  long bytes() {
    return kernel.bytes() + inductance.bytes();
  }

  /** The length of a charge state. */
  int triangles() {
    return mesh.size();
  }

  /** The number of independent charge states. */
  int charges() {
    return mesh.size() - ColumnSets.count(charged);
  }

  /** The length of a loop state. */
  int loops() {
    return tree.loops().size();
  }

  /** The nearest charge states that leave each part neutral. */
  double[][] neutral(double[][] states) {
    return ColumnSets.outside(charged, states);
  }

  /** The charge states that cancel some potentials, but for a constant on each part. */
  double[][] chargesFor(double[][] potentials) {
    return neutral(kernel.whiten(potentials));
  }

  /** The states of some charges. */
  double[][] stateOf(double[][] charges) {
    return kernel.whiten(kernel.times(charges));
  }

  /**
   * The loop states that turn the currents of {@link #carrying} into those that would take the same
   * charges through a resistive sheet, given the conductance of each triangle.
   */
  double[][] conducted(double[][] charges, double[] conductances) {
    double[] resistances = new double[mesh.size()];
    double[][] alongTree = tree.carrying(charges);
    PerTriangle fields =
        mesh.currents(alongTree, new double[mesh.size()][ColumnSets.count(charges)]);
    for (int t = 0; t < resistances.length; t++) {
      resistances[t] = 1 / (conductances[t] * mesh.areas[t]);
      Dense.scale(fields.x()[t], resistances[t]);
      Dense.scale(fields.y()[t], resistances[t]);
    }
    Cholesky loops = new Inductances(mesh, tree, List.of(), resistances).factored();
    double[][] eddies = loops.unwhiten(loops.whiten(tree.circulations(mesh.reactions(fields))));
    return loopsFor(
        vectorPotentials(
            mesh.currents(ColumnSets.minus(alongTree, tree.circling(eddies)), charges)));
  }

  /** The loop states that cancel the curl of some fields. */
  double[][] loopsFor(PerTriangle fields) {
    return inductance.whiten(tree.circulations(mesh.reactions(fields)));
  }

  /** The charge states that cancel some fields, given the loop states that cancel their curl. */
  double[][] chargesFor(PerTriangle fields, double[][] loopStates) {
    double[][] rest =
        ColumnSets.minus(
            mesh.reactions(fields), mesh.reactions(vectorPotentials(circling(loopStates))));
    return chargesFor(tree.potentials(rest));
  }

  /** The currents of some loop states. */
  PerTriangle circling(double[][] loopStates) {
    double[][] none = new double[mesh.size()][ColumnSets.count(loopStates)];
    return mesh.currents(tree.circling(inductance.unwhiten(loopStates)), none);
  }

  /** The currents of least magnetic energy that carry the charges of some states. */
  PerTriangle carrying(double[][] chargeStates) {
    double[][] charges = kernel.unwhiten(chargeStates);
    double[][] alongTree = tree.carrying(charges);
    double[][] loops = loopsFor(vectorPotentials(mesh.currents(alongTree, charges)));
    return mesh.currents(
        ColumnSets.minus(alongTree, tree.circling(inductance.unwhiten(loops))), charges);
  }

  /**
   * The charge states that the vector potential of some currents from {@link #carrying} drives. A
   * natural mode of wavenumber k gives its own state over k².
   */
  double[][] chargesDrivenBy(PerTriangle carriers) {
    return chargesFor(tree.potentials(mesh.reactions(vectorPotentials(carriers))));
  }

  private PerTriangle vectorPotentials(PerTriangle currents) {
    int count = currents.cases();
    double[][] both = Dense.joined(currents.x(), currents.y());
    double[][] fields = kernel.times(both);
    for (int t = 0; t < fields.length; t++) {
      Products.addScaled(fields[t], local / mesh.areas[t], both[t]);
    }
    return new PerTriangle(
        new double[mesh.size()][count],
        Dense.columns(fields, 0, count),
        Dense.columns(fields, count, 2 * count));
  }
}
