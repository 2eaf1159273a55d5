package org.floquetry.circuit.internal.fit;

/**
 * The circuits of Costa et al., Table 1, and their duals, simplest first. Each is a Foster form:
 * with F the impedance of a series form or the admittance of a parallel one, F = a₀ + a₁s + a₂/s +
 * Σ 1 / (b₀ + b₁s + b₂/s).
 */
public enum CircuitModel {
  R("R", true, false, false, 0),
  C("C", true, false, true, 0),
  L("L", true, true, false, 0),
  SERIES("(LC)", true, true, true, 0),
  PARALLEL("(L//C)", false, true, true, 0),
  SERIES2("(LC)//(LC)", false, false, false, 2),
  PARALLEL2("(L//C)(L//C)", true, false, false, 2),
  MIXED("(LC)(L//C)", true, true, true, 1),
  SERIES3("(LC)//(LC)//(LC)", false, false, false, 3),
  PARALLEL3("(L//C)(L//C)(L//C)", true, false, false, 3);

  /** In the table's notation. */
  public final String notation;

  final boolean series;
  final boolean rising;
  final boolean falling;
  final int resonators;

  CircuitModel(String notation, boolean series, boolean rising, boolean falling, int resonators) {
    this.notation = notation;
    this.series = series;
    this.rising = rising;
    this.falling = falling;
    this.resonators = resonators;
  }

  /** How many resonances it has room for. A lone element counts with the single resonators. */
  public int order() {
    return Math.max(1, reactances() / 2);
  }

  int reactances() {
    return (rising ? 1 : 0) + (falling ? 1 : 0) + 2 * resonators;
  }

  /** Whether it has a₀. In a circuit of resonators alone, each has its own loss. */
  boolean hasConstant() {
    return rising || falling || resonators == 0;
  }

  int elements() {
    return reactances() + resonators + (hasConstant() ? 1 : 0);
  }
}
