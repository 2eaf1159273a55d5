package org.floquetry.circuit;

import java.util.List;
import org.floquetry.circuit.internal.lumped.Combination;
import org.floquetry.circuit.internal.lumped.Component;
import org.floquetry.circuit.internal.lumped.TabulatedPart;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.refusal.Checks;

/**
 * A chip part on a patch or across an opening. Its body is a sheet of impedance Z · width / length,
 * which replaces the metal under it. It is placed in its screen's own frame, so it is scaled,
 * turned and shifted with the screen. Immutable.
 */
public final class Load {
  /** A part's impedance does not depend on where it stands, so any site serves. */
  private static final Shunt.Site ANYWHERE =
      new Shunt.Site(
          new Cell(List.of(new Vector2(0, 1))),
          Medium.VACUUM,
          List.of(),
          List.of(),
          new Back.Open(Medium.VACUUM),
          0,
          0);

  private final Shunt.Impedance impedance;
  private final double length;
  private final double width;
  private final Vector2 centre;
  private final double angle;

  /**
   * What one load bears.
   *
   * @param volts the root mean square of the voltage across it
   * @param amperes that of the current through it
   * @param watts the mean power that it turns into heat
   */
  public record Level(double volts, double amperes, double watts) {}

  private Load(
      Shunt.Impedance impedance, double length, double width, Vector2 centre, double angle) {
    this.impedance = impedance;
    this.length = length;
    this.width = width;
    this.centre = centre;
    this.angle = angle;
  }

  /** A part at the origin, with its terminals a length apart along x. */
  public static Load of(LumpedScreen circuit, double length, double width) {
    requireParts(circuit.shunt());
    return new Load(
        circuit.shunt().at(ANYWHERE),
        Checks.length("length", length),
        Checks.length("width", width),
        Vector2.ZERO,
        0);
  }

  private static void requireParts(Shunt circuit) {
    if (circuit instanceof Combination combination) {
      combination.parts().forEach(Load::requireParts);
    } else {
      Checks.require(
          circuit instanceof TabulatedPart
              || (circuit instanceof Component part && part.value() >= 0),
          "A load is made of resistors, inductors and capacitors of zero or more, varactors and"
              + " measured parts. Remove what only describes a whole screen.");
    }
  }

  /** This part with its centre at a point. */
  public Load at(double x, double y) {
    return new Load(
        impedance,
        length,
        width,
        new Vector2(Checks.finite("at", x), Checks.finite("at", y)),
        angle);
  }

  /** This part with its length at an angle, from +x toward +y. */
  public Load along(double radians) {
    return new Load(impedance, length, width, centre, Checks.finite("along", radians));
  }

  Parts.PlacedLoad on(int screen, int element, String name) {
    Vector2 along = Placement.IDENTITY.rotated(angle).direction(new Vector2(1, 0));
    return new Parts.PlacedLoad(
        screen,
        new Fittings.Body(name, element, centre, along, length, width),
        hertz -> impedance.ohms(hertz, LayerLine.TE));
  }
}
