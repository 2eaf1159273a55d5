package org.floquetry.importer.internal.hdf5;

import java.util.Map;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.samples.PointTable;

/** Samples in HDF5 arrays that list a position and a value for each point. */
public final class PointList {
  private PointList() {}

  /**
   * Loads a list.
   *
   * @param coordinates the array for each axis; a missing axis is at 0
   * @param units the size in metres of each of those arrays' unit
   */
  public static PointTable load(
      Map<Axis, Hdf5Array> coordinates, Map<Axis, Double> units, GridVolume.Source source) {
    int[] shape = coordinates.values().iterator().next().shape();
    double[][] positions = new double[3][0];
    double[][] columns = new double[PointTable.SLOTS][0];
    int size = 0;
    for (Axis axis : Axis.values()) {
      Hdf5Array along = coordinates.get(axis);
      if (along != null) {
        along.requireShape(shape);
        positions[Axes.index(axis)] = along.coordinates(units.getOrDefault(axis, 1.0));
        size = positions[Axes.index(axis)].length;
      }
      int slot = 2 * Axes.index(axis);
      for (Hdf5Array part : source.parts(0, axis)) {
        part.requireShape(shape);
        columns[slot++] = part.all();
      }
    }
    PointTable table = new PointTable(false, false);
    for (int point = 0; point < size; point++) {
      table.add(across(positions, point), across(columns, point), 0, Double.NaN, 0);
    }
    return table;
  }

  private static double[] across(double[][] columns, int point) {
    double[] row = new double[columns.length];
    for (int column = 0; column < row.length; column++) {
      row[column] = columns[column].length == 0 ? 0 : columns[column][point];
    }
    return row;
  }
}
