package org.floquetry.profile.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.fft.internal.Surroundings;

/**
 * What a stack asks of a meshed element, in steps so coarse that most changes of design leave it,
 * and so the profiles, as they were.
 *
 * @param wavenumber the largest at which the element must be right
 * @param distance how near the nearest thing that disturbs its field is
 * @param skins the values of |Zs| / (ωμ0) to make profiles for, smallest first
 */
record Demand(int level, double wavenumber, double distance, List<Double> skins) {

  static Demand of(Surroundings around, Region region, double narrowest) {
    double size = region.size();
    double wavenumber = 4 / size * powerOfTwo(Math.max(1, around.wavenumber() * size / 4), true);
    double nearest = Math.min(Math.min(around.screenGap(), around.imageGap()), 2 * region.gap());
    // Profiles of the shape's own frame fit an unequally scaled copy less well.
    nearest = Math.min(nearest, size / (4 * around.stretch()));
    double distance = size * powerOfTwo(Math.max(1.0 / 32, nearest / size), false);
    List<Double> skins = new ArrayList<>();
    double shortest = around.shortestSkin() / narrowest;
    double longest = Math.min(around.longestSkin() / narrowest, 16);
    skins.add(shortest < 1e-3 ? 0 : narrowest * powerOfTwo(Math.min(shortest, 16), false));
    for (double skin = Math.max(skins.get(0) / narrowest, 1e-3) * 5;
        skin < 3 * longest;
        skin *= 5) {
      skins.add(narrowest * skin);
    }
    if (distance < size / 12 && skins.get(skins.size() - 1) < narrowest / 4) {
      skins.add(narrowest / 2);
    }
    return new Demand(around.level(), wavenumber, distance, skins);
  }

  private static double powerOfTwo(double value, boolean up) {
    double exponent = Math.log(value) / Math.log(2);
    return Math.scalb(1.0, (int) (up ? Math.ceil(exponent - 0.3) : Math.floor(exponent + 0.45)));
  }
}
