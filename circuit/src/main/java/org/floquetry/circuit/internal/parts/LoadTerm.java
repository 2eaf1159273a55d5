package org.floquetry.circuit.internal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.base.internal.numeric.Dense;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Parts;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * What one load adds to a network's matrix: its impedance, or in an opening its admittance, times a
 * fixed matrix of low rank. So a new value needs no new sums. Immutable.
 */
public final class LoadTerm {
  /**
   * A value this many times that of the body's own gap is as good as infinite, and a larger one
   * would drown the rest of the matrix in rounding.
   */
  private static final double LARGEST = 1e7;

  private static final Phasor ONE = new Phasor(1, 0);

  public final int row;
  private final Parts.PlacedLoad load;
  private final Screen screen;
  private final Wave wave;
  private final Optional<ViaFunctions> vias;

  /** What {@link TurnRatios} leaves out of the matrix: the cell's area over the screen's scale². */
  private final double density;

  /** The moments of all profiles, and of those in use. */
  private final double[][] full;

  private final double[][] moments;

  /**
   * The square of the first moment, and the sum of those of the others, as complex matrices, each
   * followed by j times itself. The probes' own block is left out, as it measures how stiff the
   * rest of the mesh is.
   */
  private final double[][] squares;

  LoadTerm(
      Parts.PlacedLoad load,
      int row,
      Screen screen,
      Layout layout,
      Wave wave,
      Optional<ViaFunctions> vias) {
    this.load = load;
    this.row = row;
    this.screen = screen;
    this.wave = wave;
    this.vias = vias;
    density = screen.sheet().cell().area() / Math.pow(screen.key().unshifted().largestScale(), 2);
    full = screen.mesh().moments(layout.parts().bodies(load.screen()).indexOf(load.body()));
    moments = full;
    squares = squares(moments, screen.probes());
  }

  private LoadTerm(LoadTerm whole, Parts.PlacedLoad load, double[][] moments, double[][] squares) {
    this.load = load;
    this.moments = moments;
    this.squares = squares;
    row = whole.row;
    screen = whole.screen;
    wave = whole.wave;
    vias = whole.vias;
    density = whole.density;
    full = whole.full;
  }

  /** The same for some combinations of the profiles. */
  LoadTerm projected(Rows basis) {
    Rows fewer = Products.dots(Rows.of(Arrays.asList(full), basis.stride()), basis);
    return new LoadTerm(this, load, fewer.toArrays(), squares(fewer.toArrays(), 0));
  }

  /** The same where the last profiles in use are the screen's probes. */
  LoadTerm endingInProbes() {
    return new LoadTerm(this, load, moments, squares(moments, screen.probes()));
  }

  /** The same for another value in the same body. */
  LoadTerm with(Parts.PlacedLoad other) {
    return new LoadTerm(this, other, moments, squares);
  }

  public String name() {
    return load.body().name();
  }

  /** The number of its moments. The first is that of its terminals. */
  public int rank() {
    return moments.length;
  }

  /** The part's impedance, over that of free space. */
  public Phasor impedance(double frequency) {
    try {
      return load.ohms().apply(frequency).times(1 / Vacuum.IMPEDANCE);
    } catch (DesignException refusal) {
      throw new DesignException(load.body().name() + ": " + refusal.getMessage());
    }
  }

  /**
   * The factor on a moment's square for a part of some impedance. The screen's own sheet impedance
   * is in the matrix for the body too, and is taken back.
   */
  private Phasor value(Phasor impedance, double frequency) {
    double aspect = load.body().length() / load.body().width();
    Phasor net =
        impedance.minus(
            screen
                .sheet()
                .impedanceOf(load.body().element())
                .ohms(frequency)
                .times(aspect / Vacuum.IMPEDANCE));
    double size = load.body().length() * screen.key().unshifted().largestScale();
    double largest = LARGEST / Math.min(1, Vacuum.wavenumber(frequency) * size);
    if (screen.sheet().aperture()) {
      return net.abs() * largest < 1 ? new Phasor(0, -largest) : ONE.over(net);
    }
    return net.times(Math.min(1, largest / net.abs()));
  }

  /** The current in the part for a unit moment, if it has this impedance. */
  public Phasor conversion(Phasor impedance, double frequency) {
    Phasor ofMoment =
        screen.sheet().aperture() ? value(impedance, frequency).times(new Phasor(0, 1)) : ONE;
    return ofMoment.times(Math.sqrt(density));
  }

  /**
   * The current that a unit voltage in series drives past the network: through an opening's part.
   */
  public Phasor directAdmittance(Phasor impedance, double frequency) {
    return screen.sheet().aperture() ? value(impedance, frequency) : new Phasor(0, 0);
  }

  /** The impedance that the network was given for the part: its own, but kept within range. */
  public Phasor solvedImpedance(double frequency) {
    Phasor own = impedance(frequency);
    return screen.sheet().aperture() || own.abs() < LARGEST ? own : value(own, frequency);
  }

  /** The incident wave's phase at the body, which the profiles' amplitudes leave out. */
  public Phasor phase(double frequency) {
    Vector2 transverse = wave.transverse(frequency);
    Vector2 arm = frame().point(load.body().centre()).minus(screen.shift());
    Vector2 carried = transverse.minus(screen.offset(transverse));
    // In a mirrored frame, z × M points the other way.
    double sign = screen.sheet().aperture() ? Math.signum(frame().determinant()) : 1;
    return new Phasor(0, -transverse.dot(screen.shift()) - carried.dot(arm)).exp().times(sign);
  }

  /** The map from the frame of the body to the cell. */
  private Placement frame() {
    return screen.sheet().element().frame(load.body().element());
  }

  /** One moment of each profile in use. */
  public double[] ofProfiles(int moment) {
    return moments[moment];
  }

  /** The complex moment of each current on the vias, whose feeds may run through the body. */
  public double[] ofVias(int moment, double frequency) {
    List<ViaFunctions.Current> currents = vias.map(own -> own.currents).orElse(List.of());
    double[] values = new double[2 * currents.size()];
    for (int at = 0; at < values.length; at++) {
      ViaFunctions.Current current = currents.get(at / 2);
      Optional<ViaFunctions.Joint> joint = current.joint(at % 2 == 1);
      if (current.isEven() && joint.isPresent() && joint.get().screen() == load.screen()) {
        double[] feed = joint.get().feed().amplitudes();
        Phasor value =
            vias.orElseThrow()
                .share(current, at % 2 == 1, wave.transverse(frequency))
                .times(Products.dot(full[moment], 0, feed, 0, feed.length));
        values[at / 2 * 2] += value.re();
        values[at / 2 * 2 + 1] += value.im();
      }
    }
    return values;
  }

  /**
   * Adds the load to a matrix and its border.
   *
   * @param terminals the impedance at the terminals, if it is to differ from that of the body
   */
  public void addTo(
      BlockMatrix matrix,
      Optional<ViaBlocks> border,
      double frequency,
      Optional<Phasor> terminals) {
    Phasor own = impedance(frequency);
    Phasor[] values = {value(terminals.orElse(own), frequency), value(own, frequency)};
    double[] weights = {values[0].re(), values[0].im(), values[1].re(), values[1].im()};
    Dense.addRows(matrix.block(row, row), weights, squares);
    for (int k = 0; border.isPresent() && k < moments.length; k++) {
      addTo(border.get(), values[Math.min(k, 1)].times(density), moments[k], ofVias(k, frequency));
    }
  }

  private double[][] squares(double[][] own, int probes) {
    int size = own[0].length;
    int unknowns = size - probes;
    double[][] sums = new double[4][2 * size * size];
    for (int k = 0; k < own.length; k++) {
      for (int p = 0; p < size; p++) {
        for (int q = 0; q < (p < unknowns ? size : unknowns); q++) {
          double square = density * own[k][p] * own[k][q];
          sums[k == 0 ? 0 : 2][2 * (p * size + q)] += square;
          sums[k == 0 ? 1 : 3][2 * (p * size + q) + 1] += square;
        }
      }
    }
    return sums;
  }

  private void addTo(ViaBlocks border, Phasor value, double[] moment, double[] ofVias) {
    double[] complex = new double[2 * moment.length];
    Arrays.setAll(complex, at -> at % 2 == 0 ? moment[at / 2] : 0);
    for (int v = 0; 2 * v < ofVias.length; v++) {
      Phasor own = new Phasor(ofVias[2 * v], ofVias[2 * v + 1]);
      Complexes.addScaled(border.columns()[row][v], value.times(own), complex);
      Complexes.addScaled(border.rows()[row][v], value.times(own.conjugate()), complex);
      Complexes.addScaled(border.corner()[v], value.times(own.conjugate()), ofVias);
    }
  }
}
