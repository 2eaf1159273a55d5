package org.floquetry.profile.internal.mesh;

import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.geometry.Crossings;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Steps;

/**
 * What a stack asks of a meshed piece, in steps so coarse that most changes of design leave it, and
 * so the mesh and the profiles, as they were.
 *
 * @param wavenumber the largest of a wave that runs along the piece
 * @param distance how near the nearest thing that disturbs its field is
 * @param film the distance to the nearest other screen or image, if that is small, or infinity
 * @param skin the value of |Zs| / (ωμ0) that the profiles are made for
 * @param modeBound the wavenumber up to which natural modes are kept
 */
public record MeshDemand(
    int level, double wavenumber, double distance, double film, double skin, double modeBound) {
  /**
   * Modes are kept up to this multiple of the largest wavenumber along the screen. A mode beyond
   * adds at most a fifth to its static response, and has no resonance near the band.
   */
  private static final double MODE_MARGIN = 2.5;

  /** A skin under this share of the narrowest feature leaves the edge singularity as it is. */
  private static final double NO_SKIN = 1e-3;

  /** Beyond this multiple of it the sheet's impedance alone shapes the current. */
  private static final double ALL_SKIN = 16;

  /**
   * Along the rim of an opening in a lossy sheet the field does not vanish, as that of a mesh does,
   * so the opening acts smaller by half its first layer. Its layers are made as thin as beside a
   * film of this share of its narrowest feature, which leaves an error like that of a perfect
   * screen.
   */
  private static final double LOSSY_RIM = 1.0 / 16;

  /** Whether a mesh and its profiles for this demand would serve another. */
  boolean isNear(MeshDemand other) {
    return level == other.level
        && covers(wavenumber, other.wavenumber)
        && Morph.isNear(distance, other.distance)
        && Morph.isNear(film, other.film)
        && Morph.isNear(skin, other.skin)
        && covers(modeBound, other.modeBound);
  }

  /** Whether a wavenumber is near another, or one of its steps above it. */
  private static boolean covers(double own, double wanted) {
    return Morph.isNear(own, wanted) || Morph.isNear(own, Math.sqrt(2) * wanted);
  }

  public static MeshDemand of(Surroundings around, Region region, double narrowest) {
    double size = region.size();
    double nearest = Math.min(around.screenGap(), around.imageGap());
    boolean thin = nearest < Crossings.THIN * size;
    // In a transmission line the wave runs in the film alone, not half in the air.
    double fastest = nearest < 4 * Crossings.THIN * size ? around.densest() : around.wavenumber();
    double wavenumber = 2 / size * Steps.rounded(Math.max(1, fastest * size / 2), 2, true);
    double film = thin ? size * Steps.rounded(nearest / size, 1, false) : Double.POSITIVE_INFINITY;
    // Profiles of the shape's own frame fit an unequally scaled copy less well.
    nearest = Math.min(Math.min(nearest, 2 * region.gap()), size / (4 * around.stretch()));
    double distance = size * Steps.rounded(Math.max(1.0 / 32, nearest / size), 1, false);
    if (around.aperture() && around.skin().longest() > NO_SKIN * narrowest) {
      film = Math.min(film, LOSSY_RIM * narrowest);
    }
    // The impedance of the metal around an opening is in the lines, and not in its profiles.
    double shortest = around.aperture() ? 0 : around.skin().shortest() / narrowest;
    boolean inductive = around.skin().inductive();
    double skin =
        shortest < NO_SKIN
            ? 0
            : narrowest
                * Steps.rounded(inductive ? shortest : Math.min(shortest, ALL_SKIN), 1, false);
    // The modes that resistance slows down are overdamped, so they cannot resonate in the band.
    double damping = inductive ? 1 : Math.min(MODE_MARGIN, 1 + skin * wavenumber);
    double modeBound = MODE_MARGIN * wavenumber / damping;
    return new MeshDemand(around.level(), wavenumber, distance, film, skin, modeBound);
  }
}
