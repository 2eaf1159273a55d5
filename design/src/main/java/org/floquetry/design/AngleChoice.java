package org.floquetry.design;

import java.util.OptionalDouble;

/**
 * Picks one direction of incidence, in radians. An angle that is left empty is the file's own.
 *
 * @param theta from the normal, in the front medium
 * @param phi from the x axis
 */
public record AngleChoice(OptionalDouble theta, OptionalDouble phi) {
  /** Leaves both angles to the file. */
  public static final AngleChoice NONE =
      new AngleChoice(OptionalDouble.empty(), OptionalDouble.empty());
}
