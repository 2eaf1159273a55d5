package org.floquetry.circuit;

import static org.floquetry.base.internal.runtime.Words.exact;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.internal.model.Catalogue;
import org.floquetry.circuit.internal.model.Material;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.DesignException;

/**
 * A material of permittivity εr (1 − j tan δ) − jσ/(ωε0) and permeability μr (1 − j tan δμ). That
 * of a layer may be dispersive, magnetic, and uniaxial about z. Immutable.
 */
public final class Medium {
  /** Free space. */
  public static final Medium VACUUM = of(1);

  /** A smaller value is taken as this, so that a plasma frequency is an ordinary input. */
  private static final double LEAST = 1e-9;

  /** The harmonic sums hold for a value along z of up to this many times that across it. */
  private static final double MOST_ANISOTROPY = 100;

  private final Property electric;
  private final Property magnetic;
  private final double conductivity;
  private final double decay;

  /** A permittivity or a permeability. */
  private record Property(MaterialModel across, Optional<MaterialModel> along, double tangent) {
    MaterialModel model(boolean alongZ) {
      return alongZ ? along.orElse(across) : across;
    }

    Phasor at(double frequency, boolean alongZ) {
      Phasor value = model(alongZ).at(frequency).times(new Phasor(1, -tangent));
      return Math.abs(value.re()) + Math.abs(value.im()) < LEAST ? new Phasor(LEAST, 0) : value;
    }

    boolean isUniaxial() {
      return !model(true).equals(across);
    }

    boolean isDispersive() {
      return !across.isConstant() || !model(true).isConstant();
    }

    /** The least Re √(across / along z), at four frequencies a decade from 1 kHz to 1 PHz. */
    double decay() {
      return !isUniaxial()
          ? 1
          : IntStream.rangeClosed(12, 60)
              .mapToDouble(step -> Math.pow(10, step / 4.0))
              .map(f -> at(f, false).over(at(f, true)).sqrt().re())
              .min()
              .orElseThrow();
    }
  }

  private Medium(Property electric, Property magnetic, double conductivity) {
    this.electric = electric;
    this.magnetic = magnetic;
    this.conductivity = conductivity;
    decay = Math.max(1 / Math.sqrt(MOST_ANISOTROPY), Math.min(electric.decay(), magnetic.decay()));
  }

  static double loss(String name, double value, double limit) {
    require(
        value >= 0,
        () -> name + " is " + exact(value) + ", which is gain, not loss. Give zero or more.");
    require(
        value <= limit,
        () -> name + " is " + exact(value) + ". Give at most " + exact(limit) + ".");
    return value + 0.0; // Turns −0 into 0.
  }

  /** A lossless dielectric. */
  public static Medium of(double epsr) {
    require(
        epsr >= 1e-3 && epsr <= 1e6,
        () -> "epsr is " + exact(epsr) + ". Give a relative permittivity from 0.001 to 1000000.");
    return of(MaterialModel.constant(epsr));
  }

  /** A dielectric whose permittivity follows a model. */
  public static Medium of(MaterialModel epsr) {
    return new Medium(
        new Property(epsr, Optional.empty(), 0),
        new Property(MaterialModel.ONE, Optional.empty(), 0),
        0);
  }

  /** A common laminate, foam or other dielectric, by a name that the manual lists. */
  public static Medium named(String name) {
    Catalogue.Dielectric entry = Catalogue.dielectric(name);
    return of(entry.epsr()).withLossTangent(entry.lossTangent());
  }

  /** This medium with another loss tangent. It multiplies the permittivity in every direction. */
  public Medium withLossTangent(double value) {
    return new Medium(
        new Property(electric.across, electric.along, loss("tan_delta", value, 1e6)),
        magnetic,
        conductivity);
  }

  /** This medium with another conductivity, in siemens per metre. */
  public Medium withConductivity(double value) {
    return new Medium(electric, magnetic, loss("conductivity", value, 1e12));
  }

  /** This medium with a permittivity of its own along z. */
  public Medium withPermittivityZ(MaterialModel value) {
    return new Medium(
        new Property(electric.across, Optional.of(value), electric.tangent),
        magnetic,
        conductivity);
  }

  /** This medium with another relative permeability. */
  public Medium withPermeability(MaterialModel value) {
    return new Medium(
        electric, new Property(value, magnetic.along, magnetic.tangent), conductivity);
  }

  /** This medium with a permeability of its own along z. */
  public Medium withPermeabilityZ(MaterialModel value) {
    return new Medium(
        electric,
        new Property(magnetic.across, Optional.of(value), magnetic.tangent),
        conductivity);
  }

  /** This medium with another magnetic loss tangent. */
  public Medium withMagneticLossTangent(double value) {
    return new Medium(
        electric,
        new Property(magnetic.across, magnetic.along, loss("tan_delta_mu", value, 1e6)),
        conductivity);
  }

  /** The real part of the relative permittivity across z. If that is dispersive, at 1 GHz. */
  public double epsr() {
    return electric.across.at(1e9).re();
  }

  /** Whether the medium absorbs nothing. A dispersive one counts as absorbing. */
  public boolean isLossless() {
    return electric.tangent == 0
        && magnetic.tangent == 0
        && conductivity == 0
        && !internal().isDispersive();
  }

  /** The complex relative permittivity across z, at a frequency in hertz. */
  public Phasor permittivity(double frequency) {
    return internal().permittivity(frequency, false);
  }

  /** The link to the network. It is no part of the API, and may change. */
  public Material internal() {
    return new View();
  }

  private final class View implements Material {
    @Override
    public Phasor permittivity(double frequency, boolean alongZ) {
      double conduction = conductivity * Vacuum.IMPEDANCE / Vacuum.wavenumber(frequency);
      return electric.at(frequency, alongZ).minus(new Phasor(0, conduction));
    }

    @Override
    public Phasor permeability(double frequency, boolean alongZ) {
      return magnetic.at(frequency, alongZ);
    }

    @Override
    public boolean isDispersive() {
      return electric.isDispersive() || magnetic.isDispersive();
    }

    @Override
    public boolean isMagnetic() {
      return magnetic.tangent > 0
          || magnetic.isUniaxial()
          || !magnetic.across.equals(MaterialModel.ONE);
    }

    @Override
    public boolean isUniaxial() {
      return electric.isUniaxial() || magnetic.isUniaxial();
    }

    @Override
    public double decay() {
      return decay;
    }

    @Override
    public void check(double[] frequencies) {
      check("epsr", electric, frequencies, f -> permittivity(f, false), f -> permittivity(f, true));
      check("mur", magnetic, frequencies, f -> permeability(f, false), f -> permeability(f, true));
    }

    private void check(
        String name,
        Property property,
        double[] frequencies,
        DoubleFunction<Phasor> across,
        DoubleFunction<Phasor> along) {
      double highest = frequencies[frequencies.length - 1];
      property.across.requireCovers(name, frequencies[0], highest);
      property.model(true).requireCovers(name + "_z", frequencies[0], highest);
      for (double f : property.isDispersive() ? frequencies : new double[] {highest}) {
        if (across.apply(f).im() > 0 || along.apply(f).im() > 0) {
          throw new DesignException(
              "At "
                  + Words.ghz(f)
                  + " "
                  + name
                  + " is negative, so its loss tangent is gain. Remove"
                  + " the tangent, and put the loss in the model.");
        }
        if (along.apply(f).abs() > MOST_ANISOTROPY * (1 + 1e-9) * across.apply(f).abs()) {
          throw new DesignException(
              "At "
                  + Words.ghz(f)
                  + " "
                  + name
                  + "_z is over "
                  + exact(MOST_ANISOTROPY)
                  + " times "
                  + name
                  + ", which the harmonic sums do not hold for. Bring them closer.");
        }
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Medium that
        && electric.equals(that.electric)
        && magnetic.equals(that.magnetic)
        && conductivity == that.conductivity;
  }

  @Override
  public int hashCode() {
    return Objects.hash(electric, magnetic, conductivity);
  }
}
