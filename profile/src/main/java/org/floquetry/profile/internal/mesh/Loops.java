package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.compute.Products.Rows;

/**
 * The magnetostatics of a mesh, with the sheet's impedance as a further, local inductance. A
 * current without charge is held as a state: a vector whose squared length is its energy.
 */
final class Loops {
  private final Mesh mesh;
  private final SpanningTree tree;
  private final Charges charges;
  private final double local;
  private final Cholesky factor;

  /** The skin is |Zs| / (ωμ0). In the spectrum, 1/R is 2π/k, and Zs adds 4π × skin to it. */
  Loops(Mesh mesh, SpanningTree tree, Charges charges, double skin) {
    this.mesh = mesh;
    this.tree = tree;
    this.charges = charges;
    local = 4 * Math.PI * skin;
    int size = mesh.size();
    int loops = tree.loops();
    double[] none = new double[size];
    double[] row = new double[size];
    Rows[] halves = {Rows.zeros(loops, size), Rows.zeros(loops, size)};
    for (int t = 0; t < size; t++) {
      System.arraycopy(charges.kernel().data(), t * size, row, 0, size);
      row[t] += local / mesh.areas[t];
      double[] alongX = tree.circulations(mesh.reactions(row, none));
      double[] alongY = tree.circulations(mesh.reactions(none, row));
      for (int loop = 0; loop < loops; loop++) {
        halves[0].data()[loop * size + t] = alongX[loop];
        halves[1].data()[loop * size + t] = alongY[loop];
      }
    }
    Rows inductance = Rows.zeros(loops, loops);
    double[] other = new double[size];
    for (int loop = 0; loop < loops; loop++) {
      System.arraycopy(halves[0].data(), loop * size, row, 0, size);
      System.arraycopy(halves[1].data(), loop * size, other, 0, size);
      System.arraycopy(
          tree.circulations(mesh.reactions(row, other)), 0, inductance.data(), loop * loops, loops);
    }
    factor = new Cholesky(inductance);
  }

  /** The reaction of each unit flow with the vector potential of some currents. */
  List<double[]> reactions(List<double[]> currents) {
    List<double[]> integrals = new ArrayList<>();
    currents.forEach(
        flows -> integrals.addAll(List.of(mesh.integrals(flows, 0), mesh.integrals(flows, 1))));
    List<double[]> fields = charges.potentials(integrals);
    for (int i = 0; i < fields.size(); i++) {
      for (int t = 0; t < mesh.size(); t++) {
        fields.get(i)[t] += local * integrals.get(i)[t] / mesh.areas[t];
      }
    }
    List<double[]> reactions = new ArrayList<>();
    for (int i = 0; i < fields.size(); i += 2) {
      reactions.add(mesh.reactions(fields.get(i), fields.get(i + 1)));
    }
    return reactions;
  }

  /** The states that these reactions drive. */
  List<double[]> induced(List<double[]> reactions) {
    return factor.whiten(Vectors.each(reactions, tree::circulations));
  }

  /** The flows of some states. */
  List<double[]> of(List<double[]> states) {
    return Vectors.each(factor.unwhiten(states), tree::circling);
  }

  /** The currents of least energy that carry the charges of some states of {@link Charges}. */
  List<double[]> carrying(List<double[]> chargeStates) {
    List<double[]> alongTree = Vectors.each(charges.of(chargeStates), tree::carrying);
    return Vectors.minus(alongTree, of(induced(reactions(alongTree))));
  }
}
