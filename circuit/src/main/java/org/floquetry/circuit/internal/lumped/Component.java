package org.floquetry.circuit.internal.lumped;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.FirstLobe;
import org.floquetry.circuit.internal.model.Shunt.Site;

/** A resistor, an inductor or a capacitor, in SI units. */
public record Component(Kind kind, double value) implements Branch {
  /** The kinds, with the symbol and unit that users read and write them in. */
  public enum Kind {
    RESISTOR("R", "ohm", 1),
    INDUCTOR("L", "nH", 1e-9),
    CAPACITOR("C", "fF", 1e-15);

    public final String symbol;
    public final String unitName;
    public final double unit;

    Kind(String symbol, String unitName, double unit) {
      this.symbol = symbol;
      this.unitName = unitName;
      this.unit = unit;
    }
  }

  @Override
  public Phasor ohms(Conditions conditions) {
    Phasor reactive = new Phasor(0, conditions.omega() * value);
    return switch (kind) {
      case RESISTOR -> new Phasor(value, 0);
      case INDUCTOR -> reactive.times(conditions.inductance());
      case CAPACITOR -> Branch.inverse(reactive.times(conditions.capacitance()));
    };
  }

  @Override
  public List<String> doubts(Site site, double highest) {
    List<String> doubts = new ArrayList<>();
    if (value < 0) {
      doubts.add(
          "It has a negative "
              + kind.symbol
              + ", which no passive screen has. Trust it only within the band it was fitted to.");
    }
    // A resistor alone may be a uniform sheet, which has no lobes.
    double onset = FirstLobe.frequency(site);
    if (kind != Kind.RESISTOR && highest > onset) {
      doubts.add(
          "Grating lobes start at "
              + Words.ghz(onset)
              + ". A circuit holds above that only if it was fitted there with harmonics, and the"
              + " lobes' power then counts as absorbed. End the band sooner, or give the screen as"
              + " a shape or a map.");
    }
    return doubts;
  }
}
