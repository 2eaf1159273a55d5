package org.floquetry.circuit.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.circuit.Phasor;

/**
 * The chain (ABCD) matrices of the layers between planes, for one harmonic and one thread. Each is
 * multiplied by its decay exp(−γd), so it stays finite at cut-off, at half a wave, and far below
 * cut-off. Like sections are computed once.
 */
final class Sections {
  /** The length of one entry: A, B, C and D for TE, the same for TM, and the decay. */
  static final int STRIDE = 18;

  /** Where the decay lies in an entry. */
  static final int DECAY = 16;

  private final List<Span> distinct = new ArrayList<>();
  private final int[] offsets;
  private final double[][] permittivities;
  private final double[] entries;
  private final double[] layer = new double[STRIDE];
  private final double[] product = new double[8];
  private double frequency;
  private double k0;

  /** A section, and the halves of any thick screens at its ends. */
  private record Span(Optional<HalfMetal> first, Section section, Optional<HalfMetal> last) {}

  Sections(Chain chain) {
    offsets = new int[chain.sections().size()];
    for (int i = 0; i < offsets.length; i++) {
      Span span =
          new Span(
              chain.planes().get(i).thick().map(ThickScreen::back),
              chain.sections().get(i),
              chain.planes().get(i + 1).thick().map(ThickScreen::front));
      if (!distinct.contains(span)) {
        distinct.add(span);
      }
      offsets[i] = STRIDE * distinct.indexOf(span);
    }
    permittivities = new double[distinct.size()][];
    for (int i = 0; i < permittivities.length; i++) {
      permittivities[i] = new double[2 * distinct.get(i).section.slabs().size()];
    }
    entries = new double[STRIDE * distinct.size()];
  }

  void tune(double frequency) {
    this.frequency = frequency;
    k0 = Vacuum.wavenumber(frequency);
    for (int i = 0; i < permittivities.length; i++) {
      for (int j = 0; j < distinct.get(i).section.slabs().size(); j++) {
        Phasor permittivity =
            distinct.get(i).section.slabs().get(j).medium().permittivity(frequency);
        permittivities[i][2 * j] = permittivity.re();
        permittivities[i][2 * j + 1] = permittivity.im();
      }
    }
  }

  /** Where a section starts in the array that {@link #compute} returns. */
  int offset(int section) {
    return offsets[section];
  }

  /** All sections, for a transverse wavenumber of k0 √square. The array is reused. */
  double[] compute(double square, boolean specular) {
    for (int i = 0; i < permittivities.length; i++) {
      Section section = distinct.get(i).section;
      boolean started = extend(STRIDE * i, false, distinct.get(i).first, square, specular);
      for (int j = 0; j <= section.slabs().size(); j++) {
        for (int l = 0; specular && l < section.loads().size(); l++) {
          if (section.loads().get(l).before() == j) {
            fillShunt(section.loads().get(l).impedance());
            started = extend(STRIDE * i, started);
          }
        }
        if (j < section.slabs().size()) {
          double[] eps = permittivities[i];
          fill(square, eps[2 * j], eps[2 * j + 1], k0 * section.slabs().get(j).thickness());
          started = extend(STRIDE * i, started);
        }
      }
      if (section.facing().isPresent() && square < section.facing().get().epsr()) {
        fill(0, 1, 0, 0);
        layer[2] =
            section.facing().get().share()
                * section.facing().get().groove().surfaceResistance(frequency);
        layer[10] = layer[2];
        started = extend(STRIDE * i, started);
      }
      if (!extend(STRIDE * i, started, distinct.get(i).last, square, specular)) {
        fill(square, 1, 0, 0);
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
    layer[DECAY] = 1;
    layer[DECAY + 1] = 0;
    return extend(entry, started);
  }

  /** A short circuit is taken as a nano-ohm of reactance, which keeps the matrix finite. */
  private void fillShunt(Shunt.Impedance impedance) {
    fill(0, 1, 0, 0);
    for (int pol = Line.TE; pol <= Line.TM; pol++) {
      Phasor ohms = impedance.ohms(frequency, pol);
      if (!(ohms.abs() > 1e100)) {
        Phasor admittance =
            new Phasor(Vacuum.IMPEDANCE, 0).over(ohms.abs() < 1e-9 ? new Phasor(0, 1e-9) : ohms);
        layer[8 * pol + 4] = admittance.re();
        layer[8 * pol + 5] = admittance.im();
      }
    }
  }

  /** One layer, with γ in units of k0 and the length in radians of free space. */
  private void fill(double square, double epsRe, double epsIm, double length) {
    double squareRe = square - epsRe;
    double squareIm = -epsIm;
    double size = Math.sqrt(squareRe * squareRe + squareIm * squareIm);
    double large = Math.sqrt((size + Math.abs(squareRe)) / 2);
    double small = large == 0 ? 0 : squareIm / (2 * large);
    double gammaRe = squareRe >= 0 ? large : small;
    double gammaIm = squareRe >= 0 ? small : large;
    double fade = Math.exp(-gammaRe * length);
    double decayRe = gammaIm == 0 ? fade : fade * Math.cos(gammaIm * length);
    double decayIm = gammaIm == 0 ? 0 : -fade * Math.sin(gammaIm * length);
    // sinh(γd) exp(−γd) / γ, by its series where the closed form would lose its digits.
    double sinhRe;
    double sinhIm;
    if (size * length * length < 1e-7) {
      double xr = gammaRe * length;
      double xi = gammaIm * length;
      sinhRe = length * (1 - xr + (xr * xr - xi * xi) * 2 / 3);
      sinhIm = length * (-xi + xr * xi * 4 / 3);
    } else {
      double re = (1 - decayRe * decayRe + decayIm * decayIm) / (2 * size);
      double im = -decayRe * decayIm / size;
      sinhRe = re * gammaRe + im * gammaIm;
      sinhIm = im * gammaRe - re * gammaIm;
    }
    double coshRe = 1 - (gammaRe * sinhRe - gammaIm * sinhIm);
    double coshIm = -(gammaRe * sinhIm + gammaIm * sinhRe);
    for (int at = 0; at < 16; at += 8) {
      layer[at] = coshRe;
      layer[at + 1] = coshIm;
      layer[at + 6] = coshRe;
      layer[at + 7] = coshIm;
    }
    // The wave impedances are j/γ for TE and γ/(jε) for TM.
    double shuntRe = squareRe * sinhIm + squareIm * sinhRe;
    double shuntIm = squareIm * sinhIm - squareRe * sinhRe;
    double norm = 1 / (epsRe * epsRe + epsIm * epsIm);
    layer[2] = -sinhIm;
    layer[3] = sinhRe;
    layer[4] = shuntRe;
    layer[5] = shuntIm;
    layer[10] = (shuntRe * epsRe + shuntIm * epsIm) * norm;
    layer[11] = (shuntIm * epsRe - shuntRe * epsIm) * norm;
    layer[12] = -(epsRe * sinhIm + epsIm * sinhRe);
    layer[13] = epsRe * sinhRe - epsIm * sinhIm;
    layer[DECAY] = decayRe;
    layer[DECAY + 1] = decayIm;
  }

  /** Multiplies an entry by the layer, and rescales it so that many layers cannot overflow. */
  private void append(int entry) {
    double largest = 0;
    for (int pol = 0; pol < 16; pol += 8) {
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
    }
    double re = entries[entry + DECAY];
    double im = entries[entry + DECAY + 1];
    entries[entry + DECAY] = re * layer[DECAY] - im * layer[DECAY + 1];
    entries[entry + DECAY + 1] = re * layer[DECAY + 1] + im * layer[DECAY];
    for (int at = entry; at < entry + STRIDE; at++) {
      entries[at] /= largest;
    }
  }
}
