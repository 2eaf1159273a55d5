package org.floquetry.fft.internal.contract;

import java.util.List;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The parts that sit on one screen, in its own frame. They shape its mesh and its profiles,
 * whatever their values are.
 *
 * @param skins one for each element, or none if all are of the screen's own metal
 */
public record Fittings(List<Body> bodies, List<Foot> feet, List<Surroundings.Skin> skins) {
  /** Those of a screen of one metal. */
  public Fittings(List<Body> bodies, List<Foot> feet) {
    this(bodies, feet, List.of());
  }

  /**
   * The rectangle of a load, in the frame of the element that bears it.
   *
   * @param along the unit vector from one of its terminals toward the other
   */
  public record Body(
      String name, int element, Vector2 centre, Vector2 along, double length, double width) {
    /** The same body, moved within that frame. */
    public Body shifted(Vector2 shift) {
      return new Body(name, element, centre.plus(shift), along, length, width);
    }

    /** Its corners, counter-clockwise. */
    public List<Vector2> corners() {
      Vector2 a = along.times(length / 2);
      Vector2 b = new Vector2(-along.y(), along.x()).times(width / 2);
      return List.of(
          centre.plus(a).minus(b),
          centre.plus(a).plus(b),
          centre.minus(a).plus(b),
          centre.minus(a).minus(b));
    }
  }

  /** Where a via meets a patch. The mesh takes up its current on the square within its circle. */
  public record Foot(String name, Vector2 centre, double radius) {
    /** Half the side of that square, which lies along the axes. */
    public double halfSide() {
      return radius * Math.sqrt(0.5);
    }
  }

  public boolean isEmpty() {
    return bodies.isEmpty() && feet.isEmpty() && skins.isEmpty();
  }

  /** The name of one of the parts, for a message about them all. */
  public String anyName() {
    if (!bodies.isEmpty()) {
      return bodies.get(0).name;
    }
    return feet.isEmpty() ? "An element with a metal of its own" : feet.get(0).name;
  }

  /** The refusal of profiles that are used as given, and so cannot make room for parts. */
  public DesignException needMesh(String remedy) {
    return new DesignException(
        anyName() + " needs profiles that adapt to it, and these are used as given. " + remedy);
  }
}
