package org.floquetry.circuit.internal.parts;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.floquetry.base.internal.numeric.Bessel;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.line.Line;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.ScreenSpec;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.parts.ViaFunctions.Barrel;
import org.floquetry.circuit.internal.parts.ViaFunctions.Current;
import org.floquetry.circuit.internal.parts.ViaFunctions.Joint;
import org.floquetry.circuit.internal.parts.ViaFunctions.Run;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Taper;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * What the currents on vias do to the lines of one harmonic after another, for one thread.
 *
 * <p>A current w(k) cos(βz) along z drives the TM line alone. With its layer shorted on both faces
 * it meets the impedance (β² − k0² εt μt) / (j k0 εz (γ² + β²)). The shorts then carry j k w
 * (εt/εz) / (γ² + β²), which acts on the true line as a shunt source on each face.
 *
 * <p>Where it ends on a patch, it goes on in the plane: radially from its ring, and then as the
 * feed of the mesh's square foot. So it leaves no charge at the joint, where a mesh could not
 * cancel it.
 */
public final class ViaLines {
  /** The two terms above have poles that cancel. This near to one, |k| is moved by as much. */
  private static final double NEAR_POLE = 2e-5;

  private static final Phasor ZERO = new Phasor(0, 0);
  private static final Phasor ONE = new Phasor(1, 0);

  final ViaFunctions functions;
  private final Wave wave;
  private final double reach;
  private final Line line;
  private final int count;
  private final List<TurnRatios> ratios;
  private final double[][] spectra;
  private final boolean[] known;
  private final double[][] bessel;
  private final Phasor[] sheets;
  private final LayerLine[] media;
  private final IdentityHashMap<Joint, Phasor[]> feeds = new IdentityHashMap<>();

  /** By polarisation and plane: the shunt source of each current, and the same as it tests. */
  final double[][][] sources;

  private final double[][][] tests;
  private final boolean[][] driven;

  /** The same times H: what the sources make at each plane, and what the tests feel from it. */
  private final double[][][] made;

  private final double[][][] felt;

  /** For each layer and order, the spectrum of each current's part there. */
  final Map<Run, double[]> walls = new LinkedHashMap<>();

  /** For each barrel, the first in its layer, which stands for that layer. */
  private final int[] layers;

  private double frequency;
  private Vector2 transverse = Vector2.ZERO;
  private Vector2 harmonic = Vector2.ZERO;
  private Vector2 unit = Vector2.ZERO;
  double k;
  private double window;

  ViaLines(ViaFunctions functions, Wave wave, double reach) {
    this.functions = functions;
    this.wave = wave;
    this.reach = reach;
    line = new Line(functions.chain, false);
    count = functions.currents.size();
    ratios =
        functions.screens.stream().map(screen -> new TurnRatios(screen, screen.shift())).toList();
    spectra = new double[ratios.size()][];
    known = new boolean[ratios.size()];
    bessel = new double[functions.barrels.size()][2];
    media = new LayerLine[bessel.length];
    List<Integer> faces = functions.barrels.stream().map(Barrel::plane).toList();
    layers = faces.stream().mapToInt(faces::indexOf).toArray();
    int planes = functions.chain.planes().size();
    sheets = new Phasor[planes];
    sources = new double[2][planes][2 * count];
    tests = new double[2][planes][2 * count];
    made = new double[2][planes][2 * count];
    felt = new double[2][planes][2 * count];
    driven = new boolean[2][planes];
  }

  public void tune(double hertz) {
    frequency = hertz;
    transverse = wave.transverse(hertz);
    line.tune(hertz);
    ratios.forEach(own -> own.illuminate(transverse, wave.azimuth()));
    Arrays.setAll(media, b -> LayerLine.of(functions.barrels.get(b).slab().medium(), hertz));
    Arrays.fill(sheets, ZERO);
    for (int s = 0; s < ratios.size(); s++) {
      ScreenSpec sheet = functions.screens.get(s).sheet();
      sheets[functions.screenPlanes[s]] =
          sheet.aperture() ? ZERO : sheet.impedance().ohms(hertz).times(1 / Vacuum.IMPEDANCE);
    }
  }

  /** Solves the lines of a harmonic G for every current. */
  public void solve(Vector2 vector) {
    solve(vector, Taper.fade(2 * vector.length() / reach - 1));
  }

  /** The same for a wave so short that it misses the screens' profiles. */
  void solveBare(Vector2 vector) {
    solve(vector, 0);
  }

  private void solve(Vector2 vector, double seen) {
    harmonic = vector;
    Vector2 whole = vector.plus(transverse);
    boolean specular = vector.length() == 0;
    unit = specular || whole.length() == 0 ? wave.azimuth() : whole.times(1 / whole.length());
    k = whole.dot(unit);
    k *= isNearPole() ? 1 + NEAR_POLE : 1;
    window = seen;
    line.solve(Math.abs(k), specular);
    Arrays.fill(known, false);
    feeds.clear();
    walls.values().forEach(own -> Arrays.fill(own, 0));
    for (int b = 0; b < bessel.length; b++) {
      Bessel.cylindrical(k * functions.barrels.get(b).via().radius(), bessel[b]);
    }
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      for (double[][][] own : List.of(sources, tests, made, felt)) {
        Arrays.stream(own[pol]).forEach(values -> Arrays.fill(values, 0));
      }
    }
    IntStream.range(0, count).forEach(this::addSources);
    spread(LayerLine.TE);
    spread(LayerLine.TM);
  }

  private boolean isNearPole() {
    double k0 = Vacuum.wavenumber(frequency);
    for (int b = 0; b < media.length; b++) {
      Phasor axial = media[b].propagation(LayerLine.TM, k * k / (k0 * k0)).times(k0);
      double step = Math.PI / functions.barrels.get(b).slab().thickness();
      if (divisor(b, (int) Math.rint(Math.abs(axial.im()) / step)).abs() < NEAR_POLE * k * k) {
        return true;
      }
    }
    return false;
  }

  /** β² − k0² εt μt. */
  private Phasor axial(int barrel, int order) {
    double k0 = Vacuum.wavenumber(frequency);
    double beta = order * Math.PI / functions.barrels.get(barrel).slab().thickness();
    return new Phasor(beta * beta, 0)
        .minus(media[barrel].permittivity().times(media[barrel].permeability()).times(k0 * k0));
  }

  /** εt / εz. */
  Phasor anisotropy(int barrel) {
    return media[barrel].permittivity().times(media[barrel].overPermittivityZ());
  }

  /** γ² + β². */
  Phasor divisor(int barrel, int order) {
    return anisotropy(barrel).times(k * k).plus(axial(barrel, order));
  }

  private void addSources(int v) {
    Current current = functions.currents.get(v);
    Phasor place = new Phasor(0, harmonic.dot(current.centre())).exp();
    List<Run> runs = current.runs();
    for (int r = 0; r < runs.size(); r++) {
      Run run = runs.get(r);
      int b = run.barrel();
      int plane = functions.barrels.get(b).plane();
      Phasor wall =
          place.times(
              current.isEven()
                  ? new Phasor(bessel[b][0], 0)
                  : new Phasor(0, bessel[b][1] * unit.dot(current.around())));
      put(
          walls.computeIfAbsent(new Run(layers[b], run.order(), 1), any -> new double[2 * count]),
          v,
          wall.times(run.factor()));
      Phasor medium = k == 0 ? ZERO : anisotropy(b).over(divisor(b, run.order()));
      add(LayerLine.TM, plane, v, wall.times(new Phasor(0, k * run.factor())), medium);
      add(LayerLine.TM, plane + 1, v, wall.times(new Phasor(0, -k * run.atBack())), medium);
      if (r > 0) {
        // Where two vias of unequal diameter meet, a flat ring joins them.
        addCap(v, plane, b, place.times(run.factor()));
        addCap(v, plane, b - 1, place.times(-run.factor()));
      }
    }
    for (boolean atBack : new boolean[] {false, true}) {
      current.joint(atBack).ifPresent(joint -> addJoint(v, joint, atBack, place));
    }
  }

  /**
   * A current in the plane that brings a wall's current to its ring: from a point on the axis if
   * that is even, and else straight across the disc.
   */
  private void addCap(int v, int plane, int barrel, Phasor factor) {
    Current current = functions.currents.get(v);
    if (current.isEven()) {
      add(LayerLine.TM, plane, v, factor.times(inward(bessel[barrel][0])), ONE);
    } else {
      double disc =
          k == 0 ? functions.barrels.get(barrel).via().radius() / 2 : bessel[barrel][1] / k;
      add(LayerLine.TM, plane, v, factor.times(disc * unit.dot(current.around())), ONE);
      add(LayerLine.TE, plane, v, factor.times(disc * unit.cross(current.around())), ONE);
    }
  }

  /** The TM ratio of the current from a point to a sink that has this spectrum about it. */
  private Phasor inward(double sink) {
    return k == 0 ? ZERO : new Phasor(0, (1 - sink) / k);
  }

  private void addJoint(int v, Joint joint, boolean atBack, Phasor place) {
    Current current = functions.currents.get(v);
    int plane = functions.screenPlanes[joint.screen()];
    Phasor drawn = place.times(current.drawn(atBack));
    addCap(v, plane, current.runs().get(atBack ? current.runs().size() - 1 : 0).barrel(), drawn);
    if (current.isEven()) {
      Screen screen = functions.screens.get(joint.screen());
      Vector2 own =
          joint
              .feed()
              .turn()
              .then(screen.key().unshifted())
              .transposed()
              .direction(harmonic.plus(screen.offset(transverse)));
      double square =
          Bessel.sinc(own.x() * joint.halfSide()) * Bessel.sinc(own.y() * joint.halfSide());
      add(LayerLine.TM, plane, v, drawn.times(inward(window * square)).times(-1), ONE);
      Phasor share = functions.share(current, atBack, transverse).times(window);
      for (int pol = LayerLine.TE; pol <= LayerLine.TM && window > 0; pol++) {
        add(pol, plane, v, feeds.computeIfAbsent(joint, this::feed)[pol].times(share), ONE);
      }
    }
  }

  private Phasor[] feed(Joint joint) {
    double[] runs = ratios(joint.screen());
    double[] amplitudes = joint.feed().amplitudes();
    double[] parts = new double[4];
    Arrays.setAll(
        parts,
        run -> Products.dot(runs, run * amplitudes.length, amplitudes, 0, amplitudes.length));
    return new Phasor[] {new Phasor(parts[0], parts[1]), new Phasor(parts[2], parts[3])};
  }

  /**
   * The ratios of all profiles of a screen for this harmonic, as {@link TurnRatios#at} has them.
   */
  double[] ratios(int screen) {
    if (!known[screen]) {
      spectra[screen] = ratios.get(screen).at(harmonic.x(), harmonic.y());
      known[screen] = true;
    }
    return spectra[screen];
  }

  /** A test takes the conjugate of a current's spectrum, but not of the layer's loss. */
  private void add(int pol, int plane, int v, Phasor spectrum, Phasor medium) {
    put(sources[pol][plane], v, spectrum.times(medium));
    put(tests[pol][plane], v, spectrum.conjugate().times(medium));
    driven[pol][plane] = true;
  }

  private static void put(double[] values, int v, Phasor value) {
    values[2 * v] += value.re();
    values[2 * v + 1] += value.im();
  }

  private void spread(int pol) {
    for (int from = 0; from < sheets.length; from++) {
      for (int to = 0; to < sheets.length && driven[pol][from]; to++) {
        Phasor hybrid = hybrid(pol, from, to);
        Complexes.addScaled(made[pol][to], hybrid, sources[pol][from]);
        Complexes.addScaled(felt[pol][to], hybrid, tests[pol][from]);
      }
    }
  }

  /** H between two planes of the vias' chain, with the impedance of a patch on one. */
  Phasor hybrid(int pol, int from, int to) {
    if (Math.max(from, to) > functions.chain.furthest(Math.min(from, to), false)) {
      return ZERO;
    }
    double[] entry = new double[2];
    line.hybrid(pol, Math.min(from, to), Math.max(from, to), entry, 0);
    return new Phasor(entry[0], entry[1]).plus(from == to ? sheets[to] : ZERO);
  }

  /**
   * For each current, its H N at the front or the back face, or the same as it tests a port there.
   */
  public double[] atFace(int side, int pol, boolean testing) {
    return (testing ? felt : made)[pol][side == 0 ? 0 : functions.chain.last()].clone();
  }

  /** The shunt source of each current on a plane of the vias' chain. The array is reused. */
  double[] sources(int pol, int plane) {
    return sources[pol][plane];
  }

  /** The share of this harmonic that the screens' profiles see. */
  double window() {
    return window;
  }

  /** For each current, its H N on a screen, as far as the profiles there see it. */
  public double[] atScreen(int screen, int pol, boolean testing) {
    double[] values = (testing ? felt : made)[pol][functions.screenPlanes[screen]].clone();
    Dense.scale(values, window);
    return values;
  }

  /** Adds this harmonic's terms between the currents and the profiles of one screen. */
  void addSides(ViaBlocks blocks, int screen, Supplier<double[]> runs) {
    for (int pol = LayerLine.TE; pol <= LayerLine.TM && window > 0; pol++) {
      double[] ofSources = atScreen(screen, pol, false);
      double[] ofTests = atScreen(screen, pol, true);
      if (Arrays.stream(ofSources).allMatch(value -> value == 0)) {
        continue;
      }
      double[] all = runs.get();
      int size = all.length / 4;
      // The ratios N, and j N, which make each complex product two real ones.
      double[][] parts = new double[4][2 * size];
      for (int p = 0; p < size; p++) {
        double re = all[2 * pol * size + p];
        double im = all[(2 * pol + 1) * size + p];
        parts[0][2 * p] = parts[1][2 * p + 1] = parts[2][2 * p] = parts[3][2 * p + 1] = re;
        parts[0][2 * p + 1] = parts[3][2 * p] = im;
        parts[1][2 * p] = parts[2][2 * p + 1] = -im;
      }
      for (int at = 0; at < 2 * count; at++) {
        if (ofTests[at] != 0 || ofSources[at] != 0) {
          Products.addScaled(blocks.rows()[screen][at / 2], ofTests[at], parts[at % 2]);
          Products.addScaled(blocks.columns()[screen][at / 2], ofSources[at], parts[2 + at % 2]);
        }
      }
    }
  }

  /** Adds this harmonic's terms among the currents, with a weight. */
  void addCorner(double[][] corner, double weight) {
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      for (int plane = 0; plane < sheets.length; plane++) {
        for (int v = 0; v < count && driven[pol][plane]; v++) {
          Phasor test = new Phasor(tests[pol][plane][2 * v], tests[pol][plane][2 * v + 1]);
          if (test.re() != 0 || test.im() != 0) {
            Complexes.addScaled(corner[v], test.times(weight), made[pol][plane]);
          }
        }
      }
    }
    walls.forEach(
        (run, values) -> {
          Phasor shorted = shorted(run.barrel(), run.order()).times(weight);
          for (int v = 0; v < count; v++) {
            if (values[2 * v] != 0 || values[2 * v + 1] != 0) {
              Complexes.addScaled(
                  corner[v], new Phasor(values[2 * v], -values[2 * v + 1]).times(shorted), values);
            }
          }
        });
  }

  /** The impedance of cos(βz) in the shorted layer, integrated along it. */
  private Phasor shorted(int barrel, int order) {
    Barrel own = functions.barrels.get(barrel);
    double length = own.slab().thickness() / (order == 0 ? 1 : 2);
    return (k == 0 ? ONE : axial(barrel, order).over(divisor(barrel, order)))
        .times(media[barrel].overPermittivityZ())
        .times(new Phasor(0, -length / Vacuum.wavenumber(frequency)));
  }
}
