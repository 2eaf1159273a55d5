package org.floquetry.design.internal.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.circuit.internal.lumped.Combination;
import org.floquetry.circuit.internal.lumped.Component;
import org.floquetry.circuit.internal.lumped.Harmonic;

/** A fitted circuit in words, and as an item of a stack file. */
public final class CircuitText {
  private static final MathContext DIGITS = new MathContext(7);

  private CircuitText() {}

  /** Its elements, with + for series and // for parallel. */
  public static String words(Branch branch) {
    if (branch instanceof Component one) {
      Component.Kind kind = one.kind();
      return kind.symbol + " " + Words.brief(one.value() / kind.unit) + " " + kind.unitName;
    }
    if (branch instanceof Harmonic h) {
      return Words.brief(h.factor()) + " × " + h.wave() + "(" + h.m() + "," + h.n() + ")";
    }
    Combination all = (Combination) branch;
    return all.parts().stream()
        .map(part -> part instanceof Combination ? "(" + words(part) + ")" : words(part))
        .collect(Collectors.joining(all.series() ? " + " : " // "));
  }

  /** The lines of an item. A circuit for one polarisation alone is given to both. */
  public static List<String> item(Map<Polarisation, Branch> circuits) {
    if (circuits.values().stream().map(CircuitText::yaml).distinct().count() == 1) {
      return List.of("- lumped: " + yaml(circuits.values().iterator().next()));
    }
    List<String> lines = new ArrayList<>(List.of("- lumped:"));
    circuits.forEach((wave, circuit) -> lines.add("    " + wave + ": " + yaml(circuit)));
    return lines;
  }

  private static String yaml(Branch branch) {
    if (branch instanceof Component one) {
      Component.Kind kind = one.kind();
      return "{" + kind.symbol + "_" + kind.unitName + ": " + number(one.value() / kind.unit) + "}";
    }
    if (branch instanceof Harmonic h) {
      return "{harmonic: {wave: "
          + h.wave()
          + ", m: "
          + h.m()
          + ", n: "
          + h.n()
          + ", factor: "
          + number(h.factor())
          + "}}";
    }
    Combination all = (Combination) branch;
    return all.parts().stream()
        .map(CircuitText::yaml)
        .collect(Collectors.joining(", ", all.series() ? "{series: [" : "{parallel: [", "]}"));
  }

  private static String number(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
