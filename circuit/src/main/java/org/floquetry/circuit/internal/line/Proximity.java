package org.floquetry.circuit.internal.line;

import java.util.Optional;
import org.floquetry.circuit.internal.model.Conduction;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.Screen;

/**
 * The proximity effect on a patch of several skin depths. A conductor at a distance d draws the
 * current to the nearer face, which up to doubles the loss. The image of a harmonic of the current
 * J puts a field of (J/2) exp(−2 |k| d) on both faces, and that meets the arms of its {@link
 * Conduction}.
 *
 * @param ahead the distance to an aperture screen in front, or infinity
 * @param behind the same to one behind, or to the ground plane
 */
record Proximity(Conduction metal, double ahead, double behind) {
  /** That of a plane of a chain, if it is such a patch and has a conductor on either side. */
  static Optional<Proximity> of(Chain chain, int plane) {
    Screen screen = chain.planes().get(plane).screen();
    if (screen == null
        || screen.sheet().aperture()
        || !(screen.sheet().impedance().internal() instanceof Conduction.Foil foil)) {
      return Optional.empty();
    }
    return Optional.of(new Proximity(foil, distance(chain, plane, -1), distance(chain, plane, 1)))
        .filter(own -> Double.isFinite(Math.min(own.ahead, own.behind)));
  }

  private static double distance(Chain chain, int plane, int step) {
    double distance = 0;
    for (int at = plane + step; at >= 0 && at <= chain.last(); at += step) {
      distance += chain.sections().get(Math.min(at, at - step)).thickness();
      Chain.Plane other = chain.planes().get(at);
      boolean film =
          other.leak().filter(leak -> leak.metal() instanceof Conduction.Film).isPresent();
      if ((other.isAperture() && !film) || (at == chain.last() && chain.back().isGround())) {
        return distance;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The most resistance that it adds, over the impedance of free space. */
  double resistance(double frequency) {
    return metal.arm(frequency).re() / (2 * Vacuum.IMPEDANCE);
  }

  /** The share of that which a harmonic meets. */
  double share(double wavenumber) {
    double difference = image(wavenumber, ahead) - image(wavenumber, behind);
    return difference * difference;
  }

  private static double image(double wavenumber, double distance) {
    return Double.isFinite(distance) ? Math.exp(-2 * wavenumber * distance) : 0;
  }
}
