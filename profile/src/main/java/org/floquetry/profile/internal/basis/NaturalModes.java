package org.floquetry.profile.internal.basis;

import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.profile.internal.mesh.ColumnSets;

/**
 * The resonances of a piece alone: the generalised eigenproblem of its charge and current kernels.
 *
 * <p>A block Davidson iteration runs until every mode below a wavenumber has converged, however
 * many there are. It starts from the piece's static responses, and keeps them, so the result is the
 * basis of Craig and Bampton (AIAA J. 6(7), 1968): natural modes and static responses together.
 *
 * @param states orthonormal charge states: the modes, and then what the responses add to them
 * @param carriers their currents
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record NaturalModes(double[][] states, PerTriangle carriers) {
  /**
   * A mode has converged when its residual is under this share of it. Its wavenumber is then right
   * to about the square of that.
   */
  private static final double CONVERGED = 0.05;

  /**
   * Estimates fall toward their modes, so those within this factor of the bound are followed too.
   */
  private static final double MARGIN = 1.3;

  /**
   * Convergence takes 2 to 10 steps. The check of the solved field covers a search that is cut off.
   */
  private static final int MOST_STEPS = 40;

  /** The modes up to a wavenumber, joined to some orthonormal charge states. */
  static NaturalModes upTo(double wavenumber, double[][] responses, Statics statics) {
    double[][] space = responses;
    PerTriangle carriers = statics.carrying(space);
    double[][] images = statics.chargesDrivenBy(carriers);
    double least = 1 / (wavenumber * wavenumber);
    for (int step = 0; ; step++) {
      ColumnSets.Eigen ritz =
          ColumnSets.Eigen.of(symmetric(Dense.transposedProduct(space, images)));
      int followed = ritz.above(least / (MARGIN * MARGIN), Basis.MOST_PROFILES);
      double[][] errors = Dense.product(images, ritz.first(followed, value -> 1 / value));
      double[][] fresh =
          ColumnSets.principal(ColumnSets.outside(space, errors), CONVERGED, Integer.MAX_VALUE);
      if (ColumnSets.count(fresh) == 0 || step == MOST_STEPS || followed >= Basis.MOST_PROFILES) {
        double[][] kept = kept(ritz, ritz.above(least, followed), ColumnSets.count(responses));
        return new NaturalModes(Dense.product(space, kept), carriers.times(kept));
      }
      PerTriangle more = statics.carrying(fresh);
      space = Dense.joined(space, fresh);
      carriers = carriers.joined(more);
      images = Dense.joined(images, statics.chargesDrivenBy(more));
    }
  }

  private static double[][] symmetric(double[][] matrix) {
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = (matrix[i][j] + matrix[j][i]) / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** The modes and the responses, which come first in the search space, as combinations of it. */
  private static double[][] kept(ColumnSets.Eigen ritz, int modes, int responses) {
    double[][] first = new double[ritz.values().length][responses];
    for (int i = 0; i < responses; i++) {
      first[i][i] = 1;
    }
    double[][] beyond = ColumnSets.outside(first, ritz.first(modes, value -> 1));
    return Dense.joined(first, ColumnSets.principal(beyond, CONVERGED / 2, Integer.MAX_VALUE));
  }
}
