package org.floquetry.fft.internal.contract;

import java.util.List;
import java.util.function.Supplier;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * What a shape must know of its stack to choose its profiles, measured in its own frame.
 *
 * @param aperture whether the shape is an opening
 * @param walled whether it is a slit that reaches, or nearly, the wall of a groove behind it
 * @param periods the lattice vectors; one for a 1-D grating
 * @param cellPeriods the same vectors as the stack has them, not turned or scaled back
 * @param level 0, 1 or 2 for low, normal and high accuracy, and 3 to check the last
 * @param effort 0 at first. Each step up asks closed forms for higher degrees, and {@link #MESH}
 *     asks for a mesh in their place.
 * @param wavenumber the largest wavenumber of a wave that runs along the screen
 * @param densest the largest wavenumber in the denser of the layers beside the screen
 * @param screenGap the distance to the nearest other screen, or infinity
 * @param imageGap the distance to the screen's nearest image in a ground plane or an interface
 * @param stretch the largest ratio by which the shape is scaled unequally
 * @param neighbours the screens that lie across a thin film
 * @param slant the largest share of another screen's harmonics that can lie along this one's
 *     strips. It is the sine of their angle if all are gratings, and otherwise one.
 */
public record Surroundings(
    boolean aperture,
    boolean walled,
    List<Vector2> periods,
    List<Vector2> cellPeriods,
    int level,
    int effort,
    double wavenumber,
    double densest,
    double screenGap,
    double imageGap,
    double stretch,
    Skin skin,
    List<Neighbour> neighbours,
    double slant) {
  /** The effort at which a shape gives up its closed forms. */
  public static final int MESH = 3;

  /**
   * The width |Zs| / (ωμ0) of the rim in which a sheet impedance outweighs the edge singularity.
   *
   * @param shortest at the top of the band
   * @param longest at the bottom of the band
   * @param inductive whether the sheet's own inductance outweighs its resistance at the top
   */
  public record Skin(double shortest, double longest, boolean inductive) {
    /** The same in the frame of a shape that is enlarged by a factor. */
    public Skin under(double scale) {
      return new Skin(shortest / scale, longest / scale, inductive);
    }
  }

  /** The closed curves around another screen's element in one cell, and its distance along z. */
  public record Neighbour(Supplier<List<List<Vector2>>> outline, double gap) {}

  /** These surroundings, made as demanding as another use of the same shape. */
  public Surroundings and(Surroundings other) {
    return new Surroundings(
        aperture,
        walled,
        periods,
        cellPeriods,
        level,
        effort,
        Math.max(wavenumber, other.wavenumber),
        Math.max(densest, other.densest),
        Math.min(screenGap, other.screenGap),
        Math.min(imageGap, other.imageGap),
        Math.max(stretch, other.stretch),
        skin,
        neighbours,
        slant);
  }

  /** The entry for this level of accuracy. */
  public double byLevel(double... values) {
    return values[level];
  }
}
