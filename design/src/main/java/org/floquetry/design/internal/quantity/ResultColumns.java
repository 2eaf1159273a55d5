package org.floquetry.design.internal.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.circuit.Polarisation;

/** The columns that every table has. Released names and their order are kept. */
public final class ResultColumns {
  private final List<NamedQuantity> columns = new ArrayList<>();

  /** The linear S-parameters and the powers, and then the circular results if they are wanted. */
  public ResultColumns(boolean circular) {
    addMatrix(Waves.LINEAR);
    for (Polarisation incident : Polarisation.values()) {
      Stream.of("reflected_", "transmitted_", "absorbed_").forEach(share -> add(share + incident));
    }
    if (circular) {
      addMatrix(Waves.CIRCULAR);
      for (String block : List.of("AR11_", "AR21_")) {
        Stream.of("TE", "TM", "LHCP", "RHCP").forEach(incident -> add(block + incident + "_dB"));
      }
      addMatrix(Waves.LINEAR_TO_CIRCULAR);
    }
  }

  /** These columns, and then the share that each of some absorbers takes. */
  public ResultColumns withAbsorbers(List<String> absorbers) {
    for (Polarisation incident : Polarisation.values()) {
      absorbers.forEach(name -> add("absorbed_" + incident + "_" + name));
    }
    return this;
  }

  private void addMatrix(Waves waves) {
    for (Entry entry : Entry.all(waves)) {
      add(entry.name() + "_re");
      add(entry.name() + "_im");
    }
  }

  private void add(String title) {
    columns.add(Quantities.named(title));
  }

  public List<String> titles() {
    return columns.stream().map(NamedQuantity::name).toList();
  }

  /** Those of some quantities that are not among these columns. */
  public List<NamedQuantity> lacking(List<NamedQuantity> wanted) {
    List<String> titles = titles();
    return wanted.stream().filter(quantity -> !titles.contains(quantity.name())).toList();
  }

  public double value(int column, Observation wave, int index) {
    return columns.get(column).at(wave, index);
  }

  /** The values under the titles. */
  public List<Double> values(Observation wave, int index) {
    List<Double> values = new ArrayList<>(columns.size());
    for (NamedQuantity column : columns) {
      values.add(column.at(wave, index));
    }
    return values;
  }
}
