package org.floquetry.circuit.internal.equivalent;

import java.util.Optional;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Slab;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.screen.HalfMetal;

/**
 * Writes the line of one harmonic at normal incidence as resistors, inductors and capacitors. SPICE
 * has no line with a cut-off, but the input impedance of any stub is Lambert's continued fraction
 * for tanh, which is a short ladder of the line's own series and shunt elements: the Z and Y of
 * {@link LayerLine}, drawn as parts.
 */
final class Ladders {
  private static final double PERMEABILITY = Vacuum.IMPEDANCE / Vacuum.SPEED;
  private static final double PERMITTIVITY = 1 / (Vacuum.IMPEDANCE * Vacuum.SPEED);

  /**
   * A half-space is drawn as a shorted stub whose length is this number over |k|. The harmonic dies
   * out along it at any frequency up to 0.5 % below its cut-off. A longer stub needs more rungs.
   */
  private static final double HALF_SPACE = 70;

  private final SpiceCards cards;
  private final double wavenumber;
  private final int polarisation;
  private final double frequency;
  private final double highest;

  Ladders(SpiceCards cards, double wavenumber, int polarisation, double frequency, double highest) {
    this.cards = cards;
    this.wavenumber = wavenumber;
    this.polarisation = polarisation;
    this.frequency = frequency;
    this.highest = highest;
  }

  /**
   * A layer between two nodes, by its even and odd halves: the sum of its end voltages drives an
   * open stub of half its length, and their difference a shorted one.
   */
  void layer(String from, String to, Slab slab) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      String stub = cards.node();
      String middle = cards.node();
      String sensor = cards.sensor(middle, stub);
      String lower = cards.node();
      cards.add('E', middle, lower, from, "0", SpiceCards.number(0.5));
      cards.add('E', lower, "0", to, "0", SpiceCards.number(0.5 * sign));
      cards.add('F', from, "0", sensor, "1");
      cards.add('F', to, "0", sensor, SpiceCards.number(sign));
      double phase =
          Vacuum.wavenumber(highest)
              * Math.sqrt(slab.medium().permittivity(highest).abs())
              * slab.thickness()
              / 2;
      // The continued fraction needs more terms the more the wave turns or decays along the stub.
      int rungs = 5 + (int) (1.5 * phase + 3 * Math.sqrt(wavenumber * slab.thickness() / 2));
      stub(stub, slab.medium(), slab.thickness() / 2, sign < 0, rungs);
    }
  }

  /**
   * Adds one half of a thick screen at a node, and returns the node at its other end. A flat screen
   * adds nothing.
   */
  String half(String from, Optional<HalfMetal> metal) {
    if (metal.isEmpty()) {
      return from;
    }
    HalfMetal half = metal.get();
    String to = from;
    if (wavenumber == 0 && half.seriesLength() > 0) {
      to = cards.node();
      series(from, to, half.fill(), half.seriesLength());
    }
    shunt(from, "0", half.fill(), half.shuntLength(wavenumber) / 2);
    shunt(to, "0", half.fill(), half.shuntLength(wavenumber) / 2);
    return to;
  }

  /** An evanescent half-space. */
  void halfSpace(String node, Medium medium) {
    stub(node, medium, HALF_SPACE / wavenumber, true, (int) (4 * Math.sqrt(HALF_SPACE)));
  }

  private void stub(String start, Medium medium, double length, boolean shorted, int rungs) {
    String node = start;
    for (int rung = 0; rung < rungs; rung++) {
      double share = length / (2 * rung + 1);
      // Z tanh(γl) is Zl in parallel with (Yl/3 in series with (Zl/5 in parallel with …)).
      if ((rung % 2 == 0) == shorted) {
        series(node, "0", medium, share);
      } else {
        String next = rung == rungs - 1 ? "0" : cards.node();
        shunt(node, next, medium, share);
        node = next;
      }
    }
  }

  /** The series impedance of a length of the line. */
  private void series(String from, String to, Medium medium, double length) {
    String middle = polarisation == LayerLine.TM && wavenumber > 0 ? cards.node() : to;
    cards.add('L', from, middle, SpiceCards.number(PERMEABILITY * length));
    if (!middle.equals(to)) {
      dielectric(middle, to, medium, 1 / (wavenumber * wavenumber * length));
    }
  }

  /** Its shunt admittance. */
  private void shunt(String from, String to, Medium medium, double length) {
    dielectric(from, to, medium, length);
    if (polarisation == LayerLine.TE && wavenumber > 0) {
      cards.add(
          'L', from, to, SpiceCards.number(PERMEABILITY / (wavenumber * wavenumber * length)));
    }
  }

  private void dielectric(String from, String to, Medium medium, double length) {
    cards.add('C', from, to, SpiceCards.number(PERMITTIVITY * medium.epsr() * length));
    if (!medium.isLossless()) {
      cards.add(
          'R',
          from,
          to,
          SpiceCards.number(1 / (SmallCircuit.conductivity(medium, frequency) * length)));
    }
  }
}
