package org.floquetry.circuit.internal.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Parts.Via;
import org.floquetry.circuit.internal.near.NearRatios;
import org.floquetry.circuit.internal.parts.ViaFunctions.Barrel;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * What the solved currents on the vias put into the lines of one harmonic after another, for one
 * thread. Currents are counted in units of j, as a patch's are. {@link ViaLines} has the equations.
 */
public final class ViaDrive {
  private final ViaLines lines;
  private final double[] amplitudes;

  /** The faces of the layers with vias, by their plane in the vias' own chain. */
  private final Map<Integer, Face> faces = new TreeMap<>();

  /** The front or the back of a via's layer. */
  public record Face(Via via, boolean back) {}

  /**
   * The currents along z in one layer that vary as cos(order πz/d).
   *
   * @param via one of that layer's
   * @param density their Jz
   * @param shorted the TM line's current at the front, if the layer were shorted on both faces
   */
  public record Column(Via via, int order, Phasor density, Phasor shorted) {}

  /** Takes the complex amplitude of each current. */
  public ViaDrive(ViaSums sums, double frequency, double[] amplitudes) {
    this.amplitudes = amplitudes.clone();
    lines = sums.lines();
    lines.tune(frequency);
    for (Barrel barrel : lines.functions.barrels) {
      faces.put(barrel.plane(), new Face(barrel.via(), false));
      faces.put(barrel.plane() + 1, new Face(barrel.via(), true));
    }
  }

  /** Turns to a harmonic G, and returns the wavenumber for which the results hold. */
  public double solve(Vector2 harmonic) {
    lines.solve(harmonic);
    return lines.k;
  }

  /** The current that the vias draw in the plane of a screen. */
  public Phasor onScreen(int pol, int screen) {
    return total(lines.sources[pol][lines.functions.screenPlanes[screen]]);
  }

  /** Visits the shunt source on each face. */
  public void forFaces(int pol, BiConsumer<Face, Phasor> visitor) {
    faces.forEach((plane, face) -> visitor.accept(face, total(lines.sources[pol][plane])));
  }

  /** The currents along z. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    lines.walls.forEach(
        (run, spectra) -> {
          Phasor density = total(spectra);
          Phasor gain =
              lines.k == 0
                  ? new Phasor(0, 0)
                  : lines
                      .anisotropy(run.barrel())
                      .times(new Phasor(0, lines.k))
                      .over(lines.divisor(run.barrel(), run.order()));
          Via via = lines.functions.barrels.get(run.barrel()).via();
          columns.add(new Column(via, run.order(), density, density.times(gain)));
        });
    return columns;
  }

  private Phasor total(double[] factors) {
    return NearRatios.source(new Rows(factors, factors.length / 2, 2), 0, amplitudes);
  }
}
