package org.floquetry.circuit.internal.lumped;

import static org.floquetry.base.internal.runtime.Words.exactMm;
import static org.floquetry.base.internal.runtime.Words.ghz;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.model.Shunt.Site;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;

/**
 * The averaged (homogenised) models of an array of square patches and of a wire grid: Costa et al.,
 * eqs. (2) and (3).
 *
 * @param width the gap between the patches, or the width of the mesh's strips
 */
public record Averaged(boolean patches, double width) implements Branch {

  /**
   * The widest gap in Table 2 of Costa et al., as a share of the period, with room for rounding.
   */
  private static final double WIDEST = 0.2501;

  @Override
  public Phasor ohms(Conditions conditions) {
    double period = period(conditions.site());
    double strength =
        -Vacuum.wavenumber(conditions.frequency())
            * period
            / Math.PI
            * Math.log(Math.sin(Math.PI * width / (2 * period)));
    Phasor oblique =
        patches == (conditions.wave() == Polarisation.TE)
            ? DesignRules.obliquity(conditions, 2)
            : new Phasor(1, 0);
    if (!patches) {
      return oblique.times(new Phasor(0, Vacuum.IMPEDANCE * strength / 2));
    }
    return Branch.inverse(
        Neighbourhood.permittivity(
                conditions.site(), conditions.frequency(), Neighbourhood.USUAL_EXPONENT)
            .times(oblique)
            .times(new Phasor(0, 2 * strength / Vacuum.IMPEDANCE)));
  }

  private double period(Site site) {
    List<Vector2> periods = site.cell().shortestPeriods();
    double period = periods.get(0).length();
    require(
        periods.size() == 2
            && Math.abs(periods.get(1).length() - period) < 1e-6 * period
            && Math.abs(periods.get(0).dot(periods.get(1))) < 1e-6 * period * period,
        "The averaged models of lumped patches and grids hold on a square lattice only. Make px"
            + " and py equal, or give the screen as a shape.");
    if (width >= period) {
      throw new DesignException(
          (patches ? "The gap between lumped patches" : "The width of a lumped grid's strips")
              + " is "
              + exactMm(width)
              + ". Give less than the period, "
              + exactMm(period)
              + ".");
    }
    return period;
  }

  @Override
  public List<String> doubts(Site site, double highest) {
    double period = period(site);
    double index =
        Math.sqrt(Neighbourhood.permittivity(site, highest, Neighbourhood.USUAL_EXPONENT).re());
    double limit = Vacuum.SPEED / (2 * period * index);
    List<String> doubts = new ArrayList<>();
    if (highest > limit) {
      doubts.add(
          "The averaged model fails above "
              + ghz(limit)
              + ", where the period is half a wavelength. End the band there, or give the screen"
              + " as a shape.");
    }
    if (width > WIDEST * period) {
      doubts.add(
          "The averaged model is for narrow "
              + (patches ? "gaps" : "strips")
              + ", and these are over a quarter of the period. Give the screen as a shape.");
    }
    return doubts;
  }
}
