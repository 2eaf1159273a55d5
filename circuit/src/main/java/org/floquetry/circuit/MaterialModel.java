package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exact;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.floquetry.base.internal.runtime.Words;

/**
 * A relative permittivity or permeability as a function of frequency. All frequencies are in hertz,
 * and loss is a negative imaginary part. Immutable.
 */
public final class MaterialModel {
  /** A table may miss the band by this share, which is the rounding of its printed frequencies. */
  private static final double ROUNDING = 1e-6;

  static final MaterialModel ONE = constant(1);

  private final DoubleFunction<Phasor> values;
  private final boolean constant;
  private final double from;
  private final double to;

  private MaterialModel(DoubleFunction<Phasor> values, boolean constant, double from, double to) {
    this.values = values;
    this.constant = constant;
    this.from = from;
    this.to = to;
  }

  private static MaterialModel formula(DoubleFunction<Phasor> values) {
    return new MaterialModel(values, false, 0, Double.POSITIVE_INFINITY);
  }

  /** The same real value at every frequency. */
  public static MaterialModel constant(double value) {
    Phasor phasor = new Phasor(size("The value", value), 0);
    return new MaterialModel(f -> phasor, true, 0, Double.POSITIVE_INFINITY);
  }

  /** A relaxation: infinite + delta / (1 + j f / frequency). */
  public static MaterialModel debye(double infinite, double delta, double frequency) {
    Phasor rest = new Phasor(size("infinite", infinite), 0);
    Phasor step = new Phasor(Medium.loss("delta", delta, 1e6), 0);
    rate("frequency", frequency);
    return formula(f -> rest.plus(step.over(new Phasor(1, f / frequency))));
  }

  /** A resonance: infinite + delta · frequency² / (frequency² − f² + j f · damping). */
  public static MaterialModel lorentz(
      double infinite, double delta, double frequency, double damping) {
    Phasor rest = new Phasor(size("infinite", infinite), 0);
    Phasor step = new Phasor(Medium.loss("delta", delta, 1e6), 0);
    rate("frequency", frequency);
    double width = damping(damping) / frequency;
    return formula(
        f -> {
          double x = f / frequency;
          Phasor divisor = new Phasor(1 - x * x, x * width);
          // With no damping, the resonance itself is taken from just below.
          return rest.plus(step.over(divisor.abs() < 1e-9 ? new Phasor(1e-9, 0) : divisor));
        });
  }

  /** Free charges: infinite − plasma² / (f² − j f · damping). */
  public static MaterialModel drude(double infinite, double plasma, double damping) {
    Phasor rest = new Phasor(size("infinite", infinite), 0);
    rate("plasma", plasma);
    damping(damping);
    return formula(
        f -> rest.minus(new Phasor(plasma * plasma / f, 0).over(new Phasor(f, -damping))));
  }

  /**
   * The wideband model of a laminate, ε∞ + Δ ln((to + j f) / (from + j f)), that has a given value
   * and loss tangent at one frequency (Djordjevic, Biljic, Likar-Smiljanic and Sarkar, IEEE Trans.
   * EMC 43, 2001). Its loss tangent is nearly constant between the two corners.
   */
  public static MaterialModel djordjevicSarkar(
      double value, double lossTangent, double frequency, double from, double to) {
    size("value", value);
    Medium.loss("tan_delta", lossTangent, 1e6);
    require(
        rate("from", from) < rate("frequency", frequency) && frequency < rate("to", to),
        "The model's frequency, "
            + Words.ghz(frequency)
            + ", must lie between its corners, "
            + Words.ghz(from)
            + " and "
            + Words.ghz(to)
            + ". Move 'from' or 'to'.");
    DoubleFunction<Phasor> logarithm =
        f -> {
          Phasor ratio = new Phasor(to, f).over(new Phasor(from, f));
          return new Phasor(Math.log(ratio.abs()), ratio.phase());
        };
    double step = -value * lossTangent / logarithm.apply(frequency).im();
    Phasor rest = new Phasor(value - step * logarithm.apply(frequency).re(), 0);
    require(
        rest.re() > 0,
        "A loss tangent of "
            + exact(lossTangent)
            + " up to "
            + Words.ghz(to)
            + " would make the permittivity negative. Lower 'to', or use another model.");
    return formula(f -> rest.plus(logarithm.apply(f).times(step)));
  }

  /**
   * Values at rising frequencies, joined by straight lines. It must cover any band it is used in.
   */
  public static MaterialModel table(double[] frequencies, List<Phasor> values) {
    double[] at = frequencies.clone();
    List<Phasor> known = List.copyOf(values);
    require(
        at.length >= 2 && at.length == known.size(),
        "A table needs two frequencies or more, and a value for each. Add them.");
    for (int i = 0; i < at.length; i++) {
      String row = "At " + Words.ghz(at[i]) + " the table ";
      require(
          Double.isFinite(at[i]) && (i == 0 ? at[i] >= 0 : at[i] > at[i - 1]),
          row + "does not rise in frequency. Sort it, and give each frequency once.");
      require(known.get(i).abs() <= 1e12, row + "is out of range. Give relative values.");
      require(
          known.get(i).im() <= 0,
          row
              + "has gain. With exp(+jwt), loss is a negative imaginary part or a positive"
              + " tan_delta. Check the sign.");
    }
    return new MaterialModel(
        f -> {
          int found = Arrays.binarySearch(at, f);
          int above = Math.max(1, Math.min(at.length - 1, found < 0 ? -found - 1 : found));
          double share =
              Math.max(0, Math.min(1, (f - at[above - 1]) / (at[above] - at[above - 1])));
          return known.get(above - 1).times(1 - share).plus(known.get(above).times(share));
        },
        false,
        at[0],
        at[at.length - 1]);
  }

  private static double size(String name, double value) {
    require(
        value >= 1e-3 && value <= 1e6,
        name + " is " + exact(value) + ". Give a relative value from 0.001 to 1000000.");
    return value;
  }

  static double rate(String name, double hertz) {
    require(
        hertz > 0 && hertz <= 1e18,
        name + " is " + Words.ghz(hertz) + ". Give a frequency above zero, and check its unit.");
    return hertz;
  }

  private static double damping(double hertz) {
    require(hertz >= 0, "damping is " + Words.ghz(hertz) + ", which is gain. Give zero or more.");
    return hertz == 0 ? 0 : rate("damping", hertz);
  }

  /** The value at a frequency. Beyond its ends, a table keeps its last value. */
  public Phasor at(double frequency) {
    return values.apply(frequency);
  }

  boolean isConstant() {
    return constant;
  }

  void requireCovers(String name, double lowest, double highest) {
    require(
        lowest >= from * (1 - ROUNDING) && highest <= to * (1 + ROUNDING),
        () ->
            "The table of "
                + name
                + " covers "
                + Words.ghz(from)
                + " to "
                + Words.ghz(to)
                + ", but the band is "
                + Words.ghz(lowest)
                + " to "
                + Words.ghz(highest)
                + ". Extend the table, or narrow the band.");
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MaterialModel that
        && ((constant && that.constant) ? at(1).equals(that.at(1)) : values.equals(that.values));
  }

  @Override
  public int hashCode() {
    return at(1).hashCode();
  }
}
