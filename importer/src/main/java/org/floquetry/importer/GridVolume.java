package org.floquetry.importer;

import java.util.Arrays;
import java.util.List;

/** Samples in HDF5 arrays over a grid. A plane is loaded only when it is asked for. */
final class GridVolume implements Samples {
  private final double[][] lines;
  private final List<Axis> order;
  private final double[] frequencies;
  private final Source source;

  /**
   * Describes the arrays.
   *
   * @param lines the coordinates along x, y and z, in metres
   * @param order the axes that the arrays' last indices run along, the slowest first
   */
  GridVolume(double[][] lines, List<Axis> order, double[] frequencies, Source source) {
    this.lines = lines;
    this.order = order;
    this.frequencies = frequencies;
    this.source = source;
    for (Axis axis : Axis.values()) {
      double[] along = lines[axis.index()];
      for (double gap : GridLines.gaps(along)) {
        if (gap == 0 || (gap > 0) != (along[1] > along[0])) {
          throw Refusal.of(
              "the coordinates along " + axis.letter() + " neither ascend nor descend",
              "Export the file again, or correct `datasets`");
        }
      }
    }
  }

  @Override
  public double[] frequencies() {
    return frequencies;
  }

  @Override
  public double span(Axis axis) {
    double[] along = lines[axis.index()];
    return Math.abs(along[along.length - 1] - along[0]);
  }

  @Override
  public Planes planes(Axis normal) {
    double[] along = lines[normal.index()];
    double[] ascending = along.clone();
    Arrays.sort(ascending);
    return new Planes() {
      @Override
      public double[] positions() {
        return ascending;
      }

      @Override
      public double weight(int plane) {
        return (double) lines[normal.first().index()].length
            * lines[normal.second().index()].length;
      }

      @Override
      public Layer layer(int field, int plane) {
        Limits.requireMapPoints(weight(plane));
        return load(field, normal, along[0] == ascending[0] ? plane : along.length - 1 - plane);
      }
    };
  }

  private Layer load(int field, Axis normal, int plane) {
    double[] u = lines[normal.first().index()];
    double[] v = lines[normal.second().index()];
    boolean firstIsFastest = order.indexOf(normal.first()) > order.indexOf(normal.second());
    Layer layer = new Layer(u.length * v.length, false, false);
    for (int point = 0; point < layer.size(); point++) {
      layer.u[point] = u[firstIsFastest ? point % u.length : point / v.length];
      layer.v[point] = v[firstIsFastest ? point / u.length : point % v.length];
    }
    int slot = 0;
    for (Axis component : List.of(normal.first(), normal.second(), normal)) {
      List<Hdf5Array> parts = source.parts(field, component);
      for (int part = 0; part < parts.size(); part++) {
        double[] values = slice(parts.get(part), component, normal, plane);
        for (int point = 0; point < values.length; point++) {
          layer.values[Layer.PARTS * point + slot + part] = values[point];
        }
      }
      slot += 2;
    }
    return layer;
  }

  private double[] slice(Hdf5Array array, Axis component, Axis normal, int plane) {
    int leading = source.indexesComponents() ? 1 : 0;
    int[] lengths = new int[leading + order.size()];
    long[] start = new long[lengths.length];
    lengths[0] = 3;
    for (int i = 0; i < order.size(); i++) {
      lengths[leading + i] = lines[order.get(i).index()].length;
    }
    array.requireShape(lengths);
    if (leading == 1) {
      start[0] = component.index();
      lengths[0] = 1;
    }
    if (order.contains(normal)) {
      start[leading + order.indexOf(normal)] = plane;
      lengths[leading + order.indexOf(normal)] = 1;
    }
    return array.block(start, lengths);
  }

  /** Where a format keeps its components. */
  interface Source {
    /** The arrays of a component's real and imaginary part: both, the first alone, or none. */
    List<Hdf5Array> parts(int field, Axis component);

    /** Whether the arrays have a first index that runs over x, y and z. */
    default boolean indexesComponents() {
      return false;
    }
  }
}
