package org.floquetry.circuit.internal.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Shunt;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.HalfMetal;
import org.floquetry.circuit.internal.screen.ThickScreen;

/**
 * The chain (ABCD) matrices of the layers between planes, for one harmonic and one thread. Each is
 * multiplied by its decay exp(−γd), so it stays finite at cut-off, at half a wave, and far below
 * cut-off. Like sections are computed once.
 *
 * <p>Layers and lumped screens cascade as in Costa et al., eqs. (17) and (18).
 */
final class ChainMatrices {
  /** The length of one entry: the chain matrix of the TE line, and that of the TM line. */
  private static final int STRIDE = 2 * LayerLine.CHAIN;

  private static final Phasor ZERO = new Phasor(0, 0);
  private static final Phasor ONE = new Phasor(1, 0);

  private static final Phasor[] NO_ARMS = {};

  private final List<Span> distinct = new ArrayList<>();
  private final int[] offsets;
  private final LayerLine[][] lines;

  /** The {@link LossySheet#arms} at the start and then at the end of each span, or none. */
  private final Phasor[][] arms;

  private final double[] entries;
  private final double[] layer = new double[STRIDE];
  private final double[] product = new double[8];
  private double frequency;
  private double k0;

  /** A section, and what the screens at its ends add: a half if thick, and an arm if lossy. */
  private record Span(
      Optional<HalfMetal> first,
      Optional<LossySheet> firstSheet,
      Section section,
      Optional<LossySheet> lastSheet,
      Optional<HalfMetal> last) {}

  ChainMatrices(Chain chain) {
    offsets = new int[chain.sections().size()];
    for (int i = 0; i < offsets.length; i++) {
      Span span =
          new Span(
              chain.planes().get(i).thick().map(ThickScreen::back),
              chain.planes().get(i).loss(),
              chain.sections().get(i),
              chain.planes().get(i + 1).loss(),
              chain.planes().get(i + 1).thick().map(ThickScreen::front));
      if (!distinct.contains(span)) {
        distinct.add(span);
      }
      offsets[i] = STRIDE * distinct.indexOf(span);
    }
    lines = new LayerLine[distinct.size()][];
    arms = new Phasor[2 * distinct.size()][];
    entries = new double[STRIDE * distinct.size()];
  }

  void tune(double frequency) {
    this.frequency = frequency;
    k0 = Vacuum.wavenumber(frequency);
    for (int end = 0; end < arms.length; end++) {
      Optional<LossySheet> sheet =
          end % 2 == 0 ? distinct.get(end / 2).firstSheet : distinct.get(end / 2).lastSheet;
      arms[end] = sheet.isPresent() ? sheet.get().arms(frequency) : NO_ARMS;
    }
    for (int i = 0; i < lines.length; i++) {
      List<Slab> slabs = distinct.get(i).section.slabs();
      lines[i] = new LayerLine[slabs.size()];
      Arrays.setAll(lines[i], j -> LayerLine.of(slabs.get(j).medium(), frequency));
    }
  }

  /** Where a section starts in the array that {@link #compute} returns. */
  int offset(int section) {
    return offsets[section];
  }

  /** All sections, for a transverse wavenumber of k0 √square. The array is reused. */
  double[] compute(double square, boolean specular) {
    for (int i = 0; i < lines.length; i++) {
      Section section = distinct.get(i).section;
      boolean started = extend(STRIDE * i, false, distinct.get(i).first, square, specular);
      started = extend(STRIDE * i, started, arms[2 * i], specular);
      for (int j = 0; j <= section.slabs().size(); j++) {
        for (int l = 0; specular && l < section.loads().size(); l++) {
          if (section.loads().get(l).before() == j) {
            fillShunt(section.loads().get(l).impedance());
            started = extend(STRIDE * i, started);
          }
        }
        if (j < section.slabs().size()) {
          lines[i][j].chains(square, k0 * section.slabs().get(j).thickness(), layer);
          started = extend(STRIDE * i, started);
        }
      }
      if (section.facing().isPresent() && square < section.facing().get().epsr()) {
        fillSeries(
            ONE.times(
                section.facing().get().share()
                    * section.facing().get().groove().surfaceResistance(frequency)));
        started = extend(STRIDE * i, started);
      }
      started = extend(STRIDE * i, started, arms[2 * i + 1], specular);
      if (!extend(STRIDE * i, started, distinct.get(i).last, square, specular)) {
        fillSeries(ZERO);
        System.arraycopy(layer, 0, entries, STRIDE * i, STRIDE);
      }
    }
    return entries;
  }

  private boolean extend(int entry, boolean started) {
    if (started) {
      append(entry);
    } else {
      System.arraycopy(layer, 0, entries, entry, STRIDE);
    }
    return true;
  }

  private boolean extend(
      int entry, boolean started, Optional<HalfMetal> half, double square, boolean specular) {
    if (half.isEmpty()) {
      return started;
    }
    half.get().fillMatrices(frequency, square, specular, layer);

    return extend(entry, started);
  }

  private boolean extend(int entry, boolean started, Phasor[] arm, boolean specular) {
    if (arm.length == 0) {
      return started;
    }
    fillSeries(arm[specular ? 1 : 0]);
    return extend(entry, started);
  }

  /** A short circuit is taken as a nano-ohm of reactance, which keeps the matrix finite. */
  private void fillShunt(Shunt.Impedance impedance) {
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      Phasor ohms = impedance.ohms(frequency, pol);
      Phasor admittance =
          ohms.abs() > 1e100
              ? ZERO
              : new Phasor(Vacuum.IMPEDANCE, 0)
                  .over(ohms.abs() < 1e-9 ? new Phasor(0, 1e-9) : ohms);
      LayerLine.lumped(ONE, ZERO, admittance, layer, LayerLine.CHAIN * pol);
    }
  }

  private void fillSeries(Phasor impedance) {
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      LayerLine.lumped(ONE, impedance, ZERO, layer, LayerLine.CHAIN * pol);
    }
  }

  /** Multiplies an entry by the layer, and rescales it so that many layers cannot overflow. */
  private void append(int entry) {
    for (int pol = 0; pol < STRIDE; pol += LayerLine.CHAIN) {
      double largest = 0;
      for (int at = 0; at < 8; at += 2) {
        int row = entry + pol + (at & 4);
        int column = pol + (at & 2);
        product[at] = 0;
        product[at + 1] = 0;
        for (int k = 0; k < 2; k++) {
          double re = entries[row + 2 * k];
          double im = entries[row + 2 * k + 1];
          product[at] += re * layer[column + 4 * k] - im * layer[column + 4 * k + 1];
          product[at + 1] += re * layer[column + 4 * k + 1] + im * layer[column + 4 * k];
        }
        largest = Math.max(largest, Math.abs(product[at]) + Math.abs(product[at + 1]));
      }
      System.arraycopy(product, 0, entries, entry + pol, 8);
      int decay = pol + LayerLine.DECAY;
      double re = entries[entry + decay];
      double im = entries[entry + decay + 1];
      entries[entry + decay] = re * layer[decay] - im * layer[decay + 1];
      entries[entry + decay + 1] = re * layer[decay + 1] + im * layer[decay];
      for (int at = entry + pol; at < entry + pol + LayerLine.CHAIN; at++) {
        entries[at] /= largest;
      }
    }
  }
}
