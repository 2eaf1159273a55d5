package org.floquetry.circuit.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.line.Itemised;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.parts.ViaDrive;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The voltages and currents of a solution on the two lines of one harmonic after another, for one
 * thread. The lines are tapped on both sides of every item.
 */
final class DrivenLines {
  static final Phasor ZERO = new Phasor(0, 0);
  static final Phasor J = new Phasor(0, 1);

  private final SolvedSources solved;
  private final Chain chain;
  private final Line line;
  private final List<TurnRatios> ratios;
  private final Optional<ViaDrive> vias;

  /** The plane of each screen, and that on the front of each layer. */
  private final int[] screenPlanes;

  private final int[] layerPlanes;

  /** By polarisation and plane. Voltage and current are those just behind the plane. */
  private final Phasor[][] sources;

  private final Phasor[][] voltages;
  private final Phasor[][] currents;

  private Vector2 unit = Vector2.ZERO;
  private double wavenumber;
  private boolean specular;

  DrivenLines(SolvedSources solved) {
    this.solved = solved;
    Wave wave = solved.network.wave;
    List<Chain.Plane> planes =
        solved.network.chain.planes().stream().filter(plane -> plane.screen() != null).toList();
    chain = Itemised.of(solved.layout, planes, wave).chain();
    screenPlanes =
        IntStream.range(0, chain.last())
            .filter(p -> chain.planes().get(p).screen() != null)
            .toArray();
    layerPlanes =
        IntStream.range(0, chain.last())
            .filter(p -> !chain.sections().get(p).slabs().isEmpty())
            .toArray();
    line = new Line(chain, true);
    line.tune(solved.frequency);
    ratios = solved.screens.stream().map(screen -> new TurnRatios(screen, screen.shift())).toList();
    ratios.forEach(own -> own.illuminate(wave.transverse(solved.frequency), wave.azimuth()));
    vias = solved.vias();
    sources = new Phasor[2][chain.last() + 1];
    voltages = new Phasor[2][chain.last() + 1];
    currents = new Phasor[2][chain.last() + 1];
  }

  /** Turns to a harmonic G. */
  void solve(Vector2 harmonic) {
    Vector2 k = harmonic.plus(solved.network.wave.transverse(solved.frequency));
    specular = harmonic.length() == 0;
    unit = specular || k.length() == 0 ? solved.network.wave.azimuth() : k.times(1 / k.length());
    wavenumber = vias.map(own -> own.solve(harmonic)).orElse(k.dot(unit));
    line.solve(Math.abs(wavenumber), specular);
    List<double[]> runs = ratios.stream().map(own -> own.at(harmonic.x(), harmonic.y())).toList();
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      gather(pol, runs);
      spread(pol);
    }
  }

  private void gather(int pol, List<double[]> runs) {
    Phasor[] own = sources[pol];
    Arrays.fill(own, ZERO);
    own[solved.light.side() == 1 ? 0 : chain.last()] = specular ? solved.feeds[pol] : ZERO;
    for (int s = 0; s < screenPlanes.length; s++) {
      // The second profile is the imaginary part of the solution.
      double[] n = runs.get(s);
      own[screenPlanes[s]] =
          new Phasor(n[4 * pol] - n[4 * pol + 3], n[4 * pol + 2] + n[4 * pol + 1]);
      if (vias.isPresent()) {
        own[screenPlanes[s]] = own[screenPlanes[s]].plus(vias.get().onScreen(pol, s));
      }
    }
    vias.ifPresent(
        drive ->
            drive.forFaces(
                pol,
                (face, source) -> {
                  int plane = layerPlanes[layerOf(face.via())] + (face.back() ? 1 : 0);
                  own[plane] = own[plane].plus(source);
                }));
  }

  private void spread(int pol) {
    Arrays.fill(voltages[pol], ZERO);
    Arrays.fill(currents[pol], ZERO);
    for (int from = 0; from <= chain.last(); from++) {
      Phasor source = sources[pol][from];
      for (int plane = 0; plane < chain.last() && !source.equals(ZERO); plane++) {
        Phasor[] probe = line.probe(pol, plane, from);
        voltages[pol][plane] = voltages[pol][plane].plus(probe[0].times(source));
        currents[pol][plane] = currents[pol][plane].plus(probe[1].times(source));
      }
    }
  }

  /** The index of a via's layer among all layers. */
  int layerOf(Parts.Via via) {
    return solved.layout.gaps().stream().limit(via.gap()).mapToInt(List::size).sum() + via.layer();
  }

  /** The direction of the harmonic's TM field. */
  Vector2 unit() {
    return unit;
  }

  /** Its wavenumber along that direction. */
  double wavenumber() {
    return wavenumber;
  }

  /** The voltage of the wave that arrives on a side. */
  Phasor incident(int pol, int side) {
    return specular && side == solved.light.side() ? solved.incident[pol] : ZERO;
  }

  /** The voltage on the face of a side. Nothing lies between the last two planes. */
  Phasor onFace(int pol, int side) {
    return voltages[pol][side == 1 ? 0 : chain.last() - 1];
  }

  /** The voltage and the current just inside the front or the back of a layer. */
  Phasor[] inLayer(int pol, int layer, boolean back) {
    int plane = layerPlanes[layer] + (back ? 1 : 0);
    Phasor drawn = back ? sources[pol][plane].times(J) : ZERO;
    return new Phasor[] {voltages[pol][plane], currents[pol][plane].plus(drawn)};
  }

  /** Tangential E on a screen, or its current: the jump in tangential H. */
  Phasor onScreen(int pol, int screen, boolean current) {
    int plane = screenPlanes[screen];
    if (!current) {
      return voltages[pol][plane];
    }
    return chain.planes().get(plane).isAperture()
        ? currents[pol][plane - 1].minus(currents[pol][plane])
        : sources[pol][plane].times(J);
  }

  List<ViaDrive.Column> viaColumns() {
    return vias.map(ViaDrive::columns).orElse(List.of());
  }
}
