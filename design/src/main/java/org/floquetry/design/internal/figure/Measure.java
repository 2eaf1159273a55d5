package org.floquetry.design.internal.figure;

import org.floquetry.design.internal.quantity.NamedQuantity;
import org.floquetry.design.internal.quantity.Quantities;

/** What a plot shows of an S-parameter. */
public enum Measure {
  MAGNITUDE("Magnitude"),
  PHASE("Phase"),
  UNWRAPPED_PHASE("Unwrapped phase"),
  DELAY("Group delay"),
  AXIAL_RATIO("Axial ratio");

  private final String heading;

  Measure(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }

  /** This measure of the entry with a name such as S21_TM_TE. */
  public NamedQuantity of(String entry) {
    return Quantities.named(
        switch (this) {
          case MAGNITUDE -> entry + "_dB";
          case PHASE -> entry + "_deg";
          case UNWRAPPED_PHASE -> entry + "_unwrapped_deg";
          case DELAY -> entry + "_delay_ns";
          case AXIAL_RATIO -> entry.replaceFirst("S(.*)_[A-Z]+(_[A-Z]+)", "AR$1$2_dB");
        });
  }
}
