package org.floquetry.circuit.internal.equivalent;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.harmonics.FarPart;
import org.floquetry.circuit.internal.linalg.BlockMatrix;
import org.floquetry.circuit.internal.network.Assembler;
import org.floquetry.circuit.internal.network.Network;

/**
 * The higher harmonics of a {@link SmallCircuit}, lumped into inductors and capacitors that do not
 * change with frequency (Rodríguez-Berral et al. 2015, eqs. (46) to (51); Alex-Amor et al., eqs.
 * (21) to (23)).
 *
 * <p>Each entry of the matrix is loss + j (rising ω + constant − falling / ω). The papers take the
 * static limit, while here the value and the slope are matched at one frequency. Between two
 * apertures an entry is an admittance, between two patches an impedance, and between one of each a
 * turn ratio.
 */
record FrozenHarmonics(List<Term> terms) implements FarPart {
  /** One entry on or above the diagonal, in the network's units. Complex at oblique incidence. */
  record Term(int row, int column, Phasor loss, Phasor rising, Phasor constant, Phasor falling) {}

  /** The relative step of frequency over which the slope is taken. */
  private static final double STEP = 1e-3;

  /** A term below this share of its row's diagonal entry is dropped, to keep the circuit short. */
  private static final double NEGLIGIBLE = 1e-6;

  /** The difference between two networks with one profile for each screen. */
  static FrozenHarmonics between(Network whole, Network lines, double frequency) {
    List<Phasor[][]> rests = new ArrayList<>();
    double[] omegas = {2 * Math.PI * frequency * (1 - STEP), 2 * Math.PI * frequency * (1 + STEP)};
    for (double omega : omegas) {
      rests.add(rest(whole, lines, omega / (2 * Math.PI)));
    }
    List<Term> terms = new ArrayList<>();
    Phasor zero = new Phasor(0, 0);
    double scale = 0;
    for (int row = 0; row < whole.rows(); row++) {
      for (int column = row; column < whole.rows(); column++) {
        Phasor[] reactance = new Phasor[2];
        Phasor loss = zero;
        for (int n = 0; n < 2; n++) {
          Phasor here = rests.get(n)[row][column];
          Phasor opposite = rests.get(n)[column][row].conjugate();
          reactance[n] = here.minus(opposite).times(new Phasor(0, -0.5));
          loss = loss.plus(here.plus(opposite).times(0.25));
        }
        double spread = omegas[1] * omegas[1] - omegas[0] * omegas[0];
        Phasor rising =
            reactance[1].times(omegas[1]).minus(reactance[0].times(omegas[0])).times(1 / spread);
        Phasor falling = rising.times(omegas[0] * omegas[0]).minus(reactance[0].times(omegas[0]));
        double size = rising.abs() * omegas[0] + falling.abs() / omegas[0];
        scale = row == column ? size : scale;
        if (row == column || size > NEGLIGIBLE * scale) {
          loss = loss.abs() > NEGLIGIBLE * scale ? loss : zero;
          boolean alike =
              whole.chain.planes().get(row + 1).isAperture()
                  == whole.chain.planes().get(column + 1).isAperture();
          terms.add(
              alike
                  ? new Term(
                      row,
                      column,
                      loss,
                      significant(rising, scale / omegas[0]),
                      zero,
                      significant(falling, scale * omegas[0]))
                  : new Term(
                      row, column, zero, zero, reactance[0].plus(reactance[1]).times(0.5), zero));
        }
      }
    }
    return new FrozenHarmonics(terms);
  }

  private static Phasor significant(Phasor value, double scale) {
    return value.abs() > NEGLIGIBLE * scale ? value : new Phasor(0, 0);
  }

  private static Phasor[][] rest(Network whole, Network lines, double frequency) {
    BlockMatrix all = new Assembler(whole).fill(frequency);
    BlockMatrix kept = new Assembler(lines).fill(frequency);
    Phasor[][] rest = new Phasor[whole.rows()][whole.rows()];
    for (int row = 0; row < rest.length; row++) {
      for (int column = 0; column < rest.length; column++) {
        rest[row][column] = entry(all, row, column).minus(entry(kept, row, column));
      }
    }
    return rest;
  }

  private static Phasor entry(BlockMatrix matrix, int row, int column) {
    double[] block = matrix.has(row, column) ? matrix.block(row, column) : new double[2];
    return new Phasor(block[0], block[1]);
  }

  @Override
  public void widen(int[] lastColumns) {
    terms.forEach(term -> lastColumns[term.row] = Math.max(lastColumns[term.row], term.column));
  }

  @Override
  public void addTo(BlockMatrix matrix, double frequency) {
    double omega = 2 * Math.PI * frequency;
    Phasor j = new Phasor(0, 1);
    for (Term term : terms) {
      Phasor reactance =
          term.rising.times(omega).plus(term.constant).minus(term.falling.times(1 / omega));
      add(matrix.block(term.row, term.column), term.loss.plus(j.times(reactance)));
      if (term.row != term.column) {
        add(
            matrix.block(term.column, term.row),
            term.loss.conjugate().plus(j.times(reactance.conjugate())));
      }
    }
  }

  private static void add(double[] block, Phasor value) {
    block[0] += value.re();
    block[1] += value.im();
  }
}
