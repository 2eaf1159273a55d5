package org.floquetry.circuit.internal.near;

import java.util.ArrayList;
import java.util.Arrays;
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
  private final Map<Integer, TurnRatios> ratios = new HashMap<>();

  /** By kind, whether each harmonic is one of the screen's own lattice. */
  private final Map<Integer, boolean[]> harmonics = new HashMap<>();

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

  /** For each kind, one row for each profile in use, with the columns of the lines' slots. */
  public List<Rows> at(double frequency) {
    List<Rows> result = new ArrayList<>();
    for (int kind = 0; kind < planes.size(); kind++) {
      Screen screen = planes.get(kind).screen();
      Rows bySlot =
          screen == null ? ofJoint(planes.get(kind).shift()) : ofScreen(kind, screen, frequency);
      boolean projected = bases.isEmpty() || (screen != null && table.isPresent());
      result.add(projected ? Products.transposed(bySlot) : Products.dots(bases.get(kind), bySlot));
    }
    return result;
  }

  private Rows ofScreen(int kind, Screen screen, double frequency) {
    TurnRatios own = ratios.computeIfAbsent(kind, k -> new TurnRatios(screen, screen.shift()));
    boolean[] has = harmonics.computeIfAbsent(kind, k -> harmonicsOf(screen));
    own.illuminate(wave.transverse(frequency), wave.azimuth());
    int count = table.isPresent() && !bases.isEmpty() ? bases.get(kind).count() : screen.size();
    double[] runs = table.map(spectra -> spectra.at(kind, frequency)).orElse(new double[0]);
    Rows bySlot = Rows.zeros(4 * near.size(), count);
    for (int h = 0; h < near.size(); h++) {
      Vector2 harmonic = near.vectors().get(h);
      if (!has[h]) {
        continue; // A harmonic of another board.
      }
      double[] values;
      if (table.isPresent() && h > 0) {
        values =
            own.polarised(
                Arrays.copyOfRange(runs, 4 * count * (h - 1), 4 * count * h),
                harmonic.x(),
                harmonic.y());
      } else {
        values = own.at(harmonic.x(), harmonic.y());
        values =
            table.isEmpty() || bases.isEmpty()
                ? values
                : Products.dots(new Rows(values, 4, screen.size()), bases.get(kind)).data();
      }
      for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
        System.arraycopy(
            values, 2 * pol * count, bySlot.data(), near.slot(pol, h) * count, 2 * count);
      }
    }
    return bySlot;
  }

  private boolean[] harmonicsOf(Screen screen) {
    boolean[] has = new boolean[near.size()];
    for (int h = 0; h < has.length; h++) {
      has[h] = screen.sheet().cell().has(near.vectors().get(h));
    }
    return has;
  }

  /** Each pair ±G makes a cosine and a sine, so that a joint's profiles are real like any other. */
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
    return bySlot;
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
