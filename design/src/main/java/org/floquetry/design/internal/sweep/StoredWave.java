package org.floquetry.design.internal.sweep;

import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.design.internal.quantity.Entry;
import org.floquetry.design.internal.quantity.Lobe;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.ReferencePlanes;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.design.internal.quantity.Waves;
import org.jspecify.annotations.Nullable;

/** A solved point of a sweep, as its record has it. */
final class StoredWave implements Observation {
  /** The first columns of every row. */
  private static final List<String> TITLES = new ResultColumns(false).titles();

  private static final List<Entry> ENTRIES = Entry.all(Waves.LINEAR);

  private final SweepGrid grid;
  private final int point;
  private final PointOutcome outcome;
  private @Nullable ReferencePlanes planes;

  StoredWave(SweepGrid grid, int point, PointOutcome outcome) {
    this.grid = grid;
    this.point = point;
    this.outcome = outcome;
  }

  @Override
  public Incidence incidence() {
    double[] row = outcome.rows().get(0);
    return new Incidence(Math.toRadians(row[1]), Math.toRadians(row[2]));
  }

  @Override
  public int size() {
    return outcome.rows().size();
  }

  @Override
  public double frequency(int index) {
    return 1e9 * outcome.rows().get(index)[0];
  }

  private double column(int index, int column) {
    return outcome.rows().get(index)[PointOutcome.COORDINATES + column];
  }

  @Override
  public Phasor s(int index, Port out, Port in) {
    int real = 2 * ENTRIES.indexOf(new Entry(out, in, Waves.LINEAR));
    return new Phasor(column(index, real), column(index, real + 1));
  }

  @Override
  public double power(int index, int side, Polarisation incident) {
    return column(index, TITLES.indexOf((side == 1 ? "reflected_" : "transmitted_") + incident));
  }

  private PointDetails details() {
    return outcome
        .details()
        .orElseThrow(
            () ->
                grid.fault(
                    "An earlier version stored "
                        + grid.describe(point)
                        + " without its orders and absorbers. Leave those out of --show, or run the"
                        + " sweep afresh."));
  }

  @Override
  public List<Lobe> lobes(int index) {
    return details().lobesAt(index);
  }

  @Override
  public List<String> absorbers() {
    return details().absorbers();
  }

  @Override
  public double absorbed(int index, Polarisation incident, String absorber) {
    return details().absorbed(index, incident, absorber);
  }

  /** Few quantities need these, so the point's design is read only for them. */
  @Override
  public ReferencePlanes planes() {
    if (planes == null) {
      planes = grid.design(point).planes();
    }
    return planes;
  }
}
