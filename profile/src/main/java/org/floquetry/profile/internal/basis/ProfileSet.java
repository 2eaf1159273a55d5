package org.floquetry.profile.internal.basis;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.fft.internal.space.PerTriangle;

/**
 * Some currents of a mesh, with their states as {@link Statics} has them.
 *
 * @param carriers the currents of the charge states
 * @param circling the currents of the loop states
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ProfileSet(
    double[][] chargeStates, PerTriangle carriers, double[][] loopStates, PerTriangle circling) {
  /** The number of its {@link #matrices}. */
  static final int MATRICES = 8;

  /** That of the first of some matrices. */
  static ProfileSet of(List<double[][]> matrices) {
    return new ProfileSet(
        matrices.get(0), currents(matrices, 1), matrices.get(4), currents(matrices, 5));
  }

  /** The currents whose parts start at an index. */
  static PerTriangle currents(List<double[][]> matrices, int first) {
    return new PerTriangle(matrices.get(first), matrices.get(first + 1), matrices.get(first + 2));
  }

  /** All that it holds, in a new list. */
  List<double[][]> matrices() {
    List<double[][]> matrices = new ArrayList<>();
    matrices.add(chargeStates);
    matrices.addAll(carriers.parts());
    matrices.add(loopStates);
    matrices.addAll(circling.parts());
    return matrices;
  }

  /** These currents, and then some more of each kind. */
  ProfileSet joined(ProfileSet more) {
    return new ProfileSet(
        Dense.joined(chargeStates, more.chargeStates),
        carriers.joined(more.carriers),
        Dense.joined(loopStates, more.loopStates),
        circling.joined(more.circling));
  }
}
