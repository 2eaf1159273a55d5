package org.floquetry.design.internal.quantity;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;

/** The results of a response at one frequency, by name. Released names and their order are kept. */
public final class ResultColumns {
  private final List<String> titles = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  private interface Column {
    double at(Response response, int index);
  }

  /** The linear S-parameters and the powers, and then the circular results if they are wanted. */
  public ResultColumns(boolean circular) {
    addMatrix(Waves.LINEAR);
    for (Polarisation incident : Polarisation.values()) {
      add("reflected_" + incident, (response, i) -> response.reflected(i, incident));
      add("transmitted_" + incident, (response, i) -> response.transmitted(i, incident));
      add("absorbed_" + incident, (response, i) -> response.absorbed(i, incident));
    }
    if (circular) {
      addMatrix(Waves.CIRCULAR);
      addAxialRatios(1);
      addAxialRatios(2);
      addMatrix(Waves.LINEAR_TO_CIRCULAR);
    }
  }

  /** These columns, and then the share that each of some absorbers takes. */
  public ResultColumns withAbsorbers(List<String> absorbers) {
    for (Polarisation incident : Polarisation.values()) {
      absorbers.forEach(
          name ->
              add(
                  "absorbed_" + incident + "_" + name,
                  (response, i) -> response.absorbed(i, incident, name)));
    }
    return this;
  }

  private void addMatrix(Waves waves) {
    for (Entry entry : Entry.all(waves)) {
      add(entry.name() + "_re", (response, i) -> entry.of(response, i).re());
      add(entry.name() + "_im", (response, i) -> entry.of(response, i).im());
    }
  }

  private void addAxialRatios(int side) {
    for (Waves waves : List.of(Waves.LINEAR, Waves.CIRCULAR)) {
      for (Polarisation incident : Polarisation.values()) {
        Entry entry = new Entry(Port.of(side, incident), Port.of(1, incident), waves);
        add("AR" + side + "1_" + entry.waveIn() + "_dB", entry::axialRatio);
      }
    }
  }

  private void add(String title, Column column) {
    titles.add(title);
    columns.add(column);
  }

  public List<String> titles() {
    return List.copyOf(titles);
  }

  public double value(int column, Response response, int index) {
    return columns.get(column).at(response, index);
  }

  /** The values under the titles. */
  public List<Double> values(Response response, int index) {
    List<Double> values = new ArrayList<>(columns.size());
    columns.forEach(column -> values.add(column.at(response, index)));
    return values;
  }
}
