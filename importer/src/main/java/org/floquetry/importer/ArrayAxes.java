package org.floquetry.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out where the elements of a bare HDF5 array lie, and refuses to guess a transposition. */
final class ArrayAxes {
  private final Hdf5Array array;
  private final int[] shape;
  private final Map<Axis, double[]> listed;
  private final Map<Axis, ReadOptions.Extent> extents;
  private final List<Axis> order;

  /**
   * Matches indices to axes.
   *
   * @param listed the coordinates that the file has, in metres
   * @param xSlowest whether the format fixes the order as x, y, z, less any flat axis
   */
  ArrayAxes(Hdf5Array array, Map<Axis, double[]> listed, ReadOptions options, boolean xSlowest) {
    this.array = array;
    this.listed = listed;
    shape = array.shape();
    extents = options.extents();
    List<Axis> varying = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      ReadOptions.Extent extent = extents.get(axis);
      if (extent != null && listed.containsKey(axis)) {
        throw Refusal.of(
            axis.letter() + " has both a dataset and an `extent`", "Remove one of them");
      }
      if (shape.length == 3
          || countOf(axis) > 1
          || (extent != null && extent.last() > extent.first())) {
        varying.add(axis);
      }
    }
    if (varying.size() != shape.length || (listed.isEmpty() && extents.isEmpty())) {
      throw unplaced();
    }
    order =
        !options.axisOrder().isEmpty()
            ? options.axisOrder()
            : xSlowest ? varying : byLength(varying);
    if (!Set.copyOf(order).equals(Set.copyOf(varying))) {
      throw array.refusal(
          "`order` does not name the " + shape.length + " axes that have coordinates",
          "Correct `order`");
    }
  }

  List<Axis> order() {
    return order;
  }

  double[][] lines() {
    double[][] lines = new double[3][];
    for (Axis axis : Axis.values()) {
      int count = order.contains(axis) ? shape[order.indexOf(axis)] : 1;
      ReadOptions.Extent extent = extents.getOrDefault(axis, new ReadOptions.Extent(0, 0));
      double[] along = listed.get(axis);
      if (along == null) {
        if ((count > 1) != (extent.last() > extent.first())) {
          throw unplaced();
        }
        along = new double[count];
        Arrays.setAll(
            along,
            i -> extent.first() + (extent.last() - extent.first()) * i / Math.max(1, count - 1));
      }
      lines[axis.index()] = along;
    }
    return lines;
  }

  private int countOf(Axis axis) {
    return listed.getOrDefault(axis, new double[0]).length;
  }

  private List<Axis> byLength(List<Axis> varying) {
    List<Axis> found = new ArrayList<>();
    for (int length : shape) {
      List<Axis> matching =
          varying.stream()
              .filter(
                  axis -> (extents.containsKey(axis) ? 0 : Math.max(1, countOf(axis))) == length)
              .toList();
      if (matching.size() != 1 || found.containsAll(matching)) {
        throw array.refusal(
            "its shape "
                + Arrays.toString(shape)
                + " does not tell which index runs along which axis",
            "Give `order`, slowest index first, such as xy or zyx");
      }
      found.addAll(matching);
    }
    return found;
  }

  private Refusal unplaced() {
    return array.refusal(
        "the array of shape "
            + Arrays.toString(shape)
            + " does not have coordinates for just its "
            + shape.length
            + " axes",
        "Give the first and last sample of each with `extent`, or name its coordinates under"
            + " `datasets`");
  }
}
