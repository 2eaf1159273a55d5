package org.floquetry.circuit.internal.near;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.line.Chain;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.TurnRatios;
import org.floquetry.fft.internal.affine.Vector2;

/** The turn ratios of each kind of plane for the near harmonics, for one thread. */
public final class NearRatios {
  private final List<Chain.Plane> planes;
  private final List<Rows> bases;
  private final NearHarmonics near;
  private final Wave wave;
  private final Optional<NearSpectra> table;
  private final Map<Integer, OfScreen> screens = new HashMap<>();
  private final Map<Integer, Rows> joints = new HashMap<>();

  public NearRatios(
      List<Chain.Plane> planes,
      List<Rows> bases,
      Optional<NearSpectra> table,
      NearHarmonics near,
      Wave wave) {
    this.table = table;
    this.planes = planes;
    this.bases = bases;
    this.near = near;
    this.wave = wave;
  }

  /** The number of profiles of a plane. A joint has one for each near line. */
  public static int size(Chain.Plane plane, NearHarmonics near) {
    Screen screen = plane.screen();
    return screen == null ? 2 * near.size() : screen.size();
  }

  /**
   * For each kind, one row for each profile in use, with the columns of the lines' slots. The next
   * frequency may overwrite them.
   */
  public List<Rows> at(double frequency) {
    List<Rows> result = new ArrayList<>(planes.size());
    for (int kind = 0; kind < planes.size(); kind++) {
      Screen screen = planes.get(kind).screen();
      Rows ratios =
          screen == null
              ? joints.computeIfAbsent(
                  kind, k -> Products.transposed(ofJoint(planes.get(k).shift())))
              : screens.computeIfAbsent(kind, k -> new OfScreen(k, screen)).at(frequency);
      boolean projected = bases.isEmpty() || (screen != null && table.isPresent());
      result.add(projected ? ratios : Products.dots(bases.get(kind), Products.transposed(ratios)));
    }
    return result;
  }

  /** Those of one kind of screen: of its profiles in use if there is a table, or else of all. */
  private final class OfScreen {
    private final int kind;
    private final TurnRatios own;

    /** Whether each harmonic is one of the screen's own lattice, and not of another board's. */
    private final boolean[] has;

    private final Rows ratios;
    private final double[] runs;
    private final double[] spectrum;

    OfScreen(int kind, Screen screen) {
      this.kind = kind;
      own = new TurnRatios(screen, screen.shift());
      has = harmonicsOf(screen);
      int count = table.isPresent() && !bases.isEmpty() ? bases.get(kind).count() : screen.size();
      ratios = Rows.zeros(count, 4 * near.size());
      runs = new double[table.isPresent() ? ratios.data().length : 0];
      spectrum = new double[4 * count];
    }

    Rows at(double frequency) {
      own.illuminate(wave.transverse(frequency), wave.azimuth());
      table.ifPresent(spectra -> spectra.at(kind, frequency, runs));
      for (int h = 0; h < has.length; h++) {
        Vector2 harmonic = near.vectors().get(h);
        if (has[h] && table.isPresent()) {
          System.arraycopy(runs, h * spectrum.length, spectrum, 0, spectrum.length);
          store(h, own.polarised(spectrum, harmonic.x(), harmonic.y()));
        } else if (has[h]) {
          store(h, own.at(harmonic.x(), harmonic.y()));
        }
      }
      return ratios;
    }

    private void store(int harmonic, double[] values) {
      double[] data = ratios.data();
      int count = ratios.count();
      int tm = near.slot(LayerLine.TM, 0);
      for (int p = 0, at = near.slot(LayerLine.TE, harmonic);
          p < count;
          p++, at += ratios.stride()) {
        data[at] = values[p];
        data[at + 1] = values[p + count];
        data[at + tm] = values[p + 2 * count];
        data[at + tm + 1] = values[p + 3 * count];
      }
    }
  }

  private boolean[] harmonicsOf(Screen screen) {
    boolean[] has = new boolean[near.size()];
    for (int h = 0; h < has.length; h++) {
      has[h] = screen.sheet().cell().has(near.vectors().get(h));
    }
    return has;
  }

  /**
   * Each pair ±G makes a cosine and a sine, so that a joint's profiles are real like any other.
   * Pairs that mirror each other enter by their sum and difference, which are even or odd.
   */
  private Rows ofJoint(Vector2 shift) {
    int count = 2 * near.size();
    Rows bySlot = Rows.zeros(2 * count, count);
    double[] data = bySlot.data();
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      data[near.slot(pol, 0) * count + pol * near.size()] = 1;
      for (int h = 1; h < near.size(); h += 2) {
        int slot = near.slot(pol, h);
        int profile = slot / 2;
        double cos = Math.cos(near.vectors().get(h).dot(shift));
        double sin = Math.sin(near.vectors().get(h).dot(shift));
        double[] cosine = {cos, sin, -cos, sin};
        double[] sine = {-sin, cos, sin, cos};
        for (int part = 0; part < 4; part++) {
          data[(slot + part) * count + profile] = cosine[part];
          data[(slot + part) * count + profile + 1] = sine[part];
        }
      }
    }
    for (int h = 1; h < near.size(); h += 2) {
      int image = imageOf(h);
      // The cosine and the sine, for TE and then for TM.
      for (int own = 0; own < 4 && image > h; own++) {
        int first = own / 2 * near.size() + own % 2;
        for (int row = 0; row < data.length; row += count) {
          double one = data[row + first + h];
          double other = data[row + first + image];
          data[row + first + h] = Math.sqrt(0.5) * (one + other);
          data[row + first + image] = Math.sqrt(0.5) * (one - other);
        }
      }
    }
    return bySlot;
  }

  /** The first harmonic of the pair ±G that is the image of another pair in the axes, or −1. */
  private int imageOf(int harmonic) {
    Vector2 own = near.vectors().get(harmonic);
    for (int h = 1; h < near.size(); h++) {
      if (near.vectors().get(h).minus(new Vector2(own.x(), -own.y())).length()
          < 1e-12 * own.length()) {
        return h - 1 + h % 2;
      }
    }
    return -1;
  }

  /** The source Σ N x that some complex amplitudes put into the line of a slot. */
  public static Phasor source(Rows ratios, int slot, double[] amplitudes) {
    double re = 0;
    double im = 0;
    for (int at = 0, from = slot; at < amplitudes.length; at += 2, from += ratios.stride()) {
      re += ratios.data()[from] * amplitudes[at] - ratios.data()[from + 1] * amplitudes[at + 1];
      im += ratios.data()[from] * amplitudes[at + 1] + ratios.data()[from + 1] * amplitudes[at];
    }
    return new Phasor(re, im);
  }
}
