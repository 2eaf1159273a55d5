package org.floquetry.profile.internal.basis;

import java.util.List;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.PieceGroup;

/**
 * One element of a screen, or all copies of one, ready to be meshed.
 *
 * @param groups its pieces, placed in the screen's frame
 * @param around its surroundings in its own frame
 */
public record MeshedElement(List<PieceGroup> groups, Surroundings around, Owner owner) {
  /**
   * What ties an element to its screen.
   *
   * @param element its index, which tells its metal
   * @param bodies for each of its loads, the index among those of the screen
   * @param feet the same for the feet of its vias
   */
  public record Owner(int element, List<Integer> bodies, List<Integer> feet) {
    /** That of a screen's only element. */
    static Owner of(List<Inlay> inlays) {
      return new Owner(0, indices(inlays, false), indices(inlays, true));
    }

    private static List<Integer> indices(List<Inlay> inlays, boolean feet) {
      return inlays.stream().filter(inlay -> inlay.foot() == feet).map(Inlay::index).toList();
    }
  }
}
