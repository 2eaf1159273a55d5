package org.floquetry.fft.internal.contract;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.space.MeshCurrents;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;

/**
 * How a {@link Basis} is checked against what it leaves out, and how it grows if it falls short.
 */
public sealed interface Adaptation {
  /** Profiles that the user chose, or that are complete. They stay as they are. */
  record Fixed() implements Adaptation {}

  /**
   * A family of closed forms. Leaving out its highest degrees shows how far it has converged. It
   * grows when its shape is asked again with more {@link Surroundings#effort}.
   *
   * @param lower the profiles that are left without those degrees
   */
  record Nested(List<Integer> lower) implements Adaptation {
    /** For the profiles of a list that pass a test. */
    public static <T> Nested of(List<T> profiles, Predicate<T> isLower) {
      return new Nested(
          IntStream.range(0, profiles.size())
              .filter(p -> isLower.test(profiles.get(p)))
              .boxed()
              .toList());
    }
  }

  /**
   * A few combinations of the functions of a mesh, followed by probes.
   *
   * <p>A probe is a random combination of all functions of the mesh, drawn so that every direction
   * is as likely in the norm of static energy. Probes are never solved for. They only test the
   * solved field, and the mean square of their residuals measures the residual of the whole mesh
   * (Smetana, Zahm and Patera, SIAM/ASA J. Uncertain. Quantif. 7(1), 2019).
   */
  non-sealed interface Meshed extends Adaptation {
    /** The number of probes with charge, and the number of those without, which follow them. */
    int PROBES = 8;

    /**
     * One separate piece of the screen.
     *
     * @param placement from the frame of the currents to the shape's own frame
     * @param element the element of the screen whose metal it has
     * @param magnification the largest scale of any piece with these currents. They share one
     *     transform, which reaches this many times as far as the screen's spectra.
     */
    record Piece(
        MeshCurrents currents,
        Placement placement,
        JoinedSpectra.Numbering numbering,
        int element,
        double magnification) {}

    List<Piece> pieces();

    /**
     * The moments of all profiles and probes over the body of a load, as rows. They test the
     * current with orthogonal fields, so a part of impedance Z adds Z Σ g gᵀ to the screen's
     * equations. The first is the current through the part. In an opening it is the voltage, and Y
     * stands for Z.
     *
     * @param body its index in {@link Fittings#bodies}
     */
    double[][] moments(int body);

    /**
     * A smooth unit current out of the foot of a via, which leaves its charge all over the piece.
     * The charge is the same for all feet on one piece, so a loop through two vias has none at all.
     *
     * @param centre that of the foot, or of the periodic copy of it that lies on the mesh
     * @param turn the matrix, of largest scale one, by which the foot's element turns its square
     * @param amplitudes the current as a combination of the profiles
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Feed(Vector2 centre, Placement turn, double[] amplitudes) {}

    /** The feed of a foot, by its index in {@link Fittings#feet}. */
    Feed feed(int foot);

    /** The number of independent charge distributions of the mesh. */
    int charges();

    /** The number of independent loop currents of the mesh. */
    int loops();

    /** The larger side of the largest piece. */
    double size();

    /**
     * This basis with the currents that best cancel some residual fields.
     *
     * @param residuals for each piece, in the frame of its currents
     */
    Basis enriched(List<Residuals> residuals);

    /**
     * Residual fields on one piece. The error in S that one of them causes is its static energy
     * over a stiffness, and it matters if that is one or more. The units are those of the probes.
     *
     * @param chargeStiffness one for each field
     * @param loopStiffness the same for the energy of its curl
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Residuals(PerTriangle fields, double[] chargeStiffness, double[] loopStiffness) {
      /** These fields and some more. */
      public Residuals and(Residuals more) {
        return new Residuals(
            fields.joined(more.fields),
            Dense.joined(chargeStiffness, more.chargeStiffness),
            Dense.joined(loopStiffness, more.loopStiffness));
      }
    }
  }
}
