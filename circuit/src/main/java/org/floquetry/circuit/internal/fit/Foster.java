package org.floquetry.circuit.internal.fit;

import static org.floquetry.circuit.internal.lumped.Branch.inverse;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.circuit.internal.lumped.Combination;
import org.floquetry.circuit.internal.lumped.Component;
import org.floquetry.circuit.internal.lumped.Component.Kind;
import org.floquetry.circuit.internal.lumped.Harmonic;
import org.floquetry.circuit.internal.model.Vacuum;

/**
 * The function F of a {@link CircuitModel}, with terms for higher harmonics, and the data that it
 * is fitted to. Its coefficients are a₀, a₁, a₂, then b₀, b₁, b₂ of each resonator, then one for
 * each harmonic. They are scaled to the impedance of free space and the middle of the band, which
 * keeps them near 1.
 */
final class Foster {
  /**
   * The data at one frequency: F should make source / (F + source) equal to share.
   *
   * @param terms what each harmonic adds to F, for a coefficient of 1
   */
  record Row(Phasor s, Phasor source, Phasor share, double weight, List<Phasor> terms) {
    /** 1, s or 1/s. */
    Phasor power(int index) {
      return index == 0 ? new Phasor(1, 0) : index == 1 ? s : new Phasor(0, -1 / s.im());
    }
  }

  final CircuitModel model;
  final List<Harmonic> harmonics;
  final List<Row> rows = new ArrayList<>();
  final int firstHarmonic;
  private final double middle;

  Foster(CircuitModel model, List<Harmonic> harmonics, Embedding embedding) {
    this.model = model;
    this.harmonics = harmonics;
    firstHarmonic = 3 + 3 * model.resonators;
    List<Embedding.Sample> samples = embedding.samples;
    middle = (samples.get(0).frequency() + samples.get(samples.size() - 1).frequency()) / 2;
    for (Embedding.Sample sample : samples) {
      List<Phasor> terms =
          harmonics.stream()
              .map(harmonic -> harmonic.ohms(embedding.site, sample.frequency()))
              .map(ohms -> ohms.times(1 / Vacuum.IMPEDANCE))
              .map(impedance -> model.series ? impedance : inverse(impedance))
              .toList();
      rows.add(
          new Row(
              new Phasor(0, sample.frequency() / middle),
              model.series ? sample.source() : inverse(sample.source()),
              model.series ? sample.share() : new Phasor(1, 0).minus(sample.share()),
              sample.weight(),
              terms));
    }
  }

  int size() {
    return firstHarmonic + harmonics.size();
  }

  boolean isLoss(int index) {
    return index < firstHarmonic && index % 3 == 0;
  }

  /** Whether the model has this coefficient. */
  boolean has(int index) {
    return switch (index) {
      case 0 -> model.hasConstant();
      case 1 -> model.rising;
      case 2 -> model.falling;
      default -> true;
    };
  }

  /** F at a row. It also fills in the derivative by each coefficient. */
  Phasor value(Row row, double[] coefficients, Phasor[] derivatives) {
    Phasor total = new Phasor(0, 0);
    for (int first = 0; first < firstHarmonic; first += 3) {
      Phasor sum =
          new Phasor(
              coefficients[first],
              coefficients[first + 1] * row.s().im() - coefficients[first + 2] / row.s().im());
      Phasor term = first == 0 ? sum : inverse(sum);
      Phasor slope = first == 0 ? new Phasor(1, 0) : term.times(term).times(-1);
      total = total.plus(term);
      for (int power = 0; power < 3; power++) {
        derivatives[first + power] = slope.times(row.power(power));
      }
    }
    for (int i = firstHarmonic; i < size(); i++) {
      derivatives[i] = row.terms().get(i - firstHarmonic);
      total = total.plus(derivatives[i].times(coefficients[i]));
    }
    return total;
  }

  /** The circuit of these coefficients. A coefficient of zero stands for no element. */
  Branch circuit(double[] coefficients) {
    List<Branch> parts = components(coefficients, 0, model.series);
    for (int first = 3; first < firstHarmonic; first += 3) {
      parts.add(new Combination(!model.series, components(coefficients, first, !model.series)));
    }
    for (int i = firstHarmonic; i < size(); i++) {
      Harmonic unit = harmonics.get(i - firstHarmonic);
      double factor = model.series ? coefficients[i] : 1 / coefficients[i];
      if (coefficients[i] != 0) {
        parts.add(new Harmonic(unit.wave(), unit.m(), unit.n(), factor));
      }
    }
    return new Combination(model.series, parts);
  }

  private List<Branch> components(double[] coefficients, int first, boolean series) {
    double omega = 2 * Math.PI * middle;
    double loss = coefficients[first];
    double inductive = coefficients[first + (series ? 1 : 2)];
    double capacitive = coefficients[first + (series ? 2 : 1)];
    List<Branch> parts = new ArrayList<>();
    if (loss != 0) {
      parts.add(new Component(Kind.RESISTOR, Vacuum.IMPEDANCE * (series ? loss : 1 / loss)));
    }
    if (inductive != 0) {
      double reactance = Vacuum.IMPEDANCE * (series ? inductive : 1 / inductive);
      parts.add(new Component(Kind.INDUCTOR, reactance / omega));
    }
    if (capacitive != 0) {
      double susceptance = (series ? 1 / capacitive : capacitive) / Vacuum.IMPEDANCE;
      parts.add(new Component(Kind.CAPACITOR, susceptance / omega));
    }
    return parts;
  }
}
