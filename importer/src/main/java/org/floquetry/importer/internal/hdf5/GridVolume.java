package org.floquetry.importer.internal.hdf5;

import java.util.Arrays;
import java.util.List;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;
import org.floquetry.importer.internal.samples.SampleSet;

/** Samples in HDF5 arrays over a grid. A plane is loaded only when it is asked for. */
public final class GridVolume implements SampleSet {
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
  public GridVolume(double[][] lines, List<Axis> order, double[] frequencies, Source source) {
    this.lines = lines;
    this.order = order;
    this.frequencies = frequencies;
    this.source = source;
    for (Axis axis : Axis.values()) {
      double[] along = lines[Axes.index(axis)];
      for (double gap : GridLines.gaps(along)) {
        if (gap == 0 || (gap > 0) != (along[1] > along[0])) {
          throw Refusal.of(
              "the coordinates along " + Axes.letter(axis) + " neither ascend nor descend",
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
    double[] along = lines[Axes.index(axis)];
    return Math.abs(along[along.length - 1] - along[0]);
  }

  @Override
  public Planes planes(Axis normal) {
    double[] along = lines[Axes.index(normal)];
    double[] ascending = along.clone();
    Arrays.sort(ascending);
    return new Planes() {
      @Override
      public double[] positions() {
        return ascending;
      }

      @Override
      public double weight(int plane) {
        return (double) lines[Axes.index(Axes.first(normal))].length
            * lines[Axes.index(Axes.second(normal))].length;
      }

      @Override
      public PlaneSamples layer(int field, int plane) {
        Limits.requireMapPoints(weight(plane));
        return load(field, normal, along[0] == ascending[0] ? plane : along.length - 1 - plane);
      }
    };
  }

  private PlaneSamples load(int field, Axis normal, int plane) {
    double[] u = lines[Axes.index(Axes.first(normal))];
    double[] v = lines[Axes.index(Axes.second(normal))];
    boolean firstIsFastest = order.indexOf(Axes.first(normal)) > order.indexOf(Axes.second(normal));
    PlaneSamples layer = new PlaneSamples(u.length * v.length, false, false);
    for (int point = 0; point < layer.size(); point++) {
      layer.u[point] = u[firstIsFastest ? point % u.length : point / v.length];
      layer.v[point] = v[firstIsFastest ? point / u.length : point % v.length];
    }
    int slot = 0;
    for (Axis component : List.of(Axes.first(normal), Axes.second(normal), normal)) {
      List<Hdf5Array> parts = source.parts(field, component);
      for (int part = 0; part < parts.size(); part++) {
        double[] values = slice(parts.get(part), component, normal, plane);
        for (int point = 0; point < values.length; point++) {
          layer.values[PlaneSamples.PARTS * point + slot + part] = values[point];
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
      lengths[leading + i] = lines[Axes.index(order.get(i))].length;
    }
    array.requireShape(lengths);
    if (leading == 1) {
      start[0] = Axes.index(component);
      lengths[0] = 1;
    }
    if (order.contains(normal)) {
      start[leading + order.indexOf(normal)] = plane;
      lengths[leading + order.indexOf(normal)] = 1;
    }
    return array.block(start, lengths);
  }

  /** Where a format keeps its components. */
  public interface Source {
    /** The arrays of a component's real and imaginary part: both, the first alone, or none. */
    List<Hdf5Array> parts(int field, Axis component);

    /** Whether the arrays have a first index that runs over x, y and z. */
    default boolean indexesComponents() {
      return false;
    }
  }
}
