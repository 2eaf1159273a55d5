package org.floquetry.circuit;

/** A complex amplitude or impedance. */
public record Phasor(double re, double im) {
  /** The magnitude. */
  public double abs() {
    return Math.hypot(re, im);
  }

  /** The phase in radians, from −π to π. */
  public double phase() {
    return Math.atan2(im, re);
  }

  /** 20 log₁₀ of the magnitude. */
  public double decibels() {
    return 20 * Math.log10(abs());
  }

  /** The sum. */
  public Phasor plus(Phasor other) {
    return new Phasor(re + other.re, im + other.im);
  }

  /** The difference. */
  public Phasor minus(Phasor other) {
    return new Phasor(re - other.re, im - other.im);
  }

  /** The product. */
  public Phasor times(Phasor other) {
    return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The product with a real number. */
  public Phasor times(double factor) {
    return new Phasor(re * factor, im * factor);
  }

  /** The quotient. */
  public Phasor over(Phasor other) {
    return times(other.conjugate()).times(1 / (other.re * other.re + other.im * other.im));
  }

  /** The complex conjugate. */
  public Phasor conjugate() {
    return new Phasor(re, -im);
  }

  /** The root with no negative real part. That of a negative number is positive imaginary. */
  public Phasor sqrt() {
    double large = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
    double small = large == 0 ? 0 : Math.abs(im) / (2 * large);
    double sign = im < 0 ? -1 : 1;
    return re >= 0 ? new Phasor(large, sign * small) : new Phasor(small, sign * large);
  }

  /** The exponential. */
  public Phasor exp() {
    return new Phasor(Math.cos(im), Math.sin(im)).times(Math.exp(re));
  }
}
