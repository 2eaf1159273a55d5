package org.floquetry.importer.internal.hdf5;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floquetry.importer.Axis;
import org.floquetry.importer.internal.common.Axes;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;

/** Works out where the elements of a bare HDF5 array lie, and refuses to guess a transposition. */
public final class ArrayAxes {
  private final Hdf5Array array;
  private final int[] shape;
  private final Map<Axis, double[]> listed;
  private final Map<Axis, ReadSettings.Extent> extents;
  private final List<Axis> order;

  /**
   * Matches indices to axes.
   *
   * @param listed the coordinates that the file has, in metres
   * @param xSlowest whether the format fixes the order as x, y, z, less any flat axis
   */
  public ArrayAxes(
      Hdf5Array array, Map<Axis, double[]> listed, ReadSettings options, boolean xSlowest) {
    this.array = array;
    this.listed = listed;
    shape = array.shape();
    extents = options.extents();
    List<Axis> varying = new ArrayList<>();
    for (Axis axis : Axis.values()) {
      ReadSettings.Extent extent = extents.get(axis);
      if (extent != null && listed.containsKey(axis)) {
        throw Refusal.of(
            Axes.letter(axis) + " has both a dataset and an `extent`", "Remove one of them");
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

  public List<Axis> order() {
    return order;
  }

  public double[][] lines() {
    double[][] lines = new double[3][];
    for (Axis axis : Axis.values()) {
      int count = order.contains(axis) ? shape[order.indexOf(axis)] : 1;
      ReadSettings.Extent extent = extents.getOrDefault(axis, new ReadSettings.Extent(0, 0));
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
      lines[Axes.index(axis)] = along;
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
