package org.floquetry.fft.internal;

import java.util.List;

/**
 * What a shape must know of its stack to choose its profiles, measured in its own frame.
 *
 * @param aperture whether the shape is an opening
 * @param walled whether it is a slit that reaches, or nearly, the wall of a groove behind it
 * @param periods the lattice vectors; one for a 1-D grating
 * @param cellPeriods the same vectors as the stack has them, not turned or scaled back
 * @param level 0, 1 or 2 for low, normal and high accuracy, and 3 to check the last
 * @param wavenumber the largest wavenumber of a wave that runs along the screen
 * @param screenGap the distance to the nearest other screen, or infinity
 * @param imageGap the distance to the screen's nearest image in a ground plane or an interface
 * @param stretch the largest ratio by which the shape is scaled unequally
 * @param shortestSkin |Zs| / (ωμ0) at the top of the band: the width of the rim in which the sheet
 *     impedance outweighs the edge singularity
 * @param longestSkin the same at the bottom of the band
 */
public record Surroundings(
    boolean aperture,
    boolean walled,
    List<Vector2> periods,
    List<Vector2> cellPeriods,
    int level,
    double wavenumber,
    double screenGap,
    double imageGap,
    double stretch,
    double shortestSkin,
    double longestSkin) {

  /** These surroundings, made as demanding as another use of the same shape. */
  public Surroundings and(Surroundings other) {
    return new Surroundings(
        aperture,
        walled,
        periods,
        cellPeriods,
        level,
        Math.max(wavenumber, other.wavenumber),
        Math.min(screenGap, other.screenGap),
        Math.min(imageGap, other.imageGap),
        Math.max(stretch, other.stretch),
        shortestSkin,
        longestSkin);
  }

  /** The entry for this level of accuracy. */
  public double byLevel(double... values) {
    return values[level];
  }
}
