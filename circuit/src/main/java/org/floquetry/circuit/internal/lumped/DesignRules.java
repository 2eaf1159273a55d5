package org.floquetry.circuit.internal.lumped;

import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.Shunt.Site;

/**
 * The rules that carry a circuit to another period, substrate, angle or polarisation.
 *
 * <p>They are those of Costa et al., section III.
 */
public final class DesignRules {
  private DesignRules() {}

  /** 1 − sin²θ / (α εeff), with sin θ as it would be in free space. */
  static Phasor obliquity(Branch.Conditions conditions, double alpha) {
    double slope = conditions.site().slope();
    Phasor permittivity =
        Neighbourhood.permittivity(
            conditions.site(), conditions.frequency(), Neighbourhood.USUAL_EXPONENT);
    // With the complex permittivity, a lossy substrate would give a grid a negative resistance.
    return new Phasor(1 - slope * slope / (alpha * permittivity.re()), 0);
  }

  /** Inductors and capacitors grow in proportion to the period. */
  public record Period(Branch branch, double period) implements Branch {
    @Override
    public Phasor ohms(Conditions conditions) {
      double scale = Neighbourhood.period(conditions.site().cell()) / period;
      return branch.ohms(conditions.scaled(scale, new Phasor(scale, 0)));
    }

    @Override
    public List<String> doubts(Site site, double highest) {
      return branch.doubts(site, highest);
    }
  }

  /** Capacitors are multiplied by the effective permittivity: Costa et al., eq. (5). */
  public record Substrate(Branch branch, double exponent) implements Branch {
    @Override
    public Phasor ohms(Conditions conditions) {
      return branch.ohms(
          conditions.scaled(
              1, Neighbourhood.permittivity(conditions.site(), conditions.frequency(), exponent)));
    }

    @Override
    public List<String> doubts(Site site, double highest) {
      return branch.doubts(site, highest);
    }
  }

  /** For TE waves, capacitors fall with the angle of incidence: Costa et al., eq. (6). */
  public record Angle(Branch branch, double alpha) implements Branch {
    @Override
    public Phasor ohms(Conditions conditions) {
      return branch.ohms(
          conditions.wave() == Polarisation.TE
              ? conditions.scaled(1, obliquity(conditions, alpha))
              : conditions);
    }

    @Override
    public List<String> doubts(Site site, double highest) {
      Conditions top = new Conditions(site, highest, Polarisation.TE, 1, new Phasor(1, 0));
      return obliquity(top, alpha).re() > 0
          ? branch.doubts(site, highest)
          : List.of("The angle rule makes its TE capacitance negative. Raise alpha.");
    }
  }

  /** One circuit for each polarisation. */
  public record Polarised(Branch te, Branch tm) implements Branch {
    @Override
    public Phasor ohms(Conditions conditions) {
      return (conditions.wave() == Polarisation.TE ? te : tm).ohms(conditions);
    }

    @Override
    public List<String> doubts(Site site, double highest) {
      return Stream.of(te, tm).flatMap(part -> part.doubts(site, highest).stream()).toList();
    }
  }
}
