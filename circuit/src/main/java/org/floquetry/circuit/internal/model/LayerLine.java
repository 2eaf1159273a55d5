package org.floquetry.circuit.internal.model;

import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;

/**
 * The TE and TM transmission lines that a homogeneous layer offers to one harmonic. This is the one
 * place that knows how a material enters them (Rodríguez-Berral et al. 2015, eqs. (13) to (16);
 * Alex-Amor et al., eqs. (12) to (14)).
 *
 * <p>Lengths are in radians of free space, and impedances are in units of that of free space. With
 * s = |k|²/k0², the series impedance Z and the shunt admittance Y of a unit length are
 *
 * <pre>
 *   TE:  Z = j μ             Y = j (ε − s / μz)
 *   TM:  Z = j (μ − s / εz)  Y = j ε
 * </pre>
 *
 * <p>The propagation constant is γ = √(Z Y), and the wave impedance is Z / γ.
 *
 * @param permittivity ε, along the layer
 * @param permeability μ, along the layer
 * @param overPermittivityZ 1 / εz
 * @param overPermeabilityZ 1 / μz
 */
public record LayerLine(
    Phasor permittivity, Phasor permeability, Phasor overPermittivityZ, Phasor overPermeabilityZ) {
  /** The index of the TE line. */
  public static final int TE = 0;

  /** The index of the TM line. */
  public static final int TM = 1;

  /** The length of a chain matrix in an array: the complex A, B, C and D, and then the decay. */
  public static final int CHAIN = 10;

  /** Where the decay lies in a chain matrix. */
  public static final int DECAY = 8;

  /** Below this |γ l|², the closed form of sinh(γ l) / γ would lose more digits than its series. */
  private static final double SHORT_LINE = 1e-7;

  private static final Phasor ONE = new Phasor(1, 0);
  private static final Phasor J = new Phasor(0, 1);

  /** The lines of a material at a frequency. */
  public static LayerLine of(Medium medium, double frequency) {
    Material material = medium.internal();
    return new LayerLine(
        material.permittivity(frequency, false),
        material.permeability(frequency, false),
        ONE.over(material.permittivity(frequency, true)),
        ONE.over(material.permeability(frequency, true)));
  }

  /** The index of a polarisation's line. */
  public static int index(Polarisation polarisation) {
    return polarisation == Polarisation.TE ? TE : TM;
  }

  /** Z. */
  public Phasor series(int polarisation, double square) {
    return J.times(
        polarisation == TE ? permeability : permeability.minus(overPermittivityZ.times(square)));
  }

  /** Y. */
  public Phasor shunt(int polarisation, double square) {
    return J.times(
        polarisation == TE ? permittivity.minus(overPermeabilityZ.times(square)) : permittivity);
  }

  /** The γ of a wave that decays or travels away. */
  public Phasor propagation(int polarisation, double square) {
    return outward(series(polarisation, square).times(shunt(polarisation, square)));
  }

  /** Of the two roots of γ², the one that does not grow and, if it does not decay, travels on. */
  private static Phasor outward(Phasor gammaSquared) {
    Phasor root = gammaSquared.sqrt();
    return root.re() < 0 || (root.re() == 0 && root.im() < 0) ? root.times(-1) : root;
  }

  /** Writes the complex voltage and current of such a wave. Both stay finite at cut-off. */
  public void wave(int polarisation, double square, double[] state, int at) {
    Phasor axial = propagation(polarisation, square).times(J.conjugate());
    Phasor voltage = polarisation == TE ? permeability : axial;
    Phasor current = polarisation == TE ? axial : permittivity;
    state[at] = voltage.re();
    state[at + 1] = voltage.im();
    state[at + 2] = current.re();
    state[at + 3] = current.im();
  }

  /** The wave admittance, for a harmonic that is not at cut-off. */
  public Phasor admittance(int polarisation, double square) {
    double[] state = new double[4];
    wave(polarisation, square, state, 0);
    return new Phasor(state[2], state[3]).over(new Phasor(state[0], state[1]));
  }

  /** Writes the chain matrix of a length of the TE line, and after it that of the TM line. */
  public void chains(double square, double length, double[] out) {
    Phasor seriesTe = series(TE, square);
    Phasor shuntTe = shunt(TE, square);
    Phasor seriesTm = series(TM, square);
    Phasor shuntTm = shunt(TM, square);
    Phasor te = seriesTe.times(shuntTe);
    Phasor tm = seriesTm.times(shuntTm);
    hyperbolic(te, length, out, 0);
    // In an isotropic layer both lines have one γ, which saves the slow functions.
    if (Math.abs(te.re() - tm.re()) + Math.abs(te.im() - tm.im())
        <= 1e-14 * (square + Math.abs(te.re()))) {
      System.arraycopy(out, 0, out, CHAIN, CHAIN);
    } else {
      hyperbolic(tm, length, out, CHAIN);
    }
    complete(seriesTe, shuntTe, out, 0);
    complete(seriesTm, shuntTm, out, CHAIN);
  }

  /**
   * The impedance at the start of any uniform line that ends in a load.
   *
   * @param series its Z for each unit of length
   * @param shunt its Y
   */
  public static Phasor inputImpedance(Phasor series, Phasor shunt, double length, Phasor load) {
    double[] chain = new double[CHAIN];
    hyperbolic(series.times(shunt), length, chain, 0);
    complete(series, shunt, chain, 0);
    Phasor diagonal = new Phasor(chain[0], chain[1]);
    Phasor current = diagonal.plus(load.times(new Phasor(chain[4], chain[5])));
    return load.times(diagonal)
        .plus(new Phasor(chain[2], chain[3]))
        .over(current.abs() == 0 ? ONE.times(1e-17) : current);
  }

  /**
   * Writes cosh(γ l) as A, sinh(γ l) / γ as B, and the decay exp(−γ l). The first two are
   * multiplied by the decay, so they stay finite at cut-off, at half a wave, and far below cut-off.
   */
  private static void hyperbolic(Phasor gammaSquared, double length, double[] out, int at) {
    double size =
        Math.sqrt(gammaSquared.re() * gammaSquared.re() + gammaSquared.im() * gammaSquared.im());
    double large = Math.sqrt((size + Math.abs(gammaSquared.re())) / 2);
    double small = large == 0 ? 0 : gammaSquared.im() / (2 * large);
    double gammaRe = gammaSquared.re() >= 0 ? large : Math.abs(small);
    double gammaIm = gammaSquared.re() >= 0 ? small : small < 0 ? -large : large;
    double fade = Math.exp(-gammaRe * length);
    double decayRe = gammaIm == 0 ? fade : fade * Math.cos(gammaIm * length);
    double decayIm = gammaIm == 0 ? 0 : -fade * Math.sin(gammaIm * length);
    double sinhRe;
    double sinhIm;
    if (size * length * length < SHORT_LINE) {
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
    out[at] = 1 - (gammaRe * sinhRe - gammaIm * sinhIm);
    out[at + 1] = -(gammaRe * sinhIm + gammaIm * sinhRe);
    out[at + 2] = sinhRe;
    out[at + 3] = sinhIm;
    out[at + DECAY] = decayRe;
    out[at + DECAY + 1] = decayIm;
  }

  /** Turns those functions into the chain matrix [cosh, Z sinh/γ; Y sinh/γ, cosh]. */
  private static void complete(Phasor series, Phasor shunt, double[] out, int at) {
    double re = out[at + 2];
    double im = out[at + 3];
    out[at + 2] = series.re() * re - series.im() * im;
    out[at + 3] = series.re() * im + series.im() * re;
    out[at + 4] = shunt.re() * re - shunt.im() * im;
    out[at + 5] = shunt.re() * im + shunt.im() * re;
    out[at + 6] = out[at];
    out[at + 7] = out[at + 1];
  }

  /** Writes a chain matrix that does not decay. */
  public static void lumped(Phasor diagonal, Phasor series, Phasor shunt, double[] out, int at) {
    double[] entries = {
      diagonal.re(),
      diagonal.im(),
      series.re(),
      series.im(),
      shunt.re(),
      shunt.im(),
      diagonal.re(),
      diagonal.im(),
      1,
      0
    };
    System.arraycopy(entries, 0, out, at, CHAIN);
  }
}
